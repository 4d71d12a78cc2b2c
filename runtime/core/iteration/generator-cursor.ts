import type { Generator } from '../control/generator.js';
import { release, retain } from '../counting/counts.js';
import { Ref } from '../values/reference.js';
import type { Slot, Value } from '../values/value.js';
import { Cursor } from './cursor.js';

export class GeneratorCursor extends Cursor {
  private started = false;

  constructor(readonly generator: Generator) {
    super();
    retain(generator);
  }

  next(): boolean {
    const { generator } = this;
    if (this.started) generator.$proceed();
    else {
      generator.rewind();
      this.started = true;
    }
    return generator.$coroutine !== null;
  }

  value(): Value {
    return this.generator.$leaf().$value();
  }

  key(): Value {
    return this.generator.$leaf().$key;
  }

  override ref(): Ref {
    const slot = this.generator.$leaf().$current;
    return slot instanceof Ref ? slot : new Ref(slot);
  }

  override held(): Slot[] {
    return [this.generator];
  }

  close(): void {
    release(this.generator);
  }
}
