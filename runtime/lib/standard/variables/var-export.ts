import { PhpArray } from '../../../core/arrays/array.js';
import { classOf } from '../../../core/classes/linking.js';
import { release, retain } from '../../../core/counting/counts.js';
import { warn } from '../../../core/errors/reporting.js';
import { invoke } from '../../../core/functions/invocation.js';
import { caseName, isEnumCase } from '../../../core/objects/enum.js';
import { PhpObject } from '../../../core/objects/object.js';
import { readSlot } from '../../../core/objects/storage.js';
import { echo } from '../../../core/program/output.js';
import { settings } from '../../../core/program/settings.js';
import { formatFloat } from '../../../core/values/float-format.js';
import { INT_MIN, isInt, isNumber, unbox, type Value } from '../../../core/values/value.js';
import { inside, unmangle, type Container } from './inspection.js';

const open = /* @__PURE__ */ new Set<Container>();

function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}

function stringLiteral(text: string): string {
  if (!/['\\\0]/.test(text)) return `'${text}'`;
  return quoted(text).replaceAll('\0', `' . "\\0" . '`);
}

function scalarLiteral(value: Value): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (typeof value === 'boolean') return `${value}`;
  if (!isNumber(value)) return 'NULL';
  // Written plainly, the least int would read back as a float.
  if (isInt(value)) return value === INT_MIN ? '-9223372036854775807-1' : `${value}`;
  const text = formatFloat(unbox(value), settings.serializePrecision);
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

function arrayLiteral(array: PhpArray, indent: string): string {
  const inner = `${indent}  `;
  let text = 'array (\n';
  array.forEach((value, key) => {
    text += `${inner}${typeof key === 'string' ? stringLiteral(key) : key} => ${literal(value, inner)},\n`;
  });
  return `${text}${indent})`;
}

/** Every property whatever its visibility, read through its hook. */
function exportedProperties(object: PhpObject): PhpArray {
  const result = new PhpArray();
  for (const property of classOf(object).slots) {
    const slot = property.getHook ? invoke(property.getHook, object, []) : readSlot(object, property);
    if (slot !== undefined) result.add(property.mangledName, slot);
  }
  object.$dynamic?.forEach((value, name) => result.setSlot(name, value));
  return result;
}

function objectLiteral(object: PhpObject, indent: string): string {
  const { name } = classOf(object);
  if (isEnumCase(object)) return `\\${name}::${caseName(object)}`;
  const properties = retain((object as PhpObject).$properties?.('export') ?? exportedProperties(object));
  let text = '';
  try {
    properties.forEach((value, key) => {
      const label = typeof key === 'string' ? quoted(unmangle(key).name) : key;
      text += `${indent}   ${label} => ${literal(value, `${indent}  `)},\n`;
    });
  } finally {
    release(properties);
  }
  return name === 'stdClass'
    ? `(object) array(\n${text}${indent})`
    : `\\${name}::__set_state(array(\n${text}${indent}))`;
}

function literal(value: Value, indent: string): string {
  if (!(value instanceof PhpArray || value instanceof PhpObject)) return scalarLiteral(value);
  if (open.has(value)) {
    warn('var_export does not handle circular references');
    return 'NULL';
  }
  const text = inside(open, value, () =>
    value instanceof PhpArray ? arrayLiteral(value, indent) : objectLiteral(value, indent),
  );
  return indent === '' ? text : `\n${indent}${text}`;
}

/** @php var_export(mixed $value, bool $return = false): ?string */
export function var_export(value: Value, returns = false): string | null {
  const text = literal(value, '');
  if (returns) return text;
  echo(text);
  return null;
}
