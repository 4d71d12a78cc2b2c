import { PhpArray } from '../../../core/arrays/array.js';
import { stringKey } from '../../../core/arrays/keys.js';
import { warn } from '../../../core/errors/reporting.js';
import { argumentError, valueError } from '../../../core/errors/throwing.js';
import { fieldSize, unpackField } from './binary-fields.js';
import { bin2hex } from './bytes.js';
import { beforeNul, codeAt, isDigit } from './character-mask.js';
import { rtrim } from './trimming.js';

/** The count for `*`. */
const ALL = -1;

class Unpacker {
  readonly result = new PhpArray();
  private at = 0;

  constructor(private readonly data: string) {}

  /** Returns false, after a warning, if the data is too short. */
  read(code: string, count: number, name: string): boolean {
    const isNumeric = fieldSize(code) > 0;
    if (!isNumeric && code !== 'x') {
      if (code === 'X' || code === '@') return this.move(code, count);
      if ('aAZhH'.includes(code)) return this.readText(code, count, name);
      throw valueError(`Invalid format type ${code}`);
    }
    const size = fieldSize(code) || 1;
    for (let index = 1; count === ALL ? this.at + size <= this.data.length : index <= count; index++) {
      if (!this.has(code, size)) return false;
      const key = name === '' ? index : stringKey(count === 1 ? name : name + index);
      if (isNumeric) this.result.set(key, unpackField(code, size, this.data, this.at));
      this.at += size;
    }
    return true;
  }

  private has(code: string, size: number): boolean {
    const left = this.data.length - this.at;
    if (size <= left) return true;
    warn(
      `unpack(): Type ${code}: not enough input values, need ${size} values but only ${left} ${left === 1 ? 'was' : 'were'} provided`,
    );
    return false;
  }

  private move(code: string, count: number): boolean {
    if (code === 'X') {
      if (count === ALL) warn("unpack(): Type X: '*' ignored");
      this.at = Math.max(this.at - Math.abs(count), 0);
    } else if (count === ALL || count > this.data.length) {
      warn('unpack(): Type @: outside of string');
      if (count === ALL) this.at = 0;
    } else if (count > 0) this.at = count;
    return true;
  }

  private readText(code: string, count: number, name: string): boolean {
    const isHex = code === 'h' || code === 'H';
    const size = count === ALL ? this.data.length - this.at : isHex ? Math.ceil(count / 2) : count;
    if (!this.has(code, size)) return false;
    let text = this.data.slice(this.at, this.at + size);
    if (code === 'A') text = rtrim(text, '\0 \t\r\n');
    else if (code === 'Z') text = beforeNul(text);
    else if (isHex) {
      text = code === 'H' ? bin2hex(text) : bin2hex(text).replace(/(.)(.)/g, '$2$1');
      if (count !== ALL) text = text.slice(0, count);
    }
    this.result.set(name === '' ? 1 : stringKey(name), text);
    // After `H*`, PHP steps back a byte rather than to the end.
    this.at = isHex && count === ALL ? Math.max(this.at - 1, 0) : this.at + size;
    return true;
  }
}

/** @php unpack(string $format, string $string, int $offset = 0): array|false */
export function unpack(format: string, data: string, offset = 0): PhpArray | false {
  if (offset < 0 || offset > data.length)
    throw argumentError('unpack', 3, 'offset', 'must be contained in argument #2 ($data)');
  const unpacker = new Unpacker(data.slice(offset));
  for (let at = 0; at < format.length;) {
    const code = format[at++];
    const start = at;
    const isStar = codeAt(format, at) === 42;
    if (isStar) at++;
    else while (isDigit(codeAt(format, at))) at++;
    const count = isStar ? ALL : at === start ? 1 : Number(format.slice(start, at));
    if (count >= 2 ** 31) {
      warn(`unpack(): Type ${code}: integer overflow`);
      return false;
    }
    const slash = format.indexOf('/', at);
    const end = slash < 0 ? format.length : slash;
    if (!unpacker.read(code, count, format.slice(at, Math.min(end, at + 200)))) return false;
    at = end + 1;
  }
  return unpacker.result;
}
