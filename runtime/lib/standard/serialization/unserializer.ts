import { PhpArray } from '../../../core/arrays/array.js';
import { stringKey } from '../../../core/arrays/keys.js';
import type { ClassInfo } from '../../../core/classes/class-info.js';
import { classOf, infoOf } from '../../../core/classes/linking.js';
import type { PropertyInfo } from '../../../core/classes/property-info.js';
import { collector } from '../../../core/counting/collector.js';
import { discard } from '../../../core/counting/counts.js';
import { warn } from '../../../core/errors/reporting.js';
import { Exception } from '../../../core/errors/throwables.js';
import { exception } from '../../../core/errors/throwing.js';
import { instantiate } from '../../../core/objects/construction.js';
import { callMethod } from '../../../core/objects/methods.js';
import { PhpObject } from '../../../core/objects/object.js';
import { dynamicProperties, readSlot, writeSlot } from '../../../core/objects/storage.js';
import { deref, Ref } from '../../../core/values/reference.js';
import { asciiLower } from '../../../core/values/text.js';
import { printedName } from '../../../core/values/type-names.js';
import { isInt, type Key, type Value } from '../../../core/values/value.js';
import { CLASS_NAME_PROPERTY, IncompleteObject } from './incomplete-class.js';
import { lending, Place, type Restoration } from './restoration.js';
import { checkDynamicProperty, isClassName, loadClass, loadEnum, propertyFor } from './restored-classes.js';
import { SerializedText } from './serialized-text.js';

const ARRAY_OPENING = /a:(\d+):\{/y;
const POINTER = /([Rr]):(\d+);/y;

/** An array or object whose entries are being read. */
interface Container {
  remaining: number;
  /** What takes the entries; `null` if they are the properties of `object`. */
  array: PhpArray | null;
  object: PhpObject | null;
  /** Whether `__unserialize` or `__wakeup` is due when it is complete. */
  awakens: boolean;
  /** A declared property's value is read apart from the object, and moves in once its type is checked. */
  arriving: [PropertyInfo, Place] | null;
}

/** Reads values from serialized text. Its private methods return whether they succeeded. */
export class Unserializer extends SerializedText {
  /** Outermost first. A list, so that nesting takes none of JavaScript's stack. */
  private readonly open: Container[] = [];

  constructor(
    text: string,
    fn: string,
    private readonly restoration: Restoration,
  ) {
    super(text, fn);
  }

  /** The next value, which is kept alive until the unserialization ends; `undefined` if the text is damaged. */
  read(): Value | undefined {
    const { places } = this.restoration;
    const first = places.length;
    const { depth } = this.restoration;
    const place = this.restoration.hold(null);
    let isRead = false;
    try {
      isRead = this.value(place) && this.complete();
    } finally {
      if (!isRead) places.fill(null, first);
      for (const container of this.open.splice(0)) abandon(container);
      this.restoration.depth = depth;
    }
    return isRead ? deref(place.slot) : undefined;
  }

  private value(place: Place): boolean {
    const kind = this.text[this.at];
    if (kind !== 'R') this.restoration.places.push(place);
    switch (kind) {
      case 'a': {
        const remaining = this.size(':{', ARRAY_OPENING);
        if (!mayHold(this.remaining, remaining)) return false;
        const array = new PhpArray();
        place.fill(array);
        if (remaining === 0) return this.eat('}');
        return this.descend({ remaining, array, object: null, awakens: false, arriving: null });
      }
      case 'O':
      case 'C':
        return this.object(place, kind === 'C');
      case 'E':
        return this.enumCase(place);
      case 'R':
      case 'r':
        return this.pointer(place);
      default: {
        const scalar = this.scalar();
        return scalar !== undefined && place.fill(scalar);
      }
    }
  }

  private key(): Key | undefined {
    // PHP reads the start of any value here, and only then finds that it is no key.
    if (this.text[this.at] !== 's' && this.text[this.at] !== 'i' && (this.take(ARRAY_OPENING) ?? this.take(POINTER))) {
      return undefined;
    }
    const key = this.scalar();
    return typeof key === 'string' || isInt(key) ? (key as Key) : undefined;
  }

  private pointer(place: Place): boolean {
    const match = this.take(POINTER);
    if (match === null) return false;
    const named = this.restoration.places[Number(match[2])];
    // A property that is given twice is empty while its second value is being read.
    const target =
      named && named.slot === undefined
        ? this.open.find(({ object, arriving }) => named.isProperty(object, arriving?.[0]))?.arriving?.[1]
        : named;
    if (!target || target.slot === undefined || target.isSame(place)) return false;
    if (match[1] === 'R') return place.fill(target.reference());
    const object = deref(target.slot);
    return object instanceof PhpObject && place.fill(object);
  }

  /** Leaves the entries to `complete`. */
  private descend(container: Container): boolean {
    this.open.push(container);
    const { maxDepth } = this.restoration;
    if (this.restoration.depth++ < maxDepth || !(maxDepth > 0)) return true;
    return this.complain(
      `Maximum depth of ${maxDepth} exceeded. ` +
        'The depth limit can be changed using the max_depth unserialize() option or the unserialize_max_depth ini setting',
    );
  }

  /** Reads on until every open container is closed. */
  private complete(): boolean {
    const { open, restoration } = this;
    while (open.length > 0) {
      const container = open[open.length - 1];
      moveIn(container);
      if (container.remaining-- > 0) {
        const key = this.key();
        const place = key === undefined ? undefined : this.placeOf(container, key);
        if (place === undefined || !this.value(place)) return false;
      } else {
        if (!this.eat('}')) return false;
        open.pop();
        restoration.depth--;
        if (container.awakens) restoration.awakenLater(container.object!, container.array);
      }
    }
    return true;
  }

  /** Empties the element under a key, adding it if need be. */
  private vacate(array: PhpArray, key: Key): Place {
    const position = array.find(key);
    if (position < 0) return new Place(array.add(key, null), array.values.length - 1);
    this.restoration.hold(array.values[position] ?? null);
    return new Place(array.setSlot(key, null), position);
  }

  private placeOf(container: Container, key: Key): Place | undefined {
    if (container.array !== null) return this.vacate(container.array, typeof key === 'string' ? stringKey(key) : key);
    const object = container.object!;
    const name = String(key);
    const property = propertyFor(classOf(object), name, this.fn);
    if (property === false) return undefined;
    if (property === undefined) {
      if (!object.$dynamic?.has(name)) checkDynamicProperty(classOf(object), name);
      return this.vacate(dynamicProperties(object), name);
    }
    const previous = readSlot(object, property);
    if (typeof previous === 'object' && previous !== null) this.restoration.hold(previous);
    writeSlot(object, property, undefined);
    container.arriving = [property, this.restoration.hold(null)];
    return container.arriving[1];
  }

  private enumCase(place: Place): boolean {
    const start = this.at;
    const label = this.quoted(';', false);
    if (label === undefined) return false;
    const end = this.at;
    this.at = start;
    const colon = label.indexOf(':');
    if (colon < 0) return this.complain(`Invalid enum name '${printedName(label)}' (missing colon)`);
    const [enumName, name] = [label.slice(0, colon), label.slice(colon + 1)];
    const info = isClassName(enumName) ? loadEnum(enumName, this.fn) : undefined;
    if (info === undefined) return false;
    this.at = end;
    const constant = info.constants.get(name);
    if (constant === undefined) return this.complain(`Undefined constant ${enumName}::${printedName(name)}`);
    return constant.isCase ? place.fill(constant.value) : this.complain(`${enumName}::${name} is not an enum case`);
  }

  private object(place: Place, isCustom: boolean): boolean {
    const start = this.at;
    const name = this.quoted(':', false);
    if (name === undefined) return false;
    if (name[0] === '\\' || !isClassName(name)) {
      this.at = start;
      return false;
    }
    const isAllowed = this.restoration.allowedClasses?.has(asciiLower(name)) ?? true;
    const type = isAllowed ? loadClass(name, this.fn) : undefined;
    const info = infoOf(type ?? IncompleteObject);
    if (info.unserializable) throw exception(Exception, `Unserialization of '${info.label}' is not allowed`);
    const create = (): PhpObject => {
      const object = instantiate(info.type);
      if (type === undefined) dynamicProperties(object).add(CLASS_NAME_PROPERTY, name);
      place.fill(object);
      return object;
    };
    if (!isCustom && this.remaining === 0) {
      this.at -= 2;
      return refuse('Bad unserialize data');
    }
    const room = this.remaining + 2;
    const count = this.count();
    return isCustom ? this.custom(info, count, create) : mayHold(room, count) && this.members(info, count, create);
  }

  private custom(info: ClassInfo, length: number, create: () => PhpObject): boolean {
    if (this.remaining < 2 || !this.eat(':{')) return false;
    if (length < 0 || length >= this.remaining) {
      return refuse(`Insufficient data for unserializing - ${length} required, ${this.remaining} present`);
    }
    const data = this.text.slice(this.at, (this.at += length));
    if (!this.eat('}')) return false;
    const isSerializable = info.lineage.has('serializable');
    if (!isSerializable) warn(`Class ${info.label} has no unserializer`);
    const object = create();
    if (isSerializable) discard(lending(this.restoration, () => callMethod(object, 'unserialize', data)));
    return true;
  }

  private members(info: ClassInfo, count: number, create: () => PhpObject): boolean {
    if (!this.eat(':{')) return false;
    const data = info.methods.has('__unserialize') ? new PhpArray() : null;
    if (data === null && info.lineage.has('serializable')) {
      return refuse(`Erroneous data format for unserializing '${info.label}'`);
    }
    const object = create();
    const awakens = data !== null || info.methods.has('__wakeup');
    if (data !== null) this.restoration.hold(data);
    return this.descend({ remaining: count, array: data, object, awakens, arriving: null });
  }
}

/** Whether a count of entries is believable in so many bytes. Nothing is allocated for it either way. */
function mayHold(room: number, count: number): boolean {
  return count >= 0 && 2 * count <= room;
}

function moveIn(container: Container): void {
  if (container.arriving === null) return;
  const [property, place] = container.arriving;
  const slot = place.slot ?? null;
  container.arriving = null;
  if (slot instanceof Ref) property.checkBinding(slot, true);
  writeSlot(container.object!, property, slot instanceof Ref ? slot : property.check(slot, true));
  place.moveTo(container.object!, property);
}

/** An untyped property keeps what was read of it, and an object that will never be woken is not destructed. */
function abandon(container: Container): void {
  if (container.arriving?.[0].type === null) moveIn(container);
  if (container.awakens) collector?.skipDestructor(container.object!);
}

function refuse(message: string): false {
  warn(message);
  return false;
}
