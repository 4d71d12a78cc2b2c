import { encodeCodePoint } from '../../core/values/text.js';
import { float, int, INT_MAX, INT_MIN, type Value } from '../../core/values/value.js';
import {
  JSON_BIGINT_AS_STRING,
  JSON_ERROR_CTRL_CHAR,
  JSON_ERROR_SYNTAX,
  JSON_ERROR_UTF16,
  JSON_ERROR_UTF8,
  JSON_INVALID_UTF8_IGNORE,
  JSON_INVALID_UTF8_SUBSTITUTE,
} from './constants.js';
import { characterEnd, REPLACEMENT_CHARACTER } from './escaping.js';

/** Punctuation is its own character code. */
export const enum Token {
  Invalid,
  End,
  /** These two leave their `value`. */
  Text,
  Literal,
  Comma = 0x2c,
  Colon = 0x3a,
  OpenList = 0x5b,
  CloseList = 0x5d,
  OpenObject = 0x7b,
  CloseObject = 0x7d,
}

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?/iy;
const WORD = /true|false|null/y;
const UNICODE_ESCAPE = /\\u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})|\\u([\da-fA-F]{4})/y;

export class Scanner {
  value: Value = null;
  /** Why the last token was invalid. */
  error = 0;
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly flags: number,
  ) {}

  next(): Token {
    const { text } = this;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at++);
      switch (code) {
        case 0x20:
        case 0x09:
        case 0x0a:
        case 0x0d:
          continue;
        case Token.Comma:
        case Token.Colon:
        case Token.OpenList:
        case Token.CloseList:
        case Token.OpenObject:
        case Token.CloseObject:
          return code;
        case 0x22:
          return this.string();
        default:
          this.at--;
          return code === 0x2d || (code >= 0x30 && code <= 0x39) ? this.number() : this.word(code);
      }
    }
    return Token.End;
  }

  private invalid(code: number): Token {
    this.error = code;
    return Token.Invalid;
  }

  private word(code: number): Token {
    WORD.lastIndex = this.at;
    if (!WORD.test(this.text)) {
      if (code < 0x20) return this.invalid(JSON_ERROR_CTRL_CHAR);
      return this.invalid(code >= 0x80 && characterEnd(this.text, this.at) < 0 ? JSON_ERROR_UTF8 : JSON_ERROR_SYNTAX);
    }
    this.at = WORD.lastIndex;
    this.value = code === 0x6e ? null : code === 0x74;
    return Token.Literal;
  }

  private number(): Token {
    // Most are short and whole.
    const { text, at } = this;
    let end = at;
    let whole = 0;
    let code = text.charCodeAt(end);
    for (; code >= 0x30 && code <= 0x39; code = text.charCodeAt(++end)) whole = whole * 10 + code - 0x30;
    const isPlain = end > at && end - at < 16 && code !== 0x2e && (code | 32) !== 0x65;
    if (!isPlain || (text[at] === '0' && end - at > 1)) return this.anyNumber();
    this.at = end;
    this.value = whole;
    return Token.Literal;
  }

  private anyNumber(): Token {
    NUMBER.lastIndex = this.at;
    if (!NUMBER.test(this.text)) return this.invalid(JSON_ERROR_SYNTAX);
    const spelling = this.text.slice(this.at, (this.at = NUMBER.lastIndex));
    const number = Number(spelling);
    if (spelling.includes('.') || spelling.includes('e') || spelling.includes('E')) this.value = float(number);
    else if (Number.isSafeInteger(number)) this.value = number + 0;
    else {
      const exact = spelling.length <= 20 ? BigInt(spelling) : undefined;
      if (exact !== undefined && exact >= INT_MIN && exact <= INT_MAX) this.value = int(exact);
      else this.value = this.flags & JSON_BIGINT_AS_STRING ? spelling : number;
    }
    return Token.Literal;
  }

  private string(): Token {
    const { text } = this;
    let result = '';
    let copied = this.at;
    for (let at = copied; at < text.length;) {
      const code = text.charCodeAt(at);
      if (code === 0x22) {
        this.at = at + 1;
        this.value = result + text.slice(copied, at);
        return Token.Text;
      }
      if (code < 0x20) break;
      const end = code >= 0x80 ? characterEnd(text, at) : code === 0x5c ? -1 : at + 1;
      if (end >= 0) {
        at = end;
        continue;
      }
      this.at = at;
      const piece = code === 0x5c ? this.escape() : this.strayByte();
      if (piece === undefined) return Token.Invalid;
      result += text.slice(copied, at) + piece;
      at = copied = this.at;
    }
    return this.invalid(JSON_ERROR_CTRL_CHAR);
  }

  private strayByte(): string | undefined {
    this.at++;
    if (this.flags & JSON_INVALID_UTF8_SUBSTITUTE) return REPLACEMENT_CHARACTER;
    return this.flags & JSON_INVALID_UTF8_IGNORE ? '' : void this.invalid(JSON_ERROR_UTF8);
  }

  private escape(): string | undefined {
    const simple = '"\\/bfnrt'.indexOf(this.text[this.at + 1] ?? 'u');
    if (simple >= 0) {
      this.at += 2;
      return '"\\/\b\f\n\r\t'[simple];
    }
    UNICODE_ESCAPE.lastIndex = this.at;
    const match = UNICODE_ESCAPE.exec(this.text);
    if (match === null) return void this.invalid(JSON_ERROR_SYNTAX);
    this.at = UNICODE_ESCAPE.lastIndex;
    const unit = parseInt(match[1] ?? match[3], 16);
    if (match[2] !== undefined)
      return encodeCodePoint(0x10000 + ((unit & 0x3ff) << 10) + (parseInt(match[2], 16) & 0x3ff));
    return unit >= 0xd800 && unit <= 0xdfff ? void this.invalid(JSON_ERROR_UTF16) : encodeCodePoint(unit);
  }
}
