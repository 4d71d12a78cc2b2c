import { PhpArray } from '../../../core/arrays/array.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { replace } from '../../../core/counting/counts.js';
import { argumentError, exception } from '../../../core/errors/throwing.js';
import type { PhpObject } from '../../../core/objects/object.js';
import { toBool, toStr } from '../../../core/values/conversions.js';
import { deref, Ref } from '../../../core/values/reference.js';
import type { Slot } from '../../../core/values/value.js';
import { enablePatternFallback } from '../../pcre/fallback.js';
import { preg_match, preg_match_all } from '../../pcre/matching.js';
import { preg_replace } from '../../pcre/replacing.js';
import { preg_split } from '../../pcre/splitting.js';
import { parsePattern } from '../../pcre/syntax/pattern-source.js';
import { PatternError } from '../../pcre/syntax/tree.js';
import { InvalidArgumentException } from '../exceptions.js';
import { RecursiveIterator } from '../interfaces.js';
import { askWhether } from '../overrides.js';
import { FilterIterator } from './filter-iterators.js';

const USE_KEY = 1;
const INVERT_MATCH = 2;
const MATCH = 0;
const GET_MATCH = 1;
const SPLIT = 3;
const REPLACE = 4;

function modeArgument(fn: string, position: number, mode: number): number {
  if (mode >= MATCH && mode <= REPLACE) return mode;
  const names = 'RegexIterator::MATCH, RegexIterator::GET_MATCH, RegexIterator::ALL_MATCHES, RegexIterator::SPLIT';
  throw argumentError(fn, position, 'mode', `must be ${names}, or RegexIterator::REPLACE`);
}

function checkPattern(fn: string, pattern: string): void {
  try {
    parsePattern(pattern);
  } catch (thrown) {
    throw thrown instanceof PatternError ? exception(InvalidArgumentException, `${fn}(): ${thrown.message}`) : thrown;
  }
}

export class RegexIterator extends FilterIterator {
  static readonly USE_KEY = 1;
  static readonly INVERT_MATCH = 2;
  static readonly MATCH = 0;
  static readonly GET_MATCH = 1;
  static readonly ALL_MATCHES = 2;
  static readonly SPLIT = 3;
  static readonly REPLACE = 4;

  replacement: Slot = null;
  $pattern = '';
  $mode = MATCH;
  $flags = 0;
  $patternFlags = 0;

  override __construct(...args: never[]): void;
  override __construct(
    iterator: PhpObject,
    pattern?: string,
    mode?: number,
    flags?: number,
    patternFlags?: number,
  ): void;
  override __construct(iterator: PhpObject, pattern = '', mode = MATCH, flags = 0, patternFlags = 0): void {
    const owner = this instanceof RecursiveRegexIterator ? 'RecursiveRegexIterator' : 'RegexIterator';
    this.$mode = modeArgument(`${owner}::__construct`, 3, mode);
    checkPattern(`${owner}::__construct`, pattern);
    enablePatternFallback();
    this.$wrap(owner, iterator);
    this.$pattern = pattern;
    this.$flags = flags;
    this.$patternFlags = patternFlags;
  }

  /** Puts the mode's result in place of the item. */
  #transform(subject: string): boolean {
    const { $pattern, $mode, $patternFlags } = this;
    if ($mode === MATCH) return preg_match($pattern, subject) === 1;
    const cell = new Ref(null);
    if ($mode === REPLACE) {
      const result = preg_replace($pattern, toStr(deref(this.replacement) ?? null), subject, -1, cell);
      if (this.$flags & USE_KEY) this.$key = replace(result, this.$key);
      else this.$current = replace(result, this.$current);
      return toBool(cell.get());
    }
    if ($mode === SPLIT) {
      const parts = (this.$current = replace(preg_split($pattern, subject, -1, $patternFlags), this.$current));
      return parts !== false && parts.size > 1;
    }
    const count = ($mode === GET_MATCH ? preg_match : preg_match_all)($pattern, subject, cell, $patternFlags);
    this.$current = replace(cell.get(), this.$current);
    return count !== false && count > 0;
  }

  accept(): boolean {
    this.$check();
    const subject = this.$flags & USE_KEY ? this.$key : this.$current;
    if (subject === undefined || (subject instanceof PhpArray && !(this.$flags & USE_KEY))) return false;
    return this.#transform(toStr(subject)) === !(this.$flags & INVERT_MATCH);
  }

  getMode(): number {
    this.$check();
    return this.$mode;
  }

  setMode(mode: number): void {
    this.$mode = modeArgument('RegexIterator::setMode', 1, mode);
    this.$check();
  }

  getFlags(): number {
    this.$check();
    return this.$flags;
  }

  setFlags(flags: number): void {
    this.$check();
    this.$flags = flags;
  }

  getRegex(): string {
    this.$check();
    return this.$pattern;
  }

  getPregFlags(): number {
    this.$check();
    return this.$patternFlags;
  }

  setPregFlags(flags: number): void {
    this.$check();
    this.$patternFlags = flags;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class RegexIterator',
    members: [
      'const int USE_KEY',
      'const int INVERT_MATCH',
      'const int MATCH',
      'const int GET_MATCH',
      'const int ALL_MATCHES',
      'const int SPLIT',
      'const int REPLACE',
      '?string $replacement = null',
      'function __construct(Iterator $iterator, string $pattern, int $mode = RegexIterator::MATCH, int $flags = 0, int $pregFlags = 0)',
      'tentative function accept(): bool',
      'tentative function getMode(): int',
      'tentative function setMode(int $mode): void',
      'tentative function getFlags(): int',
      'tentative function setFlags(int $flags): void',
      'tentative function getRegex(): string',
      'tentative function getPregFlags(): int',
      'tentative function setPregFlags(int $pregFlags): void',
    ],
  };
}

export class RecursiveRegexIterator extends RegexIterator {
  override accept(): boolean {
    return this.$current instanceof PhpArray ? this.$current.size > 0 : super.accept();
  }

  hasChildren(): boolean {
    return askWhether(this.$source, 'hasChildren');
  }

  getChildren(): PhpObject {
    return this.$childFilter(this.$pattern, this.$mode, this.$flags, this.$patternFlags);
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class RecursiveRegexIterator',
    interfaces: () => [RecursiveIterator],
    members: [
      'function __construct(RecursiveIterator $iterator, string $pattern, int $mode = RecursiveRegexIterator::MATCH, int $flags = 0, int $pregFlags = 0)',
      'tentative function accept(): bool',
      'tentative function hasChildren(): bool',
      'tentative function getChildren(): RecursiveRegexIterator',
    ],
  };
}
