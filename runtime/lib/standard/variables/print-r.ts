import { PhpArray } from '../../../core/arrays/array.js';
import { classOf } from '../../../core/classes/linking.js';
import { PhpObject } from '../../../core/objects/object.js';
import { echo } from '../../../core/program/output.js';
import { toStr } from '../../../core/values/conversions.js';
import { deref } from '../../../core/values/reference.js';
import type { Key, Value } from '../../../core/values/value.js';
import { inside, propertyLabel, withDebugProperties, type Container } from './inspection.js';

const open = /* @__PURE__ */ new Set<Container>();

function row(label: Key, value: Value, indent: string): string {
  return `${indent}    [${label}] => ${render(value, `${indent}        `)}\n`;
}

function rows(container: Container, indent: string): string {
  let text = '';
  if (container instanceof PhpArray) container.forEach((value, key) => (text += row(key, value, indent)));
  else {
    withDebugProperties(container, (properties) => {
      for (const { key, slot } of properties) {
        if (slot !== undefined) text += row(propertyLabel(key, ''), deref(slot), indent);
      }
    });
  }
  return text;
}

function heading(container: Container): string {
  if (container instanceof PhpArray) return 'Array';
  const { label, form, backingType } = classOf(container);
  return form === 'enum' ? `${label} Enum${backingType === null ? '' : `:${backingType}`}` : `${label} Object`;
}

function render(value: Value, indent: string): string {
  if (!(value instanceof PhpArray || value instanceof PhpObject)) return toStr(value);
  if (open.has(value)) return `${heading(value)}\n *RECURSION*`;
  return `${heading(value)}\n${indent}(\n${inside(open, value, () => rows(value, indent))}${indent})\n`;
}

/** @php print_r(mixed $value, bool $return = false): string|true */
export function print_r(value: Value, returns = false): string | true {
  const text = render(value, '');
  if (returns) return text;
  echo(text);
  return true;
}
