/** One place in the code that reaches an element by a string literal. It remembers where the last layout had that key. */
import { isArray, writableArray, type PhpArray } from '../arrays/array.js';
import { Layout, NO_KEYS } from '../arrays/layout.js';
import { replace, retain } from '../counting/counts.js';
import type { Operator } from '../objects/slot-writes.js';
import { favorsSpeed } from '../program/features.js';
import { Ref } from '../values/reference.js';
import type { Slot, Value } from '../values/value.js';
import { issetNamed, listElement, named, peekNamed } from './reads.js';
import { nested, setElement, updateElement, withElement, type Container } from './writes.js';

const MISSING = -1;
const UNKNOWN = -2;
const UNSEEN = /* @__PURE__ */ new Layout([], false);

/** The array that a container is or holds, if it may be changed in place. */
function ownArray(container: Container): PhpArray | undefined {
  const array = isArray(container) ? container : container instanceof Ref ? container.value : undefined;
  return isArray(array) && array.$count <= 1 ? array : undefined;
}

/** As `ownArray`, but a shared array in a cell is separated first, unless it is the `value` to be stored in it. */
function separatedArray(container: Container, value?: Value): PhpArray | undefined {
  if (!favorsSpeed || !(container instanceof Ref)) return ownArray(container);
  return isArray(container.value) && container.value !== value ? writableArray(container) : undefined;
}

/** Adds an element under the last key of `layout`. */
function append(array: PhpArray, layout: Layout, value: Value): PhpArray {
  array.layout = layout;
  array.values.push(retain(value));
  array.size++;
  return array;
}

export class NameSite {
  declare protected readonly name: string;
  /** A shared layout that has the key at `position`. Compiled code reads these two itself. */
  declare layout: Layout;
  declare position: number;
  /** A shared layout that lacks the key. */
  declare lacking: Layout;
  /** The shared layout that the key was last added to, and the shared one that this gave. */
  declare private shorter: Layout;
  declare private longer: Layout;

  constructor(name: string) {
    this.name = name;
    this.layout = this.lacking = UNSEEN;
    this.position = 0;
    if (favorsSpeed) this.shorter = this.longer = UNSEEN;
  }

  /** The position of the element, `MISSING` from a shared layout, or `UNKNOWN`. */
  protected locate({ layout, hasRefs }: PhpArray): number {
    if (hasRefs || layout === null) return UNKNOWN;
    if (layout === this.layout) return this.position;
    if (layout === this.lacking) return MISSING;
    if (!layout.shared) return UNKNOWN;
    const position = layout.findName(this.name);
    if (position < 0) this.lacking = layout;
    else {
      this.layout = layout;
      this.position = position;
    }
    return position;
  }

  read(container: Value): Value {
    const position = isArray(container) ? this.locate(container) : UNKNOWN;
    return position < 0 ? named(container, this.name) : ((container as PhpArray).values[position] as Value);
  }

  /** As `listElement`. */
  item(container: Value): Value {
    return isArray(container) ? this.read(container) : listElement(container, this.name);
  }

  peek(container: Value): Value {
    const position = isArray(container) ? this.locate(container) : UNKNOWN;
    if (position === UNKNOWN) return peekNamed(container, this.name);
    return position === MISSING ? null : ((container as PhpArray).values[position] as Value);
  }

  isset(container: Value): boolean {
    const position = isArray(container) ? this.locate(container) : UNKNOWN;
    if (position === UNKNOWN) return container !== null && issetNamed(container, this.name);
    return position !== MISSING && (container as PhpArray).values[position] !== null;
  }

  protected write(array: PhpArray, value: Value): PhpArray {
    const { values } = array;
    if (favorsSpeed && array.layout === null && values.length === 0) {
      array.layout = NO_KEYS;
      array.reshaped();
    }
    if (favorsSpeed && array.layout === this.shorter) return append(array, this.longer, value);
    const position = this.locate(array);
    if (position === UNKNOWN) return array.set(this.name, value);
    if (position === MISSING) return append(array, this.extended(), value);
    const old = values[position];
    values[position] = value;
    if (typeof value === 'object' || typeof old === 'object') replace(value, old);
    return array;
  }

  /** `lacking`, with the key added. */
  private extended(): Layout {
    const layout = this.lacking.plus(this.name, true);
    if (favorsSpeed && layout.shared) {
      this.shorter = this.lacking;
      this.longer = layout;
    }
    return layout;
  }

  /** As `withElement`. */
  with(base: Slot | undefined, value: Value): Slot {
    return isArray(base) && base !== value ? this.write(base.writable(), value) : withElement(base, this.name, value);
  }

  /** As `setElement`. */
  set(container: Container, value: Value): Value {
    const array = separatedArray(container, value);
    if (array === undefined || array === value) return setElement(container, this.name, value);
    this.write(array, value);
    return value;
  }

  nested(container: Container, warns?: boolean): Container {
    const array = separatedArray(container);
    const position = array === undefined ? UNKNOWN : this.locate(array);
    const inner = position < 0 ? null : array?.values[position];
    if (array === undefined || !isArray(inner)) return nested(container, this.name, warns);
    return inner.$count <= 1 ? inner : (array.values[position] = inner.writable());
  }

  /** The value of the compound assignment, if the element and the operand are plain numbers. `array` is unshared. */
  protected updateNumber(
    array: PhpArray | undefined,
    operator: Operator,
    operand: Value,
    givesOld?: boolean,
  ): Value | undefined {
    if (array === undefined || (typeof operand !== 'number' && operand !== null)) return undefined;
    const position = this.locate(array);
    const old = position < 0 ? null : array.values[position];
    if (typeof old !== 'number') return undefined;
    const result = (array.values[position] = operator(old, operand));
    return givesOld ? old : result;
  }

  /** As `updateElement`. */
  update(container: Container, operator: Operator, operand: Value, givesOld?: boolean): Value {
    return (
      this.updateNumber(ownArray(container), operator, operand, givesOld) ??
      updateElement(container, this.name, operator, operand, givesOld)
    );
  }
}
