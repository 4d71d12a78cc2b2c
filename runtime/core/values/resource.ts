import type { Slot } from './value.js';

/** PHP's CLI spends the first numbers on the standard streams and the script. */
let lastId = 4;

/** A PHP resource. It is closed when its last reference goes. */
export abstract class Resource {
  $count = 0;
  closed = false;

  constructor(
    private readonly kind: string,
    readonly id = ++lastId,
  ) {}

  get type(): string {
    return this.closed ? 'Unknown' : this.kind;
  }

  close(): void {
    if (this.closed) return;
    try {
      this.onClose();
    } finally {
      this.closed = true;
    }
  }

  /** The counted values that the resource owns. */
  $held?(): readonly (Slot | undefined)[];

  protected abstract onClose(): void;
}
