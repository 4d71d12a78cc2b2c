import { PhpArray } from '../../../core/arrays/array.js';
import { stringKey } from '../../../core/arrays/keys.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { utf8 } from '../../../core/values/text.js';
import { environmentVariables } from '../../../host/system.js';

let variables: Map<string, string> | undefined;

/** The program's own copy, so that `putenv` leaves the host's environment alone. */
export function environment(): Map<string, string> {
  return (variables ??= new Map(
    Object.entries(environmentVariables()).map(([name, text]) => [utf8(name), utf8(text ?? '')]),
  ));
}

/** @php getenv(?string $name = null, bool $local_only = false): array|string|false */
export function getenv(name: string | null = null, _localOnly = false): PhpArray | string | false {
  if (name !== null) return environment().get(name) ?? false;
  const all = new PhpArray();
  environment().forEach((text, key) => all.set(stringKey(key), text));
  return all;
}

/** @php putenv(string $assignment): bool */
export function putenv(assignment: string): boolean {
  const separator = assignment.indexOf('=');
  if (assignment === '' || separator === 0) throw argumentError('putenv', 1, 'assignment', 'must have a valid syntax');
  if (separator < 0) environment().delete(assignment);
  else environment().set(assignment.slice(0, separator), assignment.slice(separator + 1));
  return true;
}
