import { release } from '../counting/counts.js';
import { Cleanup } from '../counting/cleanup.js';
import { mark, pinCleanup, temporaries, unwindToResult } from '../counting/temporaries.js';
import { Exit } from '../errors/reporting.js';
import type { ThrowableObject } from '../errors/throwables.js';
import { caught, chainThrown, swapInFlight } from '../errors/throwing.js';
import { lifecycle } from '../program/settings.js';

/** One run of a `try` that has a `finally`. It holds the exception that waits for the block to end. */
export class Finally extends Cleanup {
  private readonly height = mark();
  private waiting: ThrowableObject | null = null;
  /** What a destructor threw as a `return` left the `try`. */
  private late: unknown;
  private skipped = false;

  /** Notes what is leaving the `try`, and returns it to be thrown on. */
  interrupt(thrown: unknown): unknown {
    this.skipped = thrown instanceof Exit;
    return this.skipped ? thrown : (this.waiting = caught(thrown, this.height));
  }

  /** Whether the block runs. */
  begin(): boolean {
    if (this.skipped || lifecycle.crashed) return false;
    try {
      unwindToResult(this.height);
    } catch (thrown) {
      this.late = this.waiting = caught(thrown, this.height);
    }
    swapInFlight(null);
    pinCleanup(this);
    return true;
  }

  end(): void {
    temporaries.pop();
    swapInFlight(this.waiting);
    if (this.late !== undefined) throw this.late;
  }

  /** The block returned or threw instead of ending. */
  close(): void {
    if (this.waiting === null) return;
    const later = swapInFlight(null);
    if (later === null) release(this.waiting);
    else chainThrown(later, this.waiting);
  }
}
