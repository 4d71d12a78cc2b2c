import { PhpArray } from '../../../core/arrays/array.js';
import type { ClassInfo } from '../../../core/classes/class-info.js';
import { classOf } from '../../../core/classes/linking.js';
import { discard, retain } from '../../../core/counting/counts.js';
import { dropAll } from '../../../core/counting/temporaries.js';
import { warn } from '../../../core/errors/reporting.js';
import { Exception } from '../../../core/errors/throwables.js';
import { exception, typeError } from '../../../core/errors/throwing.js';
import { caseName, isEnumCase } from '../../../core/objects/enum.js';
import { callMethod } from '../../../core/objects/methods.js';
import { PhpObject } from '../../../core/objects/object.js';
import { shownProperties } from '../../../core/objects/property-lists.js';
import { settings } from '../../../core/program/settings.js';
import { toStr } from '../../../core/values/conversions.js';
import { formatFloat } from '../../../core/values/float-format.js';
import { deref, Ref } from '../../../core/values/reference.js';
import { printedName } from '../../../core/values/type-names.js';
import { Float, type Key, type Slot, type Value } from '../../../core/values/value.js';
import { CLASS_NAME_PROPERTY, IncompleteObject, missingClassName } from './incomplete-class.js';

/** The number of an object that was written as null, so that nothing may point to it. */
const OMITTED = -1;

/** While `Serializable::serialize` runs, the calls that it makes continue the numbering of the outer one. */
let lent: Serializer | null = null;

function quoted(text: string): string {
  return `${text.length}:"${text}"`;
}

function keyText(key: Key): string {
  return typeof key === 'string' ? `s:${key.length}:"${key}";` : `i:${key};`;
}

/** Writes values, and numbers them so that later ones can point back. */
export class Serializer {
  private count = 0;
  private readonly numbers = new Map<PhpObject | Ref, number>();
  /** Arrays under way that have references, through which they may contain themselves. */
  private readonly open = new Set<PhpArray>();
  /** Kept alive to the end, so that their destructors do not run in the middle. */
  private readonly held: Slot[] = [];

  write(slot: Slot): string {
    this.count++;
    if (typeof slot === 'string') return keyText(slot);
    const value = deref(slot);
    const identity = value instanceof PhpObject ? value : slot instanceof Ref ? slot : undefined;
    if (identity !== undefined) {
      const number = this.numbers.get(identity);
      if (number === OMITTED) return 'N;';
      if (number !== undefined) {
        if (slot instanceof Ref) this.count--;
        return `${slot instanceof Ref ? 'R' : 'r'}:${number};`;
      }
      this.numbers.set(identity, this.count);
      if (value === identity) this.held.push(retain(value));
    }
    if (typeof value === 'string') return keyText(value);
    if (typeof value === 'bigint' || Number.isSafeInteger(value)) return `i:${value};`;
    if (value instanceof PhpArray) return `a:${this.elements(value)}`;
    if (value instanceof PhpObject) return this.object(value);
    if (typeof value === 'boolean') return value ? 'b:1;' : 'b:0;';
    const number = value instanceof Float ? value.value : value;
    if (typeof number === 'number') return `d:${formatFloat(number, settings.serializePrecision)};`;
    return value === null ? 'N;' : 'i:0;';
  }

  finish(): void {
    dropAll(this.held);
  }

  private elements(array: PhpArray): string {
    const isTracked = array.hasRefs && !this.open.has(array);
    if (isTracked) this.open.add(array);
    let text = `${array.size}:{`;
    for (let at = array.seek(0); at >= 0; at = array.seek(at + 1)) {
      const slot = array.slotAt(at);
      const isCircular = array.values[at] !== slot && slot instanceof PhpArray && this.open.has(slot);
      text += keyText(array.keyAt(at)) + this.write(isCircular ? null : slot);
    }
    if (isTracked) this.open.delete(array);
    return `${text}}`;
  }

  /** Writes an array that a method has made, or that was made for the purpose, and then lets it go. */
  private withName(name: string, properties: PhpArray): string {
    retain(properties);
    try {
      return `O:${quoted(name)}:${this.elements(properties)}`;
    } finally {
      dropAll([properties]);
    }
  }

  private object(object: PhpObject): string {
    const info = classOf(object);
    if (info.unserializable || info.isAnonymous) {
      throw exception(Exception, `Serialization of '${info.label}' is not allowed`);
    }
    if (isEnumCase(object)) return `E:${quoted(`${info.name}:${caseName(object)}`)};`;
    if (info.methods.has('__serialize')) {
      const data = callMethod(object, '__serialize');
      if (data instanceof PhpArray) return this.withName(info.name, data);
      discard(data);
      throw typeError(`${info.label}::__serialize() must return an array`);
    }
    if (info.lineage.has('serializable')) return this.custom(object, info);
    if (info.methods.has('__sleep')) {
      const properties = sleepingProperties(object, info);
      return properties === undefined ? 'N;' : this.withName(info.name, properties);
    }
    const properties = shownProperties(object, 'serialize');
    if (!(object instanceof IncompleteObject)) return this.withName(info.name, properties);
    return this.withName(missingClassName(object) ?? info.name, properties.remove(CLASS_NAME_PROPERTY));
  }

  private custom(object: PhpObject, info: ClassInfo): string {
    const data = lending(this, () => callMethod(object, 'serialize'));
    if (typeof data === 'string') return `C:${quoted(info.name)}:${data.length}:{${data}}`;
    discard(data);
    if (data !== null) throw exception(Exception, `${info.label}::serialize() must return a string or NULL`);
    this.numbers.set(object, OMITTED);
    return 'N;';
  }
}

/** The properties that `__sleep` names, or `undefined` if it gives no array. */
function sleepingProperties(object: PhpObject, info: ClassInfo): PhpArray | undefined {
  const names = callMethod(object, '__sleep');
  const complain = (text: string): void => warn(`serialize(): ${text}`);
  const misuse = `${info.label}::__sleep() should return an array only containing the names of instance-variables to serialize`;
  if (!(names instanceof PhpArray)) {
    discard(names);
    return void complain(misuse);
  }
  const all = retain(shownProperties(object, 'serialize'));
  const chosen = new PhpArray();
  // A typed property that has no value is passed over without a word.
  const isUninitialized = (key: string): boolean => info.typedSlots.some(({ mangledName }) => mangledName === key);
  try {
    for (const entry of names.toList()) {
      if (typeof entry !== 'string') complain(misuse);
      const name = toStr(entry);
      const key = [name, `\0${info.name}\0${name}`, `\0*\0${name}`].find((key) => all.has(key) || isUninitialized(key));
      const label = `"${printedName(name)}"`;
      if (key === undefined) complain(`${label} returned as member variable from __sleep() but does not exist`);
      else if (chosen.has(key)) complain(`${label} is returned from __sleep() multiple times`);
      else if (all.has(key)) chosen.add(key, all.slot(key) ?? null);
    }
  } finally {
    dropAll([all, retain(names)]);
  }
  return chosen;
}

function lending<T>(serializer: Serializer | null, step: () => T): T {
  const previous = lent;
  lent = serializer;
  try {
    return step();
  } finally {
    lent = previous;
  }
}

/** Gives the serializer of the outer call to a builtin's `serialize` method, or a new one if there is none. */
export function withSerializer<T>(use: (serializer: Serializer) => T): T {
  const outer = lent;
  const serializer = outer ?? new Serializer();
  try {
    return lending(null, () => use(serializer));
  } finally {
    if (outer === null) serializer.finish();
  }
}

/** @php serialize(mixed $value): string */
export function serialize(value: Value): string {
  return withSerializer((serializer) => serializer.write(value));
}
