import { bcrypt } from '../../passwords/bcrypt.js';
import { beforeNul } from '../character-mask.js';
import { CRYPT_SALT_LENGTH } from '../constants.js';
import { desCrypt } from './des-crypt.js';
import { md5Crypt, shaCrypt } from './digest-crypt.js';

/** The hash under the scheme that `setting` names; `undefined` if it is malformed. */
export function cryptHash(password: string, setting: string): string | undefined {
  password = beforeNul(password);
  setting = beforeNul(setting.slice(0, CRYPT_SALT_LENGTH));
  if (setting.startsWith('$1$')) return md5Crypt(password, setting);
  if (/^\$[56]\$/.test(setting)) return shaCrypt(password, setting);
  return setting.startsWith('$2') ? bcrypt(password, setting) : desCrypt(password, setting);
}

/** @php crypt(string $string, string $salt): string @sensitive string */
export function crypt(password: string, setting: string): string {
  return cryptHash(password, setting) ?? (setting.startsWith('*0') ? '*1' : '*0');
}
