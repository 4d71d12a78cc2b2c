/** PHP's own attributes. */
import { list } from '../../core/arrays/array.js';
import type { AttributeMeta, ClassMeta } from '../../core/classes/meta.js';
import { PhpObject } from '../../core/objects/object.js';
import { setProperty } from '../../core/objects/property-writes.js';

function appliesTo(targets: number): AttributeMeta[] {
  return [{ name: 'Attribute', args: () => list([targets]) }];
}

function markerMeta(name: string, targets: number, members = ['function __construct()']): ClassMeta {
  return { declaration: `final class ${name}`, dynamicProperties: false, attributes: appliesTo(targets), members };
}

export class Attribute extends PhpObject {
  static readonly TARGET_CLASS = 1;
  static readonly TARGET_FUNCTION = 2;
  static readonly TARGET_METHOD = 4;
  static readonly TARGET_PROPERTY = 8;
  static readonly TARGET_CLASS_CONSTANT = 16;
  static readonly TARGET_PARAMETER = 32;
  static readonly TARGET_CONSTANT = 64;
  static readonly TARGET_ALL = 127;
  static readonly IS_REPEATABLE = 128;

  flags: number | undefined = undefined;

  __construct(flags: number = Attribute.TARGET_ALL): void {
    this.flags = flags;
  }

  static override readonly $meta: ClassMeta = /* @__PURE__ */ markerMeta('Attribute', 1, [
    'const int TARGET_CLASS',
    'const int TARGET_FUNCTION',
    'const int TARGET_METHOD',
    'const int TARGET_PROPERTY',
    'const int TARGET_CLASS_CONSTANT',
    'const int TARGET_PARAMETER',
    'const int TARGET_CONSTANT',
    'const int TARGET_ALL',
    'const int IS_REPEATABLE',
    'int $flags',
    'function __construct(int $flags = Attribute::TARGET_ALL)',
  ]);
}

abstract class Marker extends PhpObject {
  __construct(): void {}
}

export class ReturnTypeWillChange extends Marker {
  static override readonly $meta: ClassMeta = /* @__PURE__ */ markerMeta('ReturnTypeWillChange', 4);
}

export class AllowDynamicProperties extends Marker {
  static override readonly $meta: ClassMeta = /* @__PURE__ */ markerMeta('AllowDynamicProperties', 1);
}

export class SensitiveParameter extends Marker {
  static override readonly $meta: ClassMeta = /* @__PURE__ */ markerMeta('SensitiveParameter', 32);
}

export class Override extends Marker {
  static override readonly $meta: ClassMeta = /* @__PURE__ */ markerMeta('Override', 12);
}

export class DelayedTargetValidation extends PhpObject {
  static override readonly $meta: ClassMeta = /* @__PURE__ */ markerMeta('DelayedTargetValidation', 127, []);
}

export class Deprecated extends PhpObject {
  message: string | null | undefined = undefined;
  since: string | null | undefined = undefined;

  __construct(message: string | null = null, since: string | null = null): void {
    setProperty(this, 'message', message, Deprecated);
    setProperty(this, 'since', since, Deprecated);
  }

  static override readonly $meta: ClassMeta = /* @__PURE__ */ markerMeta('Deprecated', 87, [
    'readonly ?string $message',
    'readonly ?string $since',
    'function __construct(?string $message = null, ?string $since = null)',
  ]);
}

export class NoDiscard extends PhpObject {
  message: string | null | undefined = undefined;

  __construct(message: string | null = null): void {
    setProperty(this, 'message', message, NoDiscard);
  }

  static override readonly $meta: ClassMeta = /* @__PURE__ */ markerMeta('NoDiscard', 6, [
    'readonly ?string $message',
    'function __construct(?string $message = null)',
  ]);
}
