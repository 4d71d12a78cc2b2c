import { PhpArray } from '../../../core/arrays/array.js';
import { classOf } from '../../../core/classes/linking.js';
import { IMMORTAL } from '../../../core/counting/counts.js';
import { caseName, isEnumCase } from '../../../core/objects/enum.js';
import { objectId, PhpObject } from '../../../core/objects/object.js';
import { echo } from '../../../core/program/output.js';
import { settings } from '../../../core/program/settings.js';
import { formatFloat } from '../../../core/values/float-format.js';
import { deref, Ref } from '../../../core/values/reference.js';
import { Resource } from '../../../core/values/resource.js';
import { isInt, unbox, type Scalar, type Slot, type Value } from '../../../core/values/value.js';
import { inside, propertyLabel, withDebugProperties, type Container } from './inspection.js';

type Dump = (slot: Slot, indent: string) => void;

const open = /* @__PURE__ */ new Set<Container>();

function describe(value: Scalar | Resource | null): string {
  if (value === null) return 'NULL';
  if (typeof value === 'string') return `string(${value.length}) "${value}"`;
  if (typeof value === 'boolean') return `bool(${value})`;
  if (value instanceof Resource) return `resource(${value.id}) of type (${value.type})`;
  if (isInt(value)) return `int(${value})`;
  return `float(${formatFloat(unbox(value), settings.version < 800 ? settings.precision : settings.serializePrecision)})`;
}

function dumpElements(array: PhpArray, indent: string, dump: Dump): void {
  array.forEach((_, key, position) => {
    echo(`${indent}[${typeof key === 'string' ? `"${key}"` : key}]=>\n`);
    dump(array.values[position] as Slot, indent);
  });
}

/** `mark` goes before the heading, and `note` between it and the brace. */
function dumpContainer(container: Container, indent: string, mark: string, note: string, dump: Dump): void {
  if (open.has(container)) return echo(`${indent}*RECURSION*\n`);
  const inner = `${indent}  `;
  inside(open, container, () => {
    if (container instanceof PhpArray) {
      echo(`${indent}${mark}array(${container.size}) ${note}{\n`);
      return dumpElements(container, inner, dump);
    }
    echo(indent);
    withDebugProperties(container, (properties) => {
      const count = properties.filter(({ slot }) => slot !== undefined).length;
      echo(`${mark}object(${classOf(container).label})#${objectId(container)} (${count}) ${note}{\n`);
      for (const property of properties) {
        echo(`${inner}[${propertyLabel(property.key, '"')}]=>\n`);
        if (property.slot !== undefined) dump(property.slot, inner);
        else echo(`${inner}uninitialized(${property.declared.typeText})\n`);
      }
    });
  });
  echo(`${indent}}\n`);
}

function dumpValue(slot: Slot, indent: string): void {
  const mark = slot instanceof Ref && slot.$count > 1 ? '&' : '';
  const value = deref(slot);
  if (!(value instanceof PhpArray || value instanceof PhpObject)) echo(`${indent}${mark}${describe(value)}\n`);
  else if (isEnumCase(value)) echo(`${indent}${mark}enum(${classOf(value).label}::${caseName(value)})\n`);
  else dumpContainer(value, indent, mark, '', dumpValue);
}

/** @php observer var_dump(mixed $value, mixed ...$values): void */
export function var_dump(...values: Value[]): void {
  for (const value of values) dumpValue(value, '');
}

function countNote(value: Container): string {
  if (value instanceof PhpObject) return `refcount(${value.$count < IMMORTAL ? value.$count : 1})`;
  const form = value.layout === null && value.size > 0 ? 'packed ' : '';
  return form + (value.$count < IMMORTAL && value.size > 0 ? `refcount(${value.$count})` : 'interned ');
}

function dumpWithCounts(slot: Slot, indent: string): void {
  if (slot instanceof Ref) {
    echo(`${indent}reference refcount(${slot.$count}) {\n`);
    dumpWithCounts(slot.get(), `${indent}  `);
    echo(`${indent}}\n`);
  } else if (slot instanceof PhpArray || slot instanceof PhpObject) {
    dumpContainer(slot, indent, '', countNote(slot), dumpWithCounts);
  } else {
    const note = typeof slot === 'string' ? ' interned' : slot instanceof Resource ? ` refcount(${slot.$count})` : '';
    echo(`${indent}${describe(slot)}${note}\n`);
  }
}

/** @php observer debug_zval_dump(mixed $value, mixed ...$values): void */
export function debug_zval_dump(...values: Value[]): void {
  for (const value of values) dumpWithCounts(value, '');
}
