/** What an old version says about itself. */
import { settings } from '../../core/program/settings.js';
import { extension_loaded } from '../core/extensions.js';

/** @php old const PHP_MAJOR_VERSION */
export function majorVersion(): number {
  return Math.floor(settings.version / 100);
}

/** @php old const PHP_MINOR_VERSION */
export function minorVersion(): number {
  return settings.version % 100;
}

/**
 * The last release of its line.
 * @php old const PHP_RELEASE_VERSION
 */
export function releaseVersion(): number {
  return settings.version < 700 ? 40 : 33;
}

/** @php old const PHP_VERSION_ID */
export function versionId(): number {
  return settings.version * 100 + releaseVersion();
}

/** @php old const PHP_VERSION */
export function versionText(): string {
  return `${majorVersion()}.${minorVersion()}.${releaseVersion()}`;
}

/** @php old const E_ALL */
export const OLD_E_ALL = 32767;

/** @php old phpversion(?string $extension = null): string|false */
export function oldPhpversion(extension: string | null = null): string | false {
  return (extension === null || extension_loaded(extension)) && versionText();
}
