/** Facts about the file of the main script. */
import { includedPaths } from '../../../core/program/units.js';
import type { FileStatus } from '../../../host/disk.js';
import { statusOf } from '../files/status.js';
import { STREAM_URL_STAT_QUIET } from '../streams/constants.js';

function scriptStatus(fn: string): FileStatus | undefined {
  const [path = ''] = includedPaths;
  return statusOf(fn, path, STREAM_URL_STAT_QUIET);
}

/** @php getmyuid(): int|false */
export function getmyuid(): number | false {
  return scriptStatus('getmyuid')?.uid ?? false;
}

/** @php getmygid(): int|false */
export function getmygid(): number | false {
  return scriptStatus('getmygid')?.gid ?? false;
}

/** @php getmyinode(): int|false */
export function getmyinode(): number | false {
  return scriptStatus('getmyinode')?.ino ?? false;
}

/** @php getlastmod(): int|false */
export function getlastmod(): number | false {
  return scriptStatus('getlastmod')?.mtime ?? false;
}
