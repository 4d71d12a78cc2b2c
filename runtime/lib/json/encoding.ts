import { PhpArray } from '../../core/arrays/array.js';
import { isInstance } from '../../core/classes/registry.js';
import { disown, release, retain } from '../../core/counting/counts.js';
import { caseValue, isEnumCase } from '../../core/objects/enum.js';
import { callMethod } from '../../core/objects/methods.js';
import { PhpObject } from '../../core/objects/object.js';
import { visibleProperties } from '../../core/objects/property-lists.js';
import { settings } from '../../core/program/settings.js';
import { digitsOf } from '../../core/values/digits.js';
import { formatFloat } from '../../core/values/float-format.js';
import { parseNumeric } from '../../core/values/numeric-strings.js';
import { Float, unbox, type Key, type Value } from '../../core/values/value.js';
import {
  JSON_ERROR_DEPTH,
  JSON_ERROR_INF_OR_NAN,
  JSON_ERROR_NON_BACKED_ENUM,
  JSON_ERROR_RECURSION,
  JSON_ERROR_UNSUPPORTED_TYPE,
  JSON_ERROR_UTF8,
  JSON_FORCE_OBJECT,
  JSON_NUMERIC_CHECK,
  JSON_PARTIAL_OUTPUT_ON_ERROR,
  JSON_PRESERVE_ZERO_FRACTION,
  JSON_PRETTY_PRINT,
  JSON_THROW_ON_ERROR,
} from './constants.js';
import { conclude } from './errors.js';
import { isPlain, quote } from './escaping.js';
import { JsonSerializable } from './json-serializable.js';

/** What is being encoded, by any call under way. An array can only come round again through a reference. */
const inProgress: (PhpArray | PhpObject)[] = [];

const PLAIN_KEY_LIMIT = 1024;
/** The same few keys come again and again. These are written alike whatever the flags. */
const plainKeys = /* @__PURE__ */ new Map<string, string>();

class Encoder {
  error = 0;
  private depth = 0;
  /** Set by an error, unless partial output was asked for. */
  private stopped = false;

  constructor(
    private readonly flags: number,
    private readonly maxDepth: number,
  ) {}

  private fail(code: number, substitute: string): string {
    this.error = code;
    this.stopped = !(this.flags & JSON_PARTIAL_OUTPUT_ON_ERROR);
    return substitute;
  }

  encode(value: Value): string {
    if (typeof value === 'string') return this.string(value);
    if (typeof value === 'number') return Number.isSafeInteger(value) ? digitsOf(value) : this.float(value);
    if (typeof value !== 'object' || value === null) return `${value}`;
    if (value instanceof PhpArray && !value.hasRefs) return this.array(value);
    if (value instanceof Float) return this.float(value.value);
    if (value instanceof PhpArray || value instanceof PhpObject) return this.guarded(value);
    return this.fail(JSON_ERROR_UNSUPPORTED_TYPE, 'null');
  }

  private string(text: string): string {
    const number = this.flags & JSON_NUMERIC_CHECK ? parseNumeric(text) : undefined;
    if (number !== undefined && Number.isFinite(unbox(number))) return this.encode(number);
    return quote(text, this.flags) ?? this.fail(JSON_ERROR_UTF8, 'null');
  }

  private float(value: number): string {
    if (!Number.isFinite(value)) {
      // PHP goes on after this error alone, so a later one replaces it.
      this.error = JSON_ERROR_INF_OR_NAN;
      return '0';
    }
    const text = formatFloat(value, settings.serializePrecision).replace('E', 'e');
    return this.flags & JSON_PRESERVE_ZERO_FRACTION && !text.includes('.') ? `${text}.0` : text;
  }

  private guarded(value: PhpArray | PhpObject): string {
    if (inProgress.includes(value)) return this.fail(JSON_ERROR_RECURSION, 'null');
    inProgress.push(retain(value));
    try {
      return value instanceof PhpArray ? this.array(value) : this.object(value);
    } finally {
      inProgress.pop();
      disown(value);
    }
  }

  private object(object: PhpObject): string {
    let stated: Value = object;
    let properties: PhpArray | undefined;
    if (isInstance(object, JsonSerializable)) stated = callMethod(object, 'jsonSerialize');
    else if (isEnumCase(object)) {
      const backing = caseValue(object);
      return backing === undefined ? this.fail(JSON_ERROR_NON_BACKED_ENUM, '0') : this.encode(backing);
    }
    if (stated === object) properties = object.$properties?.('json') ?? visibleProperties(object, null);
    const held = retain(properties ?? stated);
    try {
      return properties === undefined ? this.encode(stated) : this.members(properties, false, true);
    } finally {
      release(held);
    }
  }

  private array(array: PhpArray): string {
    const isList = !(this.flags & JSON_FORCE_OBJECT) && array.isList();
    return isList && array.size === 0 && this.depth < this.maxDepth ? '[]' : this.members(array, isList, false);
  }

  /** With its colon. */
  private key(key: Key): string {
    if (typeof key !== 'string') return `"${key}":`;
    let text = plainKeys.get(key);
    if (text !== undefined) return text;
    text = `${quote(key, this.flags) ?? this.fail(JSON_ERROR_UTF8, '""')}:`;
    if (plainKeys.size < PLAIN_KEY_LIMIT && key.length < 40 && isPlain(key)) plainKeys.set(key, text);
    return text;
  }

  private members(array: PhpArray, isList: boolean, skipsMangled: boolean): string {
    const isPretty = (this.flags & JSON_PRETTY_PRINT) !== 0;
    const closingBreak = isPretty ? `\n${'    '.repeat(this.depth)}` : '';
    const lineBreak = isPretty ? `${closingBreak}    ` : '';
    const comma = isPretty ? `,${lineBreak}` : ',';
    let text = isList ? '[' : '{';
    let isEmpty = true;
    this.depth++;
    for (let at = array.seek(0); at >= 0; at = array.seek(at + 1)) {
      const key = array.keyAt(at);
      if (skipsMangled && typeof key === 'string' && key.startsWith('\0')) continue;
      text += isEmpty ? lineBreak : comma;
      isEmpty = false;
      if (!isList) text += isPretty ? `${this.key(key)} ` : this.key(key);
      if (!this.stopped) text += this.encode(array.valueAt(at));
      if (this.stopped) return '';
    }
    if (this.depth-- > this.maxDepth) this.fail(JSON_ERROR_DEPTH, '');
    return (isEmpty ? text : text + closingBreak) + (isList ? ']' : '}');
  }
}

/** @php json_encode(mixed $value, int $flags = 0, int $depth = 512): string|false */
export function json_encode(value: Value, flags = 0, depth = 512): string | false {
  const encoder = new Encoder(flags, depth | 0);
  const text = encoder.encode(value);
  const isPartial = (flags & JSON_PARTIAL_OUTPUT_ON_ERROR) !== 0;
  conclude(encoder.error, isPartial ? flags & ~JSON_THROW_ON_ERROR : flags);
  return encoder.error === 0 || isPartial ? text : false;
}
