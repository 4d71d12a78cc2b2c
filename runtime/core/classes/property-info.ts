import { typeError } from '../errors/throwing.js';
import { FunctionInfo } from '../functions/function-info.js';
import { strictEquals } from '../operators/comparison.js';
import type { Constraint, Ref } from '../values/reference.js';
import { valueName } from '../values/type-names.js';
import type { Value } from '../values/value.js';
import type { ClassInfo } from './class-info.js';
import { coerce } from './coercion.js';
import { declaredType, type DeclaredType } from './declared-type.js';
import { splitDeclared, visibilityIn, type Body, type Details, type Visibility } from './meta.js';
import type { Scope } from '../objects/object.js';
import { usesHooks, usesReferences, usesTypedProperties } from '../program/features.js';

const MODIFIER =
  /^(?:(?:public|protected|private)(?:\(set\))?|static|readonly|final|abstract|promoted|virtual|unboxed)$/;

/** Whether a reference has ever been bound to a property that has a type. */
export let hasTypedReferences = false;

export class PropertyInfo implements Constraint {
  readonly name: string;
  readonly modifiers: readonly string[];
  readonly visibility: Visibility;
  /** Who may write it, when that is narrower than who may read it. */
  readonly setVisibility: Visibility | null;
  readonly type: DeclaredType | null;
  readonly isStatic: boolean;
  readonly isReadonly: boolean;
  /** The source text of a builtin's default. */
  readonly defaultText: string | undefined;
  /** The field that stores it. */
  key: string;
  /** Whether the field holds a float as a plain number. */
  unboxed: boolean;
  isVirtual: boolean;
  getHook: FunctionInfo | undefined;
  setHook: FunctionInfo | undefined;
  /** The class that first declared it, which decides who may reach a protected one. */
  origin: ClassInfo;
  /** Whether an ancestor has a private property of the same name. */
  hidesPrivate = false;
  /** The last scope that was found to have access. */
  lastReader: Scope | undefined = undefined;
  /** Whether a static property still waits for its default. */
  pending = false;

  constructor(
    readonly declaration: string,
    readonly details: Details,
    readonly owner: ClassInfo,
    bodyOf: (key: string, isStatic: boolean) => Body | undefined,
  ) {
    const [, head, name, defaultText] = /^(.*?) ?\$(\S+)(?: = (.*))?$/s.exec(declaration) ?? [];
    const words = head === '' ? [] : head.split(' ');
    const type = words.find((word) => !MODIFIER.test(word));
    this.name = name;
    this.modifiers = words;
    this.defaultText = defaultText ?? details.text;
    this.visibility = visibilityIn(words);
    this.type = type === undefined ? null : declaredType(type);
    this.isStatic = words.includes('static');
    this.isReadonly = words.includes('readonly');
    this.isVirtual = words.includes('virtual');
    const written = words.find((word) => word.endsWith('(set)'))?.slice(0, -5) as Visibility | undefined;
    const setVisibility = written ?? (this.isReadonly && this.visibility === 'public' ? 'protected' : null);
    this.setVisibility = setVisibility === this.visibility ? null : setVisibility;
    this.key = details.key ?? name;
    this.unboxed = type === 'float' || words.includes('unboxed');
    this.origin = owner;
    if (!usesHooks) return;
    for (const hook of details.hooks ?? []) {
      const [text, hookDetails] = splitDeclared(hook);
      const info = new FunctionInfo(text.replace(/\bset\(.*\)$/s, '$&: void'), hookDetails, owner);
      const kind = info.name;
      info.name = `$${name}::${kind}`;
      info.body = bodyOf(info.details.key ?? `${name}$${kind}`, false);
      if (kind === 'get') this.getHook = info;
      else this.setHook = info;
    }
  }

  /** `Cart::$owner` */
  get label(): string {
    return `${this.owner.label}::$${this.name}`;
  }

  /** The name with the visibility marks that `(array)` and `serialize` show. */
  get mangledName(): string {
    if (this.visibility === 'public') return this.name;
    return `\0${this.visibility === 'private' ? this.owner.name : '*'}\0${this.name}`;
  }

  get isAbstract(): boolean {
    return this.modifiers.includes('abstract') || this.owner.form === 'interface';
  }

  get isFinal(): boolean {
    return this.modifiers.includes('final') || this.setVisibility === 'private';
  }

  get typeText(): string {
    return this.type?.describe(null) ?? 'mixed';
  }

  private convert(value: Value, strict: boolean): Value | undefined {
    const { type } = this;
    return type === null || type.accepts(value, this.owner) ? value : coerce(value, type.mask, strict);
  }

  /** The value as the property's type accepts it. */
  check(value: Value, strict: boolean): Value {
    const converted = this.convert(value, strict);
    if (converted !== undefined) return converted;
    throw typeError(`Cannot assign ${valueName(value)} to property ${this.label} of type ${this.typeText}`);
  }

  admit(value: Value, cell: Ref, strict: boolean): Value {
    if (!usesReferences) return value;
    let result: Value | undefined;
    for (const property of cell.constraints as PropertyInfo[]) {
      const converted = property.convert(value, strict);
      const holder = `property ${property.label} of type ${property.typeText}`;
      if (converted === undefined) throw typeError(`Cannot assign ${valueName(value)} to reference held by ${holder}`);
      if (result !== undefined && result !== converted && !strictEquals(result, converted)) {
        throw typeError(
          `Cannot assign ${valueName(value)} to reference held by property ${this.label} of type ${this.typeText} ` +
            `and ${holder}, as this would result in an inconsistent type conversion`,
        );
      }
      result = converted;
    }
    return result ?? value;
  }

  /** Checks that the property may be bound to `cell`, converting the cell's value if nothing else types it. */
  checkBinding(cell: Ref, strict: boolean): void {
    if (!usesReferences) return;
    const value = cell.get();
    const checked = this.check(value, strict);
    if (Object.is(checked, value)) return;
    const other = cell.constraints?.[0] as PropertyInfo | undefined;
    if (other === undefined) return void cell.set(checked);
    throw typeError(
      `Reference with value of type ${valueName(value)} held by property ${other.label} of type ${other.typeText} ` +
        `is not compatible with property ${this.label} of type ${this.typeText}`,
    );
  }

  constrain(cell: Ref): void {
    if (!usesTypedProperties || this.type === null) return;
    (cell.constraints ??= []).push(this);
    hasTypedReferences = true;
  }

  unconstrain(cell: Ref): void {
    if (!usesReferences || !usesTypedProperties) return;
    const position = cell.constraints?.findIndex((other) => (other as PropertyInfo).key === this.key) ?? -1;
    if (position >= 0) cell.constraints?.splice(position, 1);
    if (cell.constraints?.length === 0) cell.constraints = null;
  }
}
