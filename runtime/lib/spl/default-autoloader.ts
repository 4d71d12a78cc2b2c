/** The loader that `spl_autoload_register` uses when it is given none. */
import { findClass } from '../../core/classes/registry.js';
import { discard } from '../../core/counting/counts.js';
import { currentPosition } from '../../core/errors/stack.js';
import { include, resolveInclude } from '../../core/program/includes.js';
import { Variables } from '../../core/program/variables.js';
import { asciiLower } from '../../core/values/text.js';

let defaultExtensions = '.inc,.php';

/** @php spl_autoload(string $class, ?string $file_extensions = null): void */
export function spl_autoload(name: string, extensions: string | null = null): void {
  const { file } = currentPosition();
  const stem = asciiLower(name).replaceAll('\\', '/');
  for (const extension of (extensions ?? defaultExtensions).match(/[^,]*,|[^,]+/g) ?? []) {
    const path = resolveInclude(stem + extension.replace(',', ''), file);
    if (path === undefined) continue;
    const variables = new Variables();
    try {
      discard(include('require_once', path, variables, { path: file }));
    } finally {
      variables.close();
    }
    if (findClass(name, false) !== undefined) return;
  }
}

/** @php spl_autoload_extensions(?string $file_extensions = null): ?string */
export function spl_autoload_extensions(extensions: string | null = null): string | null {
  if (extensions === null) return defaultExtensions;
  defaultExtensions = extensions;
  return null;
}
