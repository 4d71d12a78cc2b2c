import { dictionary, list, PhpArray } from '../../core/arrays/array.js';
import type { ClassInfo } from '../../core/classes/class-info.js';
import { isLiteralText } from '../../core/classes/declared-defaults.js';
import { infoOf } from '../../core/classes/linking.js';
import { findAttribute, type AttributeMeta, type ClassMeta, type Details } from '../../core/classes/meta.js';
import { classNamed, findClass } from '../../core/classes/registry.js';
import { release, retain } from '../../core/counting/counts.js';
import { activeFrames, currentPosition, moveTo, tracing } from '../../core/errors/stack.js';
import { argumentError, error } from '../../core/errors/throwing.js';
import { argumentsFrom } from '../../core/functions/arguments.js';
import { constructorTarget, initialize } from '../../core/objects/construction.js';
import type { PhpObject } from '../../core/objects/object.js';
import type { SourceUnit } from '../../core/program/units.js';
import { asciiLower } from '../../core/values/text.js';
import { valueName } from '../../core/values/type-names.js';
import { isInt } from '../../core/values/value.js';
import { Mirror, mirrorMeta, reflectionError } from './reflector.js';
import { describeExpression } from './value-text.js';

/** The things that attributes are written on, in the order of their `Attribute::TARGET_` bits. */
const TARGETS = ['class', 'function', 'method', 'property', 'class constant', 'parameter', 'constant'] as const;

/** What some attributes are written on. */
export interface AttributeSite {
  details: Details | undefined;
  target: (typeof TARGETS)[number];
  scope: ClassInfo | null;
  unit: SourceUnit | undefined;
  isHook?: boolean;
}

interface PlacedAttribute {
  attribute: AttributeMeta;
  site: AttributeSite;
}

/** Why one of PHP's own attributes may not be here. Only `#[DelayedTargetValidation]` gets it past the compiler. */
function objection(name: string, { target, scope, isHook }: AttributeSite): string | undefined {
  if (name === 'NoDiscard' && isHook) return '#[\\NoDiscard] is not supported for property hooks';
  if (target !== 'class' || scope === null || scope.builtin) return undefined;
  const refusal = (noun: string): string => `Cannot apply #[\\${name}] to ${noun} ${scope.label}`;
  if (name === 'Deprecated') return scope.form === 'trait' ? undefined : refusal(scope.form);
  if (name !== 'Attribute' && name !== 'AllowDynamicProperties') return undefined;
  if (scope.form !== 'class') return refusal(scope.form);
  if (name === 'Attribute') return scope.isAbstract ? refusal('abstract class') : undefined;
  return scope.isReadonly ? refusal('readonly class') : undefined;
}

/** The flags that an attribute class gives in its `#[Attribute]`. */
function flagsOf(info: ClassInfo): number {
  const marker = findAttribute(info.meta, 'attribute');
  if (marker === undefined) throw error(`Attempting to use non-attribute class "${info.label}" as attribute`);
  const [flags = 127] = marker.args?.(info.type).toList() ?? [];
  if (!isInt(flags))
    throw error(`Attribute::__construct(): Argument #1 ($flags) must be of type int, ${valueName(flags)} given`);
  if (typeof flags !== 'number' || flags < 0 || flags > 255) throw error('Invalid attribute flags specified');
  return flags;
}

/** Runs a constructor as if it were called where the attribute is written. */
function atAttribute<T>({ attribute, site }: PlacedAttribute, step: () => T): T {
  if (!tracing || site.unit === undefined) return step();
  const outer = currentPosition();
  const frame = activeFrames().at(-1);
  if (frame !== undefined) frame.callsFromCode = true;
  moveTo({ file: site.unit.path, line: attribute.line ?? 0 });
  try {
    return step();
  } finally {
    moveTo(outer);
  }
}

export class ReflectionAttribute extends Mirror<PlacedAttribute> {
  static readonly IS_INSTANCEOF = 2;

  name: string | undefined = undefined;

  __construct(): never {
    throw reflectionError('Cannot directly instantiate ReflectionAttribute');
  }

  getName(): string {
    return this.$subject.attribute.name;
  }

  getTarget(): number {
    return 1 << TARGETS.indexOf(this.$subject.site.target);
  }

  isRepeated(): boolean {
    const { attribute, site } = this.$subject;
    const lowerName = asciiLower(attribute.name);
    return (
      site.details?.attributes?.some((other) => other !== attribute && asciiLower(other.name) === lowerName) ?? false
    );
  }

  getArguments(): PhpArray {
    const { attribute, site } = this.$subject;
    return attribute.args?.(site.scope?.type ?? null) ?? PhpArray.empty;
  }

  newInstance(): PhpObject {
    const { attribute, site } = this.$subject;
    const type = findClass(attribute.name);
    if (type === undefined) throw error(`Attribute class "${attribute.name}" not found`);
    const info = infoOf(type);
    const flags = flagsOf(info);
    if (!(flags & this.getTarget())) {
      const allowed = TARGETS.filter((_, bit) => flags & (1 << bit)).join(', ');
      throw error(`Attribute "${attribute.name}" cannot target ${site.target} (allowed targets: ${allowed})`);
    }
    if (!(flags & 128) && this.isRepeated()) throw error(`Attribute "${attribute.name}" must not be repeated`);
    const complaint = objection(info.name, site);
    if (complaint !== undefined) throw error(complaint);
    const args = retain(this.getArguments());
    try {
      const method = info.constructorMethod;
      if (method === undefined && args.size > 0) {
        throw error(`Attribute class ${info.label} does not have a constructor, cannot pass arguments`);
      }
      const { object } = constructorTarget(type, null);
      return atAttribute(this.$subject, () => initialize(object, argumentsFrom(args), site.unit?.strict));
    } finally {
      release(args);
    }
  }

  __toString(): string {
    const { attribute } = this.$subject;
    const { texts } = attribute;
    // The arguments may not be evaluable, and then their text is enough.
    const values = texts?.some(isLiteralText) === false ? undefined : [...this.getArguments()];
    const lines = (texts ?? values ?? []).map((_, position) => {
      const name = attribute.names?.[position] ?? (texts ? null : values?.[position][0]);
      const shown = describeExpression(texts?.[position] ?? '', () => values?.[position][1] ?? null);
      return `    Argument #${position} [ ${typeof name === 'string' ? `${name} = ` : ''}${shown} ]\n`;
    });
    if (lines.length === 0) return `Attribute [ ${attribute.name} ]\n`;
    return `Attribute [ ${attribute.name} ] {\n  - Arguments [${lines.length}] {\n${lines.join('')}  }\n}\n`;
  }

  static override readonly $meta: ClassMeta = /* @__PURE__ */ mirrorMeta('class ReflectionAttribute', [
    'const int IS_INSTANCEOF',
    'string $name',
    'function getName(): string',
    'function getTarget(): int',
    'function isRepeated(): bool',
    'function getArguments(): array',
    'reflective function newInstance(): object',
    'function __toString(): string',
    'private function __clone(): void',
    'private function __construct()',
  ]);
}

/** A builtin's deprecation, as the attribute that PHP shows for it. */
function impliedAttributes(details: Details | undefined): AttributeMeta[] {
  if (details?.deprecated === undefined) return [];
  const [, since, message] = /^(?: since ([^,]+))?(?:, (.*))?/s.exec(details.deprecated) ?? [];
  const given = Object.entries({ since, message }).filter(([, text]) => text !== undefined);
  return [{ name: 'Deprecated', args: () => dictionary(Object.fromEntries(given)) }];
}

/** The body of each `getAttributes`. `owner` is the class that declares that method. */
export function reflectAttributes(owner: string, site: AttributeSite, name: string | null = null, flags = 0): PhpArray {
  if (flags & ~ReflectionAttribute.IS_INSTANCEOF) {
    throw argumentError(`${owner}::getAttributes`, 2, 'flags', 'must be a valid attribute filter flag');
  }
  const base = name !== null && flags !== 0 ? infoOf(classNamed(name)) : undefined;
  const isWanted = (attribute: AttributeMeta): boolean => {
    if (base === undefined) return name === null || asciiLower(attribute.name) === asciiLower(name.replace(/^\\/, ''));
    const type = findClass(attribute.name);
    return type !== undefined && infoOf(type).isA(base);
  };
  const attributes = (site.details?.attributes ?? impliedAttributes(site.details)).filter(isWanted);
  return list(attributes.map((attribute) => new ReflectionAttribute().$reflect({ attribute, site }, [attribute.name])));
}
