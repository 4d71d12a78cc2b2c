import type { ClassMeta } from '../../../core/classes/meta.js';
import { PhpObject } from '../../../core/objects/object.js';
import {
  DATE_ATOM,
  DATE_COOKIE,
  DATE_ISO8601,
  DATE_ISO8601_EXPANDED,
  DATE_RFC822,
  DATE_RFC850,
  DATE_RFC1036,
  DATE_RFC1123,
  DATE_RFC7231,
  DATE_RFC2822,
  DATE_RFC3339,
  DATE_RFC3339_EXTENDED,
  DATE_RSS,
  DATE_W3C,
} from '../constants.js';
import { WAKEUP } from './state.js';

export abstract class DateTimeInterface extends PhpObject {
  static readonly ATOM = DATE_ATOM;
  static readonly COOKIE = DATE_COOKIE;
  static readonly ISO8601 = DATE_ISO8601;
  static readonly ISO8601_EXPANDED = DATE_ISO8601_EXPANDED;
  static readonly RFC822 = DATE_RFC822;
  static readonly RFC850 = DATE_RFC850;
  static readonly RFC1036 = DATE_RFC1036;
  static readonly RFC1123 = DATE_RFC1123;
  static readonly RFC7231 = DATE_RFC7231;
  static readonly RFC2822 = DATE_RFC2822;
  static readonly RFC3339 = DATE_RFC3339;
  static readonly RFC3339_EXTENDED = DATE_RFC3339_EXTENDED;
  static readonly RSS = DATE_RSS;
  static readonly W3C = DATE_W3C;

  static override readonly $meta: ClassMeta = {
    declaration: 'interface DateTimeInterface',
    members: [
      'const string ATOM',
      'const string COOKIE',
      'const string ISO8601',
      'const string ISO8601_EXPANDED',
      'const string RFC822',
      'const string RFC850',
      'const string RFC1036',
      'const string RFC1123',
      [
        'const string RFC7231',
        { deprecated: ' since 8.5, as this format ignores the associated timezone and always uses GMT' },
      ],
      'const string RFC2822',
      'const string RFC3339',
      'const string RFC3339_EXTENDED',
      'const string RSS',
      'const string W3C',
      'tentative function format(string $format): string',
      'tentative function getTimezone(): DateTimeZone|false',
      'tentative function getOffset(): int',
      'tentative function getTimestamp(): int64',
      'function getMicrosecond(): int',
      'tentative function diff(DateTimeInterface $targetObject, bool $absolute = false): DateInterval',
      WAKEUP,
      'function __serialize(): array',
      'function __unserialize(array $data): void',
    ],
  };
}
