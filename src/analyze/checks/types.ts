import type { Position } from '../../diagnostics/index.js';
import { isRelativeClassName, isReservedClassName, lowerCase, shortName } from '../../parse/spelling.js';
import type { TypeNode } from '../../parse/syntax.js';
import type { Checker } from './checker.js';
import type { Folded } from './folding.js';

/** A union. `bool` is held as `true` and `false`, and `iterable` as `Traversable` and `array`. */
export interface DeclaredType {
  builtins: Set<string>;
  /** Each entry is an intersection, most often of one class. */
  classes: string[][];
}

const PRINTED_ORDER = [
  'mixed',
  'static',
  'callable',
  'object',
  'array',
  'string',
  'int',
  'float',
  'false',
  'true',
  'void',
  'never',
  'null',
];

export function builtinType(...names: string[]): DeclaredType {
  return { builtins: new Set(names.flatMap((name) => (name === 'bool' ? ['true', 'false'] : name))), classes: [] };
}

export function describeType({ builtins, classes }: DeclaredType): string {
  const alone = classes.length === 1 && builtins.size === 0;
  const parts = [
    ...classes.map((names) => (names.length === 1 || alone ? names.join('&') : `(${names.join('&')})`)),
    ...PRINTED_ORDER.filter((name) => builtins.has(name)),
  ];
  if (builtins.has('true') && builtins.has('false')) parts.splice(parts.indexOf('false'), 2, 'bool');
  return parts.length === 2 && parts[1] === 'null' && !parts[0].includes('&') ? `?${parts[0]}` : parts.join('|');
}

export function allowsNull({ builtins }: DeclaredType): boolean {
  return builtins.has('null') || builtins.has('mixed');
}

export function withNull({ builtins, classes }: DeclaredType): DeclaredType {
  return { builtins: new Set([...builtins, 'null']), classes };
}

export function acceptsDefault({ builtins }: DeclaredType, { type, truthy }: Folded): boolean {
  if (builtins.has('mixed') || builtins.has(type)) return true;
  if (type === 'bool')
    return truthy === undefined ? builtins.has('true') || builtins.has('false') : builtins.has(String(truthy));
  return type === 'int' && builtins.has('float');
}

/** Types that nothing stored can have. */
export function isUnstorable({ builtins }: DeclaredType): boolean {
  return builtins.has('void') || builtins.has('never') || builtins.has('callable');
}

/** Checks a type, reporting at the declaration `at`. */
export function checkType(checker: Checker, node: TypeNode, at: Position): DeclaredType {
  if (node.kind === 'namedType') return namedType(checker, node.name, node.builtin, at);
  if (node.kind === 'intersectionType') return intersectionType(checker, node.types, at);
  const type = node.short ? nullableType(checker, node.types[0], at) : unionType(checker, node.types, at);
  if (type.builtins.has('void')) checker.report('standalone-type', at, 'Void');
  if (type.builtins.has('never')) checker.report('standalone-type', at, 'never');
  return type;
}

function namedType(checker: Checker, name: string, builtin: boolean, at: Position): DeclaredType {
  if (builtin) return name === 'iterable' ? { ...builtinType('array'), classes: [['Traversable']] } : builtinType(name);
  checker.checkClassScope(name, at);
  if (name === 'static') return builtinType(name);
  if (!isRelativeClassName(name)) checkClassName(checker, name, 'a type name', at);
  const scope = checker.knowsClassScope ? checker.class?.node : undefined;
  const resolved = name === 'self' ? scope?.name : name === 'parent' ? scope?.parent?.name : name;
  return { builtins: new Set(), classes: [[resolved ?? name]] };
}

export function checkClassName(checker: Checker, name: string, role: string, at: Position): void {
  if (isReservedClassName(shortName(name), checker.phpVersion)) checker.report('reserved-class-name', at, name, role);
  if (name === '_') checker.report('underscore-class-name', at, role);
}

function nullableType(checker: Checker, node: TypeNode, at: Position): DeclaredType {
  const type = checkType(checker, node, at);
  if (type.builtins.has('mixed')) checker.report('nullable-mixed', at);
  if (type.builtins.has('null')) checker.report('nullable-null', at);
  return withNull(type);
}

function includesName(names: string[], name: string): boolean {
  return names.some((other) => lowerCase(other) === lowerCase(name));
}

function intersectionType(checker: Checker, members: TypeNode[], at: Position): DeclaredType {
  const names: string[] = [];
  for (const member of members) {
    const type = checkType(checker, member, at);
    if (type.builtins.size > 0) checker.report('intersection-member', at, describeType(type));
    const [[name]] = type.classes;
    if (isRelativeClassName(name)) checker.report('intersection-member', at, checker.textOf(member));
    if (includesName(names, name)) checker.report('duplicate-type', at, name);
    names.push(name);
  }
  return { builtins: new Set(), classes: [names] };
}

function unionType(checker: Checker, members: TypeNode[], at: Position): DeclaredType {
  const union = builtinType();
  let namesClass = false;
  for (const member of members) {
    const { builtins, classes } = checkType(checker, member, at);
    if (builtins.has('mixed')) checker.report('standalone-type', at, 'Type mixed');
    const overlap = [...builtins].filter((name) => union.builtins.has(name));
    if (overlap.length > 0) checker.report('duplicate-type', at, describeType(builtinType(...overlap)));
    if (
      (builtins.has('true') && union.builtins.has('false')) ||
      (builtins.has('false') && union.builtins.has('true'))
    ) {
      checker.report('true-and-false-type', at);
    }
    for (const name of builtins) union.builtins.add(name);
    for (const added of classes) {
      for (const earlier of union.classes) checkOverlap(checker, earlier, added, at);
      union.classes.push(added);
    }
    namesClass ||= member.kind !== 'namedType' || !member.builtin;
  }
  if (namesClass && union.builtins.has('object')) checker.report('object-and-class-type', at, describeType(union));
  return union;
}

function checkOverlap(checker: Checker, earlier: string[], added: string[], at: Position): void {
  const [smaller, larger] = added.length < earlier.length ? [added, earlier] : [earlier, added];
  if (!smaller.every((name) => includesName(larger, name))) return;
  if (larger.length === 1) checker.report('duplicate-type', at, added[0]);
  else
    checker.report(
      smaller.length === larger.length ? 'redundant-type' : 'restrictive-type',
      at,
      larger.join('&'),
      smaller.join('&'),
    );
}
