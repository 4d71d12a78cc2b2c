import { dictionary, list, PhpArray } from '../../../core/arrays/array.js';
import { warn } from '../../../core/errors/reporting.js';
import { argumentError, valueError } from '../../../core/errors/throwing.js';
import { toInt } from '../../../core/values/conversions.js';
import type { Int } from '../../../core/values/value.js';
import { secureBytes } from '../../../host/entropy.js';
import { hash_equals } from '../../hash/equality.js';
import { bcrypt, encodeBcrypt } from './bcrypt.js';
import { PASSWORD_BCRYPT, PASSWORD_BCRYPT_DEFAULT_COST } from './constants.js';

type Algorithm = string | Int | null;

/** Before PHP 7.4 the algorithms had numbers. */
function isBcrypt(algorithm: Algorithm): boolean {
  return algorithm === null || algorithm === PASSWORD_BCRYPT || algorithm === 0 || algorithm === 1;
}

function wantedCost(options: PhpArray): Int {
  const cost = options.get('cost');
  return cost === undefined ? PASSWORD_BCRYPT_DEFAULT_COST : toInt(cost);
}

function costOf(hash: string): number | undefined {
  return hash.length === 60 && hash.startsWith('$2y$') ? parseInt(hash.slice(4), 10) || 0 : undefined;
}

/** @php password_hash(string $password, string|int|null $algo, array $options = []): string @sensitive password */
export function password_hash(password: string, algorithm: Algorithm, options = PhpArray.empty): string {
  if (!isBcrypt(algorithm))
    throw argumentError('password_hash', 2, 'algo', 'must be a valid password hashing algorithm');
  if (password.includes('\0')) throw valueError('Bcrypt password must not contain null character');
  const cost = wantedCost(options);
  if (cost < 4 || cost > 31) throw valueError(`Invalid bcrypt cost parameter specified: ${cost}`);
  if (options.has('salt')) {
    warn('password_hash(): The "salt" option has been ignored, since providing a custom salt is no longer supported');
  }
  return bcrypt(password, `$2y$${String(cost).padStart(2, '0')}$${encodeBcrypt(secureBytes(16))}`) as string;
}

/** @php password_verify(string $password, string $hash): bool @sensitive password */
export function password_verify(password: string, hash: string): boolean {
  const computed = bcrypt(password, hash);
  return computed !== undefined && hash_equals(computed, hash);
}

/** @php password_needs_rehash(string $hash, string|int|null $algo, array $options = []): bool */
export function password_needs_rehash(hash: string, algorithm: Algorithm, options = PhpArray.empty): boolean {
  if (isBcrypt(algorithm)) return costOf(hash) !== wantedCost(options);
  warn(`password_needs_rehash(): Unknown password hashing algorithm: ${algorithm}`);
  return false;
}

/** @php password_get_info(string $hash): array */
export function password_get_info(hash: string): PhpArray {
  const cost = costOf(hash);
  if (cost === undefined) return dictionary({ algo: null, algoName: 'unknown', options: PhpArray.empty });
  return dictionary({ algo: PASSWORD_BCRYPT, algoName: 'bcrypt', options: dictionary({ cost }) });
}

/** @php password_algos(): array */
export function password_algos(): PhpArray {
  return list([PASSWORD_BCRYPT]);
}
