let origin: number | undefined;

/** Whole microseconds since 1970. */
export function wallMicroseconds(): number {
  const coarse = Date.now();
  const elapsed = performance.now();
  origin ??= performance.timeOrigin;
  // Only the monotonic clock is fine enough, and it does not follow when the system's clock is set.
  const drift = origin + elapsed - coarse;
  if (drift < -1 || drift > 2) origin = coarse - elapsed;
  return Math.floor((origin + elapsed) * 1000);
}

/** Whole nanoseconds since the program started. */
export function monotonicNanoseconds(): number {
  return Math.floor(performance.now() * 1e6);
}

/** Blocks the thread. */
export function pause(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  } catch {
    // A page's main thread may not wait, which leaves only spinning.
  }
  while (performance.now() < end);
}
