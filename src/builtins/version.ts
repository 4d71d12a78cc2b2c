import type { PhpVersion } from '../parse/syntax.js';

/** The form of `settings.version`. */
export function versionNumber(version: PhpVersion): number {
  return Number(version.replace('.', '0'));
}
