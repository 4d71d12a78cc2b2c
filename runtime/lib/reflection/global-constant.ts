import type { PhpArray } from '../../core/arrays/array.js';
import type { ClassMeta } from '../../core/classes/meta.js';
import { builtins } from '../../core/program/builtins.js';
import { constantKey, definedConstants, findConstant, type DefinedConstant } from '../../core/program/constants.js';
import type { Value } from '../../core/values/value.js';
import { extensionOf } from '../core/extensions.js';
import { reflectAttributes } from './attributes.js';
import { describeConstantValue } from './class-text.js';
import { reflectExtension, type ReflectionExtension } from './extension.js';
import { isDeprecated, Mirror, mirrorMeta, namespaceOf, reflectionError, shortNameOf } from './reflector.js';

export class ReflectionConstant extends Mirror<DefinedConstant> {
  name: string | undefined = undefined;

  __construct(name: string): void {
    const bare = name.replace(/^\\/, '');
    const value = findConstant(bare);
    if (value === undefined) throw reflectionError(`Constant "${name}" does not exist`);
    this.$reflect(
      definedConstants.get(constantKey(bare)) ?? {
        name: bare,
        value,
        details: { deprecated: builtins.deprecations.get(bare) },
      },
      [name],
    );
  }

  getName(): string {
    return this.$subject.name;
  }

  getNamespaceName(): string {
    return namespaceOf(this.$subject.name);
  }

  getShortName(): string {
    return shortNameOf(this.$subject.name);
  }

  getValue(): Value {
    return this.$subject.value;
  }

  isDeprecated(): boolean {
    return isDeprecated(this.$subject.details ?? {});
  }

  getFileName(): string | false {
    return this.$subject.file ?? false;
  }

  getExtension(): ReflectionExtension | null {
    return reflectExtension(this.getExtensionName());
  }

  getExtensionName(): string | false {
    return this.$subject.file === undefined && extensionOf('constant', this.$subject.name);
  }

  __toString(): string {
    const { name, value, file } = this.$subject;
    const flags = [file === undefined && 'persistent', this.isDeprecated() && 'deprecated'].filter(Boolean).join(', ');
    return `Constant [ ${flags && `<${flags}> `}${describeConstantValue(name, value)}\n`;
  }

  getAttributes(name?: string | null, flags?: number): PhpArray {
    const { details, file } = this.$subject;
    const unit = file === undefined ? undefined : { path: file };
    return reflectAttributes('ReflectionConstant', { details, target: 'constant', scope: null, unit }, name, flags);
  }

  static override readonly $meta: ClassMeta = /* @__PURE__ */ mirrorMeta('class ReflectionConstant', [
    'string $name',
    'function __construct(string $name)',
    'function getName(): string',
    'function getNamespaceName(): string',
    'function getShortName(): string',
    'function getValue(): mixed',
    'function isDeprecated(): bool',
    'function getFileName(): string|false',
    'function getExtension(): ?ReflectionExtension',
    'function getExtensionName(): string|false',
    'function __toString(): string',
    'function getAttributes(?string $name = null, int $flags = 0): array',
  ]);
}
