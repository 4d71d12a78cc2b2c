import { dictionary, list, PhpArray } from '../../core/arrays/array.js';
import { instanceOf } from '../../core/classes/linking.js';
import type { ClassMeta } from '../../core/classes/meta.js';
import { retain } from '../../core/counting/counts.js';
import { argumentError, error, exception, valueError } from '../../core/errors/throwing.js';
import { callMethod } from '../../core/objects/methods.js';
import { PhpObject } from '../../core/objects/object.js';
import { int, type Int } from '../../core/values/value.js';
import { pickKeys, shuffleElements, type Draw } from '../standard/arrays/random.js';
import { invalidData, numberOfBytes, type Engine } from './engines/engine.js';
import { Mt19937 } from './engines/mt19937.js';
import { Secure } from './engines/secure.js';
import { BrokenRandomEngineError } from './exceptions.js';
import { floatBetween, type IntervalBoundary } from './floats.js';
import { intBetween, nextLong, scaledBetween, wordUpTo, type BitSource } from './ranges.js';
import { secureSource } from './secure.js';

const MOST_ATTEMPTS = 50;

/** Draws from any engine. What is left of its last output is dropped, as in PHP. */
class EngineSource implements BitSource {
  constructor(private readonly engine: Engine) {}

  output(): string {
    const bytes = callMethod(this.engine, 'generate') as string;
    if (bytes === '') throw exception(BrokenRandomEngineError, 'A random engine must return a non-empty string');
    return bytes.slice(0, 8);
  }

  bytes(count: number): string {
    let bytes = '';
    while (bytes.length < count) bytes += this.output();
    return bytes.slice(0, count);
  }

  nextWord(): number {
    return Number(numberOfBytes(this.bytes(4)));
  }

  nextLong(): bigint {
    return numberOfBytes(this.bytes(8));
  }

  rejected(attempts: number): void {
    if (attempts <= MOST_ATTEMPTS) return;
    throw exception(
      BrokenRandomEngineError,
      `Failed to generate an acceptable random number in ${MOST_ATTEMPTS} attempts`,
    );
  }
}

function refusal(method: string, position: number, name: string, complaint: string): Error {
  return argumentError(`Random\\Randomizer::${method}`, position, name, complaint);
}

export class Randomizer extends PhpObject {
  engine!: Engine;

  __construct(engine: Engine | null = null): void {
    if (this.engine !== undefined) throw error('Cannot modify readonly property Random\\Randomizer::$engine');
    this.engine = retain(engine ?? new Secure());
  }

  get #bytes(): EngineSource {
    return new EngineSource(this.engine);
  }

  get #bits(): BitSource {
    const { engine } = this;
    return engine instanceof Mt19937 ? engine.$twister : engine instanceof Secure ? secureSource : this.#bytes;
  }

  get #draw(): Draw {
    const source = this.#bits;
    return (min, max) => min + wordUpTo(source, max - min);
  }

  nextInt(): Int {
    return int(numberOfBytes(this.#bytes.output()) >> 1n);
  }

  nextFloat(): number {
    return Number(nextLong(this.#bits) >> 11n) / 2 ** 53;
  }

  getFloat(min: number, max: number, boundary?: IntervalBoundary): number {
    if (!Number.isFinite(min)) throw refusal('getFloat', 1, 'min', 'must be finite');
    if (!Number.isFinite(max)) throw refusal('getFloat', 2, 'max', 'must be finite');
    const name = boundary?.name ?? 'ClosedOpen';
    const isClosed = name === 'ClosedClosed';
    if (isClosed ? max < min : max <= min) {
      throw refusal('getFloat', 2, 'max', `must be greater than ${isClosed ? 'or equal to ' : ''}argument #1 ($min)`);
    }
    const value = floatBetween(this.#bits, min, max, name.startsWith('Closed'), name.endsWith('Closed'));
    if (!Number.isNaN(value)) return value;
    throw valueError(
      'The given interval is empty, there are no floats between argument #1 ($min) and argument #2 ($max)',
    );
  }

  getInt(min: Int, max: Int): Int {
    if (max < min) throw refusal('getInt', 2, 'max', 'must be greater than or equal to argument #1 ($min)');
    const isLegacy = this.engine instanceof Mt19937 && this.engine.$twister.legacy;
    return (isLegacy ? scaledBetween : intBetween)(this.#bits, min, max);
  }

  getBytes(length: number): string {
    if (length < 1) throw refusal('getBytes', 1, 'length', 'must be greater than 0');
    return this.#bytes.bytes(length);
  }

  getBytesFromString(alphabet: string, length: number): string {
    if (alphabet === '') throw refusal('getBytesFromString', 1, 'string', 'must not be empty');
    if (length < 1) throw refusal('getBytesFromString', 2, 'length', 'must be greater than 0');
    let result = '';
    if (alphabet.length > 256) {
      for (const draw = this.#draw; result.length < length;) result += alphabet[draw(0, alphabet.length - 1)];
      return result;
    }
    const source = this.#bytes;
    const mask = 2 ** (32 - Math.clz32(alphabet.length - 1)) - 1;
    for (let failures = 0; result.length < length;) {
      const bytes = source.output();
      for (let at = 0; at < bytes.length && result.length < length; at++) {
        const byte = alphabet.charAt(bytes.charCodeAt(at) & mask);
        source.rejected((failures = byte === '' ? failures + 1 : 0));
        result += byte;
      }
    }
    return result;
  }

  shuffleArray(array: PhpArray): PhpArray {
    const copy = array.copy();
    shuffleElements(copy, this.#draw);
    return copy;
  }

  shuffleBytes(bytes: string): string {
    return this.shuffleArray(list([...bytes]))
      .toList()
      .join('');
  }

  pickArrayKeys(array: PhpArray, count: number): PhpArray {
    return list(pickKeys('Random\\Randomizer::pickArrayKeys', array, count, this.#draw));
  }

  __serialize(): PhpArray {
    return list([dictionary({ engine: this.engine })]);
  }

  __unserialize(data: PhpArray): void {
    const properties = data.size === 1 && data.get(0);
    const engine = properties instanceof PhpArray && properties.size === 1 && properties.get('engine');
    if (!instanceOf(engine, 'random\\engine') || this.engine !== undefined) throw invalidData(this);
    this.engine = retain(engine);
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'final class Random\\Randomizer',
    dynamicProperties: false,
    uncloneable: true,
    members: [
      'readonly Random\\Engine $engine',
      'function __construct(?Random\\Engine $engine = null)',
      'function nextInt(): int64',
      'function nextFloat(): float',
      'function getFloat(float $min, float $max, Random\\IntervalBoundary $boundary = Random\\IntervalBoundary::ClosedOpen): float',
      'function getInt(int64 $min, int64 $max): int64',
      'function getBytes(int $length): string',
      'function getBytesFromString(string $string, int $length): string',
      'function shuffleArray(array $array): array',
      'function shuffleBytes(string $bytes): string',
      'function pickArrayKeys(array $array, int $num): array',
      'function __serialize(): array',
      'function __unserialize(array $data): void',
    ],
  };
}
