/** One place in the code that reaches an element by a string literal. It remembers where the last layout had that key. */
import { isArray, type PhpArray } from '../arrays/array.js';
import { Layout } from '../arrays/layout.js';
import { replace, retain } from '../counting/counts.js';
import type { Operator } from '../objects/slot-writes.js';
import { Ref } from '../values/reference.js';
import type { Slot, Value } from '../values/value.js';
import { issetNamed, named, peekNamed } from './reads.js';
import { nested, setElement, updateElement, withElement, type Container } from './writes.js';

const UNSEEN = /* @__PURE__ */ new Layout([], false);

/** The array that a container is or holds, if it may be changed in place. */
function ownArray(container: Container): PhpArray | undefined {
  const array = isArray(container) ? container : container instanceof Ref ? container.value : undefined;
  return isArray(array) && array.$count <= 1 ? array : undefined;
}

export class NameSite {
  declare private readonly name: string;
  /** A shared layout that has the key at `position`. Compiled code reads these two itself. */
  declare layout: Layout;
  declare position: number;
  /** A shared layout that lacks the key, and the one that adds it. */
  declare lacking: Layout;
  declare private extended: Layout | undefined;

  constructor(name: string) {
    this.name = name;
    this.layout = this.lacking = UNSEEN;
    this.position = 0;
    this.extended = undefined;
  }

  private learn(container: Slot | undefined): void {
    const layout = isArray(container) ? container.layout : null;
    if (layout === null || !layout.shared || layout === this.layout || layout === this.lacking) return;
    const position = layout.findName(this.name);
    if (position < 0) {
      this.lacking = layout;
      this.extended = undefined;
    } else {
      this.layout = layout;
      this.position = position;
    }
  }

  /** Whether the element is a plain one, at `position`. */
  private finds(array: PhpArray): boolean {
    if (array.layout !== this.layout) this.learn(array);
    return array.layout === this.layout && !array.hasRefs;
  }

  read(container: Value): Value {
    return isArray(container) && this.finds(container)
      ? (container.values[this.position] as Value)
      : named(container, this.name);
  }

  peek(container: Value): Value {
    this.learn(container);
    return peekNamed(container, this.name);
  }

  isset(container: Value): boolean {
    this.learn(container);
    return issetNamed(container, this.name);
  }

  private write(array: PhpArray, value: Value): PhpArray {
    const { values } = array;
    if (this.finds(array)) {
      const old = values[this.position];
      values[this.position] = value;
      if (typeof value === 'object' || typeof old === 'object') replace(value, old);
    } else if (array.layout === this.lacking) {
      const extended = this.extended ?? this.lacking.plus(this.name);
      if (extended.shared) this.extended = extended;
      array.layout = extended;
      values.push(retain(value));
      array.size++;
    } else array.set(this.name, value);
    return array;
  }

  /** As `withElement`. */
  with(base: Slot | undefined, value: Value): Slot {
    return isArray(base) && base !== value ? this.write(base.writable(), value) : withElement(base, this.name, value);
  }

  /** As `setElement`. */
  set(container: Container, value: Value): Value {
    const array = ownArray(container);
    if (array === undefined || array === value) return setElement(container, this.name, value);
    this.write(array, value);
    return value;
  }

  nested(container: Container, warns?: boolean): Container {
    const array = ownArray(container);
    const inner = array !== undefined && this.finds(array) ? array.values[this.position] : null;
    return isArray(inner) && inner.$count <= 1 ? inner : nested(container, this.name, warns);
  }

  /** As `updateElement`. Two numbers run none of the program's code, unless they draw a warning. */
  update(container: Container, operator: Operator, operand: Value, givesOld?: boolean): Value {
    const array = ownArray(container);
    if (array !== undefined && this.finds(array) && (typeof operand === 'number' || operand === null)) {
      const { position } = this;
      const old = array.values[position];
      if (typeof old === 'number') {
        const result = (array.values[position] = operator(old, operand));
        return givesOld ? old : result;
      }
    }
    return updateElement(container, this.name, operator, operand, givesOld);
  }
}
