import { list, type PhpArray } from '../../../core/arrays/array.js';
import { valueError } from '../../../core/errors/throwing.js';
import type { Ref } from '../../../core/values/reference.js';
import { float, int, INT_MAX, INT_MIN, type Value } from '../../../core/values/value.js';
import { hexByte } from './bytes.js';
import { beforeNul, isSpace } from './character-mask.js';

interface Conversion {
  specifier: string;
  width: number;
  /** Where the result goes; -1 for `%*d`. */
  index: number;
  /** The bytes of `%[…]`. */
  set?: RegExp;
}

/** A literal is one byte of the format. */
type Directive = Conversion | string;

const DIRECTIVE = /%%|%(?:(\*)|(\d+)\$)?(\d*)[lLh]?(\[\^?\]?[^\]]*\]?|.?)|./gs;

function setPattern(source: string): RegExp {
  const match = /^\[(\^?)(.+)\]$/s.exec(source);
  if (match === null || source === '[^]') throw valueError('Unmatched [ in format string');
  const escaped = (char: string): string => `\\x${hexByte(char.charCodeAt(0))}`;
  const members = match[2].replace(/(.)-(.)|./gs, (char, from?: string, to?: string) =>
    from === undefined || to === undefined ? escaped(char) : [from, to].sort().map(escaped).join('-'),
  );
  return new RegExp(`^[${match[1]}${members}]+`);
}

function checkUses(uses: number[], total: number, allowsGaps: boolean): void {
  for (let index = 0; index < total; index++) {
    if (uses[index] > 1) throw valueError('Variable is assigned by multiple "%n$" conversion specifiers');
    if (!allowsGaps && !uses[index]) throw valueError('Variable is not assigned by any conversion specifiers');
  }
}

interface Format {
  text: string;
  variableCount: number;
  directives: Directive[];
  total: number;
}

let lastFormat: Format | undefined;

function parseFormat(text: string, variableCount: number): Format {
  if (lastFormat?.text === text && lastFormat.variableCount === variableCount) return lastFormat;
  const uses: number[] = [];
  let isNumbered: boolean | undefined;
  const directives = [...beforeNul(text).matchAll(DIRECTIVE)].map(
    ([whole, star, position, width, specifier]): Directive => {
      if (whole === '%%' || whole[0] !== '%') return whole[0];
      let index = -1;
      if (!star) {
        if ((isNumbered ??= Boolean(position)) !== Boolean(position))
          throw valueError('cannot mix "%" and "%n$" conversion specifiers');
        index = isNumbered ? Number(position) - 1 : uses.length;
        if (isNumbered && (index < 0 || index >= (variableCount || 255)))
          throw valueError('"%n$" argument index out of range');
        if (variableCount > 0 && index >= variableCount)
          throw valueError('Different numbers of variable names and field specifiers');
        uses[index] = (uses[index] ?? 0) + 1;
      }
      if (specifier[0] === '[') return { specifier: '[', width: Number(width), index, set: setPattern(specifier) };
      if (!/[ndDioxXufeEgsc]/.test(specifier))
        throw valueError(`Bad scan conversion character "${specifier}${specifier && '"'}`);
      return { specifier, width: Number(width), index };
    },
  );
  const total = variableCount || uses.length;
  checkUses(uses, total, variableCount === 0);
  return (lastFormat = { text, variableCount, directives, total });
}

function integerOf(text: string, specifier: string): Value {
  if (specifier === 'd' && text.length <= 15) return Number(text) + 0;
  const digits = text.replace(/^[+-]?(?:0x)?/i, '');
  const isHex = /x/i.test(specifier + text);
  const isOctal = specifier === 'o' || (specifier === 'i' && digits[0] === '0');
  const magnitude = BigInt((isHex ? '0x' : isOctal ? '0o' : '') + digits);
  const value = text[0] === '-' ? -magnitude : magnitude;
  if (specifier !== 'u') return int(value > INT_MAX ? INT_MAX : value < INT_MIN ? INT_MIN : value);
  const wrapped = BigInt.asUintN(64, magnitude >> 64n ? -1n : value);
  return wrapped > INT_MAX ? String(wrapped) : int(wrapped);
}

function fieldPattern({ specifier, set }: Conversion): RegExp {
  if (set !== undefined) return set;
  if (specifier === 's' || specifier === 'c') return /^[^ \t-\r]*/;
  if ('feEg'.includes(specifier)) return /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i;
  if (specifier === 'o') return /^[+-]?[0-7]+/;
  if (specifier === 'i') return /^(?:0x[\da-f]+|[+-]?(?:0[0-7]*|\d+))/i;
  return specifier === 'x' || specifier === 'X' ? /^(?:0x|[+-])?[\da-f]+/i : /^[+-]?\d+/;
}

class Scanner {
  private at = 0;
  /** Whether scanning stopped for want of input. */
  ranOut = false;

  constructor(private readonly text: string) {}

  private skipSpace(): void {
    while (isSpace(this.text.charCodeAt(this.at))) this.at++;
  }

  literal(char: string): boolean {
    if (isSpace(char.charCodeAt(0))) {
      this.skipSpace();
      return true;
    }
    this.ranOut = this.at >= this.text.length;
    return this.text[this.at++] === char;
  }

  convert(conversion: Conversion): Value | undefined {
    const { specifier } = conversion;
    if (specifier === 'n') return this.at;
    const isText = 'sc['.includes(specifier);
    if (specifier !== 'c' && specifier !== '[') this.skipSpace();
    const width = conversion.width || (specifier === 'c' ? 1 : Infinity);
    const rest = this.text.slice(this.at, this.at + (isText ? width : Math.min(width, 63)));
    const field = rest === '' ? undefined : fieldPattern(conversion).exec(rest)?.[0];
    const isFloating = 'feEg'.includes(specifier);
    if (field === undefined) {
      this.ranOut = (isText ? /^$/ : isFloating ? /^[+-]?\.?$/ : /^[+-]?$/).test(this.text.slice(this.at));
      return undefined;
    }
    this.at += field.length;
    return isText ? field : isFloating ? float(Number(field)) : integerOf(field, specifier);
  }
}

/** @php sscanf(string $string, string $format, mixed &...$vars): array|int|null */
export function sscanf(text: string, format: string, ...variables: Ref[]): PhpArray | number | null {
  const { directives, total } = parseFormat(format, variables.length);
  const scanner = new Scanner(beforeNul(text));
  const values = Array<Value>(total).fill(null);
  let conversions = 0;
  for (const directive of directives) {
    if (typeof directive === 'string') {
      if (scanner.literal(directive)) continue;
      break;
    }
    const value = scanner.convert(directive);
    if (value === undefined) break;
    conversions++;
    if (directive.index < 0) continue;
    if (variables.length > 0) variables[directive.index].set(value);
    else values[directive.index] = value;
  }
  if (scanner.ranOut && conversions === 0) return variables.length > 0 ? -1 : null;
  return variables.length > 0 ? conversions : list(values);
}
