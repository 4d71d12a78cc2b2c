import { list, PhpArray } from '../../core/arrays/array.js';
import { infoOf } from '../../core/classes/linking.js';
import type { ClassMeta } from '../../core/classes/meta.js';
import { PhpTypeError } from '../../core/errors/throwables.js';
import { argumentError, error } from '../../core/errors/throwing.js';
import { PhpObject } from '../../core/objects/object.js';
import { Stringable } from '../../core/objects/standard-classes.js';
import { deref } from '../../core/values/reference.js';
import { isInt, type Int, type Slot, type Value } from '../../core/values/value.js';
import { tokenName } from './functions.js';
import { forEachToken, isIgnorable } from './token-stream.js';

function initialized<T extends Value>(slot: Slot | undefined, name: string): T {
  if (slot === undefined) throw error(`Typed property PhpToken::$${name} must not be accessed before initialization`);
  return deref(slot) as T;
}

function isKind(token: PhpToken, kind: Value, complaint: string): boolean {
  if (typeof kind === 'string') return initialized(token.text, 'text') === kind;
  if (isInt(kind)) return initialized(token.id, 'id') === kind;
  throw argumentError('PhpToken::is', 1, 'kind', complaint, PhpTypeError);
}

export class PhpToken extends PhpObject {
  // Typed properties without defaults: `undefined` until they are assigned.
  id: Int = undefined!;
  text: string = undefined!;
  line: Int = undefined!;
  pos: Int = undefined!;

  static tokenize(code: string, flags = 0): PhpArray {
    const { isAbstract, label } = infoOf(this);
    if (isAbstract) throw error(`Cannot instantiate abstract class ${label}`);
    const tokens: Value[] = [];
    forEachToken(code, flags, (id, text, line, offset) => {
      const token = new this();
      token.id = id;
      token.text = text;
      token.line = line;
      token.pos = offset;
      tokens.push(token);
    });
    return list(tokens);
  }

  __construct(id: Int, text: string, line: Int = -1, pos: Int = -1): void {
    this.id = id;
    this.text = text;
    this.line = line;
    this.pos = pos;
  }

  is(kind: Value): boolean {
    if (!(kind instanceof PhpArray)) return isKind(this, kind, 'must be of type string|int|array');
    return kind.toList().some((entry) => isKind(this, entry, 'must only have elements of type string or int'));
  }

  isIgnorable(): boolean {
    return isIgnorable(initialized(this.id, 'id'));
  }

  getTokenName(): string | null {
    const id = Number(initialized<Int>(this.id, 'id'));
    return id < 256 ? String.fromCharCode(id & 255) : (tokenName(id) ?? null);
  }

  __toString(): string {
    return initialized(this.text, 'text');
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class PhpToken',
    interfaces: () => [Stringable],
    members: [
      'int $id',
      'string $text',
      'int $line',
      'int $pos',
      'static function tokenize(string $code, int $flags = 0): array',
      'final function __construct(int64 $id, string $text, int64 $line = -1, int64 $pos = -1)',
      'function is($kind): bool',
      'function isIgnorable(): bool',
      'function getTokenName(): ?string',
      'function __toString(): string',
    ],
  };
}
