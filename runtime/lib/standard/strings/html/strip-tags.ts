import { PhpArray } from '../../../../core/arrays/array.js';
import { toStr } from '../../../../core/values/conversions.js';
import { asciiLower } from '../../../../core/values/text.js';
import { beforeNul, isSpace } from '../character-mask.js';

type Place = 'text' | 'tag' | 'code' | 'declaration' | 'comment';

/** `<A href="…">` and `</a>` both become `<a>`. */
function bareTag(tag: string): string {
  const name = /^<[ \t-\r]*([^ \t-\r>]*)/.exec(tag)?.[1] ?? '';
  const inner = name.replace(/\//g, (slash, at: number) =>
    (at === 0 && tag[1] === '/') || (at === name.length - 1 && tag.includes(`${name}>`)) ? '' : slash,
  );
  return `<${asciiLower(inner)}>`;
}

class TagStripper {
  private result = '';
  private place: Place = 'text';
  private tag = '';
  /** The quote that is open. */
  private quote = '';
  /** The quote that is open as PHP code would have it. */
  private codeQuote = '';
  private depth = 0;
  private parentheses = 0;
  private isXml = false;

  constructor(
    private readonly text: string,
    private readonly allowed: string,
  ) {}

  run(): string {
    const { text } = this;
    for (let at = 0; at < text.length; at++) {
      const char = text[at];
      if (char === '\0') continue;
      if (this.place === 'comment') {
        if (char === '>' && this.quote === '' && text.endsWith('--', at)) this.leave();
      } else if (char === '>' && this.depth > 0) this.depth--;
      else if (char === '>' && this.quote !== '') continue;
      else if (this.place === 'text') at = this.readText(at);
      else if (this.place === 'tag') this.readTag(char, at);
      else if (this.place === 'code') this.readCode(char, at);
      else this.readDeclaration(char, at);
    }
    return this.result;
  }

  private leave(): void {
    this.place = 'text';
    this.quote = this.tag = '';
  }

  private toggleQuote(char: string): void {
    if (this.quote === '') this.quote = char;
    else if (this.quote === char) this.quote = '';
  }

  /** Returns the last position that it has read. */
  private readText(at: number): number {
    const { text } = this;
    if (text[at] === '<' && !isSpace(text.charCodeAt(at + 1))) {
      this.place = 'tag';
      this.tag = '<';
      this.codeQuote = '';
      return at;
    }
    let end = at + 1;
    while (end < text.length && text[end] !== '<' && text[end] !== '>' && text[end] !== '\0') end++;
    this.result += text.slice(at, end);
    return end - 1;
  }

  private readTag(char: string, at: number): void {
    const previous = this.text[at - 1];
    if (char === '<' && (this.quote !== '' || !isSpace(this.text.charCodeAt(at + 1)))) {
      if (this.quote === '') this.depth++;
    } else if (char === '>') {
      if (this.isXml && previous === '-') return;
      if (this.allowed !== '' && this.allowed.includes(bareTag(`${this.tag}>`))) this.result += `${this.tag}>`;
      this.isXml = false;
      this.leave();
    } else if (char === '!' && previous === '<') this.place = 'declaration';
    else if (char === '?' && previous === '<') {
      this.parentheses = 0;
      this.place = 'code';
    } else {
      if (char === '"' || char === "'") this.toggleQuote(char);
      if (this.allowed !== '') this.tag += char;
    }
  }

  private readCode(char: string, at: number): void {
    const previous = this.text[at - 1];
    if (char === '(' || char === ')') {
      if (this.codeQuote === '') this.parentheses += char === '(' ? 1 : -1;
    } else if (char === '>') {
      if (this.parentheses === 0 && this.codeQuote !== '"' && previous === '?') this.leave();
    } else if ((char === '"' || char === "'") && previous !== '\\') {
      this.codeQuote = this.codeQuote === char ? '' : char;
      this.toggleQuote(char);
    } else if (at > 4 && this.text.slice(at - 4, at + 1).toLowerCase() === '<?xml') {
      this.place = 'tag';
      this.isXml = true;
    }
  }

  private readDeclaration(char: string, at: number): void {
    if (char === '>') this.leave();
    else if ((char === '"' || char === "'") && this.text[at - 1] !== '\\') this.toggleQuote(char);
    else if (this.text.endsWith('!--', at + 1)) this.place = 'comment';
    else if (at > 6 && this.text.slice(at - 6, at + 1).toLowerCase() === 'doctype') this.place = 'tag';
  }
}

/** @php strip_tags(string $string, array|string|null $allowed_tags = null): string */
export function strip_tags(text: string, allowed: PhpArray | string | null = null): string {
  const tags =
    allowed instanceof PhpArray
      ? allowed
          .toList()
          .map((name) => `<${toStr(name)}>`)
          .join('')
      : (allowed ?? '');
  return new TagStripper(text, asciiLower(beforeNul(tags))).run();
}
