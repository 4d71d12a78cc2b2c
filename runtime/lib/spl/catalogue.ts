import { PhpArray } from '../../core/arrays/array.js';
import { nameOf } from '../../core/classes/registry.js';
import type { PhpClass } from '../../core/objects/object.js';
import * as arrayIterator from './arrays/array-iterator.js';
import * as arrayObject from './arrays/array-object.js';
import * as exceptions from './exceptions.js';
import * as directoryIterators from './files/directory-iterators.js';
import * as fileClasses from './files/file-classes.js';
import * as interfaces from './interfaces.js';
import * as appendIterator from './iterators/append-iterator.js';
import * as cachingIterators from './iterators/caching-iterators.js';
import * as emptyIterator from './iterators/empty-iterator.js';
import * as filterIterators from './iterators/filter-iterators.js';
import * as iteratorIterator from './iterators/iterator-iterator.js';
import * as limitIterator from './iterators/limit-iterator.js';
import * as multipleIterator from './iterators/multiple-iterator.js';
import * as recursiveIteratorIterator from './iterators/recursive-iterator-iterator.js';
import * as regexIterators from './iterators/regex-iterators.js';
import * as treeIterator from './iterators/tree-iterator.js';
import * as fixedArray from './structures/fixed-array.js';
import * as heap from './structures/heap.js';
import * as linkedList from './structures/linked-list.js';
import * as objectStorage from './structures/object-storage.js';
import * as priorityQueue from './structures/priority-queue.js';

function isDeclaredClass(exported: unknown): exported is PhpClass {
  return typeof exported === 'function' && Object.hasOwn(exported, '$meta');
}

/** @php spl_classes(): array */
export function spl_classes(): PhpArray {
  const modules: object[] = [
    arrayIterator,
    arrayObject,
    exceptions,
    directoryIterators,
    fileClasses,
    interfaces,
    appendIterator,
    cachingIterators,
    emptyIterator,
    filterIterators,
    iteratorIterator,
    limitIterator,
    multipleIterator,
    recursiveIteratorIterator,
    regexIterators,
    treeIterator,
    fixedArray,
    heap,
    linkedList,
    objectStorage,
    priorityQueue,
  ];
  const names = modules.flatMap((module) => Object.values(module).filter(isDeclaredClass).map(nameOf));
  return names.sort().reduce((result, name) => result.add(name, name), new PhpArray());
}
