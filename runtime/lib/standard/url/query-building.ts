import { PhpArray } from '../../../core/arrays/array.js';
import { findProperty } from '../../../core/classes/access.js';
import { classOf } from '../../../core/classes/linking.js';
import { discard } from '../../../core/counting/counts.js';
import { PhpTypeError } from '../../../core/errors/throwables.js';
import { argumentError, valueError } from '../../../core/errors/throwing.js';
import { caller } from '../../../core/functions/callables.js';
import { caseValue, PhpEnum } from '../../../core/objects/enum.js';
import { PhpObject, type Scope } from '../../../core/objects/object.js';
import { readSlot } from '../../../core/objects/storage.js';
import { iniValues } from '../../../core/program/settings.js';
import { toStr } from '../../../core/values/conversions.js';
import { deref } from '../../../core/values/reference.js';
import { Resource } from '../../../core/values/resource.js';
import { typeName } from '../../../core/values/type-names.js';
import type { Value } from '../../../core/values/value.js';
import { PHP_QUERY_RFC1738, PHP_QUERY_RFC3986 } from './constants.js';
import { rawurlencode, urlencode } from './encoding.js';

type Container = PhpArray | PhpObject;

class QueryBuilder {
  readonly fields: string[] = [];
  private readonly open = new Set<Container>();

  constructor(
    private readonly encode: (text: string) => string,
    private readonly numericPrefix: string,
    private readonly scope: Scope,
  ) {}

  addAll(container: Container, prefix: string | null): void {
    if (this.open.has(container)) return;
    this.open.add(container);
    const entries = container instanceof PhpArray ? container : this.propertiesOf(container);
    entries.forEach((value, key) => {
      const name = typeof key === 'string' ? this.encode(key) : `${prefix === null ? this.numericPrefix : ''}${key}`;
      this.add(prefix === null ? name : `${prefix}%5B${name}%5D`, value);
    });
    if (entries !== container) discard(entries);
    this.open.delete(container);
  }

  /** As stored: no hook runs. */
  private propertiesOf(object: PhpObject): PhpArray {
    const info = classOf(object);
    const result = new PhpArray();
    for (const property of info.slots) {
      const value = deref(readSlot(object, property));
      if (value !== undefined && findProperty(info, property.name, this.scope) === property)
        result.set(property.name, value);
    }
    object.$dynamic?.forEach((value, name) => result.set(name, value));
    return result;
  }

  private add(name: string, value: Value): void {
    if (value === null || value instanceof Resource) return;
    if (value instanceof PhpEnum) {
      const backing = caseValue(value);
      if (backing === undefined)
        throw valueError(`Unbacked enum ${classOf(value).name} cannot be converted to a string`);
      this.add(name, backing);
    } else if (value instanceof PhpArray || value instanceof PhpObject) this.addAll(value, name);
    else this.fields.push(`${name}=${value === false ? '0' : this.encode(toStr(value))}`);
  }
}

/** @php scoped http_build_query(object|array $data, string $numeric_prefix = "", ?string $arg_separator = null, int $encoding_type = PHP_QUERY_RFC1738): string */
export function http_build_query(
  data: PhpArray | PhpObject,
  numericPrefix = '',
  separator: string | null = null,
  encoding = PHP_QUERY_RFC1738,
): string {
  if (data instanceof PhpEnum)
    throw argumentError('http_build_query', 1, 'data', `must not be an enum, ${typeName(data)} given`, PhpTypeError);
  const builder = new QueryBuilder(
    encoding === PHP_QUERY_RFC3986 ? rawurlencode : urlencode,
    numericPrefix,
    caller.scope,
  );
  builder.addAll(data, null);
  return builder.fields.join(separator ?? (iniValues.get('arg_separator.output') || '&'));
}
