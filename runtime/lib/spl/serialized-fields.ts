/** The text of SPL's old `serialize` methods: serialized values with punctuation between them. */
import { PhpArray } from '../../core/arrays/array.js';
import { discarding } from '../../core/counting/counts.js';
import { exception } from '../../core/errors/throwing.js';
import { isInt, type Value } from '../../core/values/value.js';
import { withSerializer } from '../standard/serialization/serialize.js';
import { withUnserializer } from '../standard/serialization/unserialize.js';
import type { Unserializer } from '../standard/serialization/unserializer.js';
import { UnexpectedValueException } from './exceptions.js';

export function writeFields(compose: (write: (value: Value) => string) => string): string {
  return withSerializer((serializer) => compose((value) => discarding(value, serializer.write(value))));
}

class Fields {
  constructor(
    private readonly text: string,
    private readonly reader: Unserializer,
  ) {}

  damaged(): Error {
    return exception(UnexpectedValueException, `Error at offset ${this.reader.at} of ${this.text.length} bytes`);
  }

  skip(punctuation: string): boolean {
    return this.reader.eat(punctuation);
  }

  expect(punctuation: string): void {
    for (const char of punctuation) if (!this.skip(char)) throw this.damaged();
  }

  expectEnd(): void {
    if (this.reader.at < this.text.length) throw this.damaged();
  }

  /** `kinds` are the letters that it may begin with. */
  value(kinds?: string): Value {
    const value = kinds?.includes(this.text[this.reader.at]) === false ? undefined : this.reader.read();
    if (value === undefined) throw this.damaged();
    return value;
  }

  integer(): number {
    const value = this.value();
    if (!isInt(value)) throw this.damaged();
    return Number(value);
  }

  array(): PhpArray {
    const value = this.value();
    if (!(value instanceof PhpArray)) throw this.damaged();
    return value;
  }
}

export function readFields(fn: string, text: string, use: (fields: Fields) => void): void {
  withUnserializer(text, fn, (reader) => use(new Fields(text, reader)));
}
