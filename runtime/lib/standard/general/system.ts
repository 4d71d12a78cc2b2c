import { dictionary, list, type PhpArray } from '../../../core/arrays/array.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { utf8 } from '../../../core/values/text.js';
import { float } from '../../../core/values/value.js';
import { heapSize, loadAverages, processId, resourceUsage, systemNames, userName } from '../../../host/system.js';
import { PHP_SAPI } from '../../core/constants.js';
import { CONNECTION_NORMAL } from './constants.js';

/** @php php_sapi_name(): string|false */
export function php_sapi_name(): string | false {
  return PHP_SAPI;
}

/** @php php_uname(string $mode = "a"): string */
export function php_uname(mode = 'a'): string {
  if (mode.length !== 1) throw argumentError('php_uname', 1, 'mode', 'must be a single character');
  const { system, host, release, version, machine } = systemNames();
  const parts = [system, host, release, version, machine];
  const answer = mode === 'a' ? parts.join(' ') : parts['snrvm'.indexOf(mode)];
  if (answer !== undefined) return utf8(answer);
  throw argumentError('php_uname', 1, 'mode', 'must be one of "a", "m", "n", "r", "s", or "v"');
}

/** @php gethostname(): string|false */
export function gethostname(): string | false {
  return utf8(systemNames().host);
}

/** @php getmypid(): int|false */
export function getmypid(): number | false {
  return processId() ?? false;
}

/** @php get_current_user(): string */
export function get_current_user(): string {
  return utf8(userName());
}

/** @php sys_getloadavg(): array|false */
export function sys_getloadavg(): PhpArray | false {
  const averages = loadAverages();
  return averages !== undefined && list(averages.map(float));
}

/** @php getrusage(int $mode = 0): array|false */
export function getrusage(mode = 0): PhpArray | false {
  const usage = resourceUsage();
  if (usage === undefined) return false;
  const figures = Object.entries({
    oublock: usage.fsWrite,
    inblock: usage.fsRead,
    msgsnd: usage.ipcSent,
    msgrcv: usage.ipcReceived,
    maxrss: usage.maxRSS,
    ixrss: usage.sharedMemorySize,
    idrss: usage.unsharedDataSize,
    minflt: usage.minorPageFault,
    majflt: usage.majorPageFault,
    nsignals: usage.signalsCount,
    nvcsw: usage.voluntaryContextSwitches,
    nivcsw: usage.involuntaryContextSwitches,
    nswap: usage.swappedOut,
    'utime.tv_usec': usage.userCPUTime % 1e6,
    'utime.tv_sec': Math.floor(usage.userCPUTime / 1e6),
    'stime.tv_usec': usage.systemCPUTime % 1e6,
    'stime.tv_sec': Math.floor(usage.systemCPUTime / 1e6),
  });
  // Mode 1 asks about child processes, and a program cannot start any.
  return dictionary(Object.fromEntries(figures.map(([name, figure]) => [`ru_${name}`, mode === 1 ? 0 : figure])));
}

const peak = { used: 0, reserved: 0 };

/** @php memory_get_usage(bool $real_usage = false): int */
export function memory_get_usage(real = false): number {
  const { used, reserved } = heapSize();
  peak.used = Math.max(peak.used, used);
  peak.reserved = Math.max(peak.reserved, reserved);
  return real ? reserved : used;
}

/** @php memory_get_peak_usage(bool $real_usage = false): int */
export function memory_get_peak_usage(real = false): number {
  memory_get_usage();
  return real ? peak.reserved : peak.used;
}

/** @php memory_reset_peak_usage(): void */
export function memory_reset_peak_usage(): void {
  Object.assign(peak, heapSize());
}

/**
 * A command-line program has no client to lose.
 * @php connection_aborted(): int
 * @php connection_status(): int
 */
export function connection_status(): number {
  return CONNECTION_NORMAL;
}
