import { retain } from '../counting/counts.js';
import { error, typeError } from '../errors/throwing.js';
import { newCase } from '../objects/enum-cases.js';
import { fieldsOf } from '../objects/storage.js';
import { typeName } from '../values/type-names.js';
import type { Value } from '../values/value.js';
import type { ClassInfo } from './class-info.js';
import { coerce } from './coercion.js';
import { declaredType, STATIC, type DeclaredType } from './declared-type.js';
import { visibilityIn, type Details, type Visibility } from './meta.js';
import { usesEnums } from '../program/features.js';

let nesting = 0;

/** A class constant or an enum case. Without an initializer, its value is the static field of its name. */
export class ConstantInfo {
  readonly name: string;
  readonly visibility: Visibility;
  readonly isFinal: boolean;
  readonly isCase: boolean;
  readonly type: DeclaredType | null;
  private known: Value | undefined;
  evaluating = false;
  /** Whether another constant is waiting for it. The outermost one may be entered again, as by an autoloader. */
  private visited = false;

  constructor(
    readonly declaration: string,
    readonly details: Details,
    readonly owner: ClassInfo,
  ) {
    const words = declaration.split(' ');
    const keyword = words.findIndex((word) => word === 'const' || word === 'case');
    const modifiers = words.slice(0, keyword);
    this.name = words[words.length - 1];
    this.visibility = visibilityIn(modifiers);
    this.isFinal = modifiers.includes('final');
    this.isCase = words[keyword] === 'case';
    this.type = words.length - keyword > 2 ? declaredType(words[keyword + 1]) : null;
  }

  /** `Cart::MAX_PRICE` */
  get label(): string {
    return `${this.owner.label}::${this.name}`;
  }

  get value(): Value {
    return this.known !== undefined ? this.known : (this.known = retain(this.evaluate()));
  }

  private evaluate(): Value {
    const { details, owner } = this;
    if (!this.isCase && details.value === undefined) return fieldsOf(owner.type)[details.key ?? this.name] as Value;
    if (this.visited) throw error(`Cannot declare self-referencing constant self::${this.name}`);
    const wasEvaluating = this.evaluating;
    this.evaluating = true;
    this.visited = nesting++ > 0;
    try {
      const value = details.value?.(owner.type);
      if (this.known !== undefined) return this.known;
      if (usesEnums) if (this.isCase) return newCase(owner, this.name, value);
      return this.check(value ?? null);
    } finally {
      nesting--;
      this.visited = false;
      this.evaluating = wasEvaluating;
    }
  }

  private check(value: Value): Value {
    const { type, owner } = this;
    if (type === null || type.accepts(value, owner)) return value;
    if (type.mask & STATIC && value instanceof owner.type) return value;
    const converted = coerce(value, type.mask, true);
    if (converted !== undefined) return converted;
    throw typeError(`Cannot assign ${typeName(value)} to class constant ${this.label} of type ${type.describe(null)}`);
  }
}
