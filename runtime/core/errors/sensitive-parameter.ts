import { PhpArray } from '../arrays/array.js';
import type { ClassMeta } from '../classes/meta.js';
import { replace } from '../counting/counts.js';
import { PhpObject } from '../objects/object.js';
import type { Value } from '../values/value.js';

/** Stands in a trace for an argument marked `#[SensitiveParameter]`. */
export class SensitiveParameterValue extends PhpObject {
  private value: Value = null;

  static $of(value: Value): SensitiveParameterValue {
    const wrapper = new SensitiveParameterValue();
    wrapper.__construct(value);
    return wrapper;
  }

  __construct(value: Value): void {
    this.value = replace(value, this.value);
  }

  getValue(): Value {
    return this.value;
  }

  __debugInfo(): PhpArray {
    return PhpArray.empty;
  }

  override $properties(): PhpArray {
    return new PhpArray();
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'final class SensitiveParameterValue',
    dynamicProperties: false,
    unserializable: true,
    members: [
      'private readonly mixed $value',
      'function __construct(mixed $value)',
      'function getValue(): mixed',
      'function __debugInfo(): array',
    ],
  };
}
