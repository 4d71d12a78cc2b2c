import { dictionary, type PhpArray } from '../../core/arrays/array.js';
import { collectCycles, cycleStatus } from '../../core/counting/cycles.js';
import { suspectCount } from '../../core/counting/suspects.js';
import { setIni, settings } from '../../core/program/settings.js';
import { float } from '../../core/values/value.js';
import { monotonicNanoseconds } from '../../host/clock.js';

/** @php observer gc_collect_cycles(): int */
export function gc_collect_cycles(): number {
  return collectCycles();
}

/** @php observer gc_enabled(): bool */
export function gc_enabled(): boolean {
  return settings.collectsCycles;
}

/** @php observer gc_enable(): void */
export function gc_enable(): void {
  setIni('zend.enable_gc', '1');
}

/** @php observer gc_disable(): void */
export function gc_disable(): void {
  setIni('zend.enable_gc', '0');
}

/**
 * JavaScript's engine owns the memory, so there is no cache to give back.
 * @php gc_mem_caches(): int
 */
export function gc_mem_caches(): number {
  return 0;
}

/** @php observer gc_status(): array */
export function gc_status(): PhpArray {
  const { running, runs, collected, threshold } = cycleStatus;
  return dictionary({
    running,
    protected: false,
    full: false,
    runs,
    collected,
    threshold,
    buffer_size: 16384,
    roots: suspectCount(),
    application_time: float(monotonicNanoseconds() / 1e9),
    collector_time: float(0),
    destructor_time: float(0),
    free_time: float(0),
  });
}
