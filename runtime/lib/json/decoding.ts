import { PhpArray } from '../../core/arrays/array.js';
import { stringKey } from '../../core/arrays/keys.js';
import { discard } from '../../core/counting/counts.js';
import { argumentError } from '../../core/errors/throwing.js';
import { stdClass } from '../../core/objects/standard-classes.js';
import { dynamicProperties } from '../../core/objects/storage.js';
import type { Value } from '../../core/values/value.js';
import {
  JSON_ERROR_DEPTH,
  JSON_ERROR_INVALID_PROPERTY_NAME,
  JSON_ERROR_STATE_MISMATCH,
  JSON_ERROR_SYNTAX,
  JSON_INVALID_UTF8_IGNORE,
  JSON_OBJECT_AS_ARRAY,
} from './constants.js';
import { conclude } from './errors.js';
import { Scanner, Token } from './scanner.js';

const DEPTH_LIMIT = 2147483647;
/** The room on the stack of PHP's parser, which ends in a syntax error whatever depth was allowed. */
const PARSER_STACK = 10_000;

/** A list or object that is being read. They are chained, so that nesting takes none of JavaScript's stack. */
interface Level {
  outer: Level | null;
  closer: Token;
  /** As in PHP, it is made after its first member's value, which decides how objects are numbered. */
  container: PhpArray | stdClass | null;
  key: string;
  depth: number;
  /** How much of PHP's parser stack the enclosing levels take. */
  load: number;
}

class Decoder {
  error = 0;
  private level: Level | null = null;
  private readonly scanner: Scanner;

  constructor(
    text: string,
    private readonly flags: number,
    private readonly maxDepth: number,
    /** A validating decoder builds nothing. */
    private readonly builds: boolean,
  ) {
    this.scanner = new Scanner(text, flags);
  }

  private fail(code: number, value: Value = null): null {
    this.error = code;
    discard(value);
    for (let { level } = this; level !== null; level = level.outer) discard(level.container);
    return null;
  }

  private unexpected(token: Token, mayClose: boolean, value?: Value): null {
    if (token === Token.Invalid) return this.fail(this.scanner.error, value);
    const closesOther = mayClose && (token === Token.CloseList || token === Token.CloseObject);
    return this.fail(closesOther ? JSON_ERROR_STATE_MISMATCH : JSON_ERROR_SYNTAX, value);
  }

  private containerOf(level: Level): PhpArray | stdClass | null {
    if (level.container !== null || !this.builds) return level.container;
    const isArray = level.closer === Token.CloseList || this.flags & JSON_OBJECT_AS_ARRAY;
    return (level.container = isArray ? new PhpArray() : new stdClass());
  }

  /** Returns whether the key is allowed. */
  private add(level: Level, value: Value): boolean {
    const container = this.containerOf(level);
    if (container instanceof PhpArray) {
      if (level.closer === Token.CloseList) container.push(value);
      else container.set(stringKey(level.key), value);
    } else if (container !== null) {
      if (level.key.startsWith('\0')) return false;
      dynamicProperties(container).set(level.key, value);
    }
    return true;
  }

  private open(token: Token): Level {
    const outer = this.level;
    const taken = outer === null ? 0 : outer.load + (outer.closer === Token.CloseList ? 2 : 4);
    const load = taken + (outer?.container ? 2 : 0);
    const closer = token === Token.OpenList ? Token.CloseList : Token.CloseObject;
    return (this.level = { outer, closer, container: null, key: '', depth: (outer?.depth ?? 0) + 1, load });
  }

  decode(): Value {
    const { scanner } = this;
    let token = scanner.next();
    let isFirst = false;
    for (;;) {
      let { level } = this;
      let value: Value;
      if (isFirst && token === level?.closer) {
        value = this.containerOf(level);
        level = this.level = level.outer;
      } else {
        if (level?.closer === Token.CloseObject) {
          if (token !== Token.Text) return this.unexpected(token, isFirst);
          level.key = scanner.value as string;
          if ((token = scanner.next()) !== Token.Colon) return this.unexpected(token, false);
          token = scanner.next();
          isFirst = false;
        }
        if (token === Token.OpenList || token === Token.OpenObject) {
          level = this.open(token);
          if (level.depth >= this.maxDepth) return this.fail(JSON_ERROR_DEPTH);
          if (level.load + 4 >= PARSER_STACK) return this.fail(JSON_ERROR_SYNTAX);
          token = scanner.next();
          isFirst = true;
          continue;
        }
        if (token !== Token.Text && token !== Token.Literal) return this.unexpected(token, isFirst);
        ({ value } = scanner);
      }
      // Hands the value to its container, and on to the next for each that closes.
      for (; level !== null; level = this.level = level.outer) {
        if (!this.add(level, value)) return this.fail(JSON_ERROR_INVALID_PROPERTY_NAME, value);
        if ((token = scanner.next()) === Token.Comma) break;
        if (token !== level.closer) return this.unexpected(token, true);
        value = level.container;
      }
      token = scanner.next();
      if (level === null) return token === Token.End ? value : this.unexpected(token, false, value);
      isFirst = false;
    }
  }
}

function checkDepth(fn: string, position: number, depth: number): void {
  if (depth <= 0) throw argumentError(fn, position, 'depth', 'must be greater than 0');
  if (depth > DEPTH_LIMIT) throw argumentError(fn, position, 'depth', `must be less than ${DEPTH_LIMIT}`);
}

/** @php json_decode(string $json, ?bool $associative = null, int $depth = 512, int $flags = 0): mixed */
export function json_decode(json: string, associative: boolean | null = null, depth = 512, flags = 0): Value {
  conclude(0, flags);
  if (json !== '') checkDepth('json_decode', 3, depth);
  if (associative !== null) flags = associative ? flags | JSON_OBJECT_AS_ARRAY : flags & ~JSON_OBJECT_AS_ARRAY;
  const decoder = new Decoder(json, flags, depth, true);
  const value = decoder.decode();
  conclude(decoder.error, flags);
  return value;
}

/** @php json_validate(string $json, int $depth = 512, int $flags = 0): bool */
export function json_validate(json: string, depth = 512, flags = 0): boolean {
  if (flags !== 0 && flags !== JSON_INVALID_UTF8_IGNORE) {
    throw argumentError('json_validate', 3, 'flags', 'must be a valid flag (allowed flags: JSON_INVALID_UTF8_IGNORE)');
  }
  conclude(0, flags);
  if (json !== '') checkDepth('json_validate', 2, depth);
  const decoder = new Decoder(json, flags, depth, false);
  decoder.decode();
  conclude(decoder.error, flags);
  return decoder.error === 0;
}
