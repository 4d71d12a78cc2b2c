import type { FunctionInfo } from '../functions/function-info.js';
import type { PhpClass, PhpObject } from '../objects/object.js';
import { asciiLower } from '../values/text.js';
import { printedName } from '../values/type-names.js';
import type { ConstantInfo } from './constant-info.js';
import { type ClassMeta, type Body } from './meta.js';
import type { PropertyInfo } from './property-info.js';

export type ClassForm = 'class' | 'interface' | 'trait' | 'enum';

/** Names given by `class_alias`, in lower case. */
export const classAliases = /* @__PURE__ */ new Map<string, ClassInfo>();

const SPELLING_LIMIT = 512;

/** A linked class. Its tables hold inherited members too, in PHP's order. */
export class ClassInfo {
  readonly name: string;
  /** The name as messages print it. */
  readonly label: string;
  readonly form: ClassForm;
  readonly modifiers: readonly string[];
  readonly isAbstract: boolean;
  readonly backingType: string | null;
  readonly builtin: boolean;

  /** Every interface, direct or inherited. */
  readonly interfaces: ClassInfo[] = [];
  /** Those that the declaration names. */
  directInterfaces: readonly ClassInfo[] = [];
  readonly traits: ClassInfo[] = [];
  /** Lower-case names of the class, its ancestors and its interfaces. */
  readonly lineage = new Set<string>();

  readonly constants = new Map<string, ConstantInfo>();
  /** Static and instance properties by name. An ancestor's private one is here unless a later one hides it. */
  readonly properties = new Map<string, PropertyInfo>();
  /** Every instance property, hidden and virtual ones too, in storage order. */
  slots: PropertyInfo[] = [];
  typedSlots: PropertyInfo[] = [];
  /** Those that may hold a reference, and those that may hold something else that is counted. */
  referableSlots: PropertyInfo[] = [];
  countedSlots: PropertyInfo[] = [];
  /** Whether its objects have a `$held`. */
  holdsMore = false;
  /** By lower-case name. */
  readonly methods = new Map<string, FunctionInfo>();
  /** The methods asked for so far, by the name as it was written. */
  private readonly spellings = new Map<string, FunctionInfo | null>();

  /** The properties that are nothing but a field, whoever may reach them: no hooks, not static, hiding no private one. */
  readonly fields = new Map<string, PropertyInfo>();

  /** By the number of a `DeclaredType`: whether that takes its objects. */
  readonly verdicts: (boolean | undefined)[] = [];
  /** By the number of a `FieldSite`: whether that may read its field. */
  readonly openFields: (boolean | undefined)[] = [];

  isComplete = false;
  constructorMethod: FunctionInfo | undefined;
  destructor: FunctionInfo | undefined;
  /** The destructor's body, if anyone may call it and nothing else has to run. */
  plainDestructor: Body | undefined;
  /** Its own `$copyFields` and `$dismantle`. An heir's objects have other fields. */
  copyFields: PhpObject['$copyFields'];
  dismantle: PhpObject['$dismantle'];
  /** `__get` and `__set`. */
  getter: FunctionInfo | undefined;
  setter: FunctionInfo | undefined;
  /** `__toString` */
  declare stringifier: FunctionInfo | undefined;
  /** Whether it is `ArrayAccess`. */
  hasElements = false;
  /** `offsetGet` and `offsetSet`, where their bodies take any values as they are. */
  plainOffsetGet: FunctionInfo | undefined;
  plainOffsetSet: FunctionInfo | undefined;
  declare plainOffsetExists: FunctionInfo | undefined;
  /** `getIterator`, where that is a generator and decides what `foreach` gets. */
  generatorBody: Body | undefined;
  /** Whether its objects have undeclared properties and nothing else, as those of `stdClass` do. */
  isBare = false;
  /** Whether a builtin answers for its properties. */
  overridesProperties = false;
  /** Whether anything has to run before an instance is freed. */
  destructs = false;
  /** Whether `evaluateInitializers` has run. */
  initialized = false;
  dynamicProperties: boolean | undefined;
  uncloneable = false;
  unserializable = false;

  constructor(
    readonly type: PhpClass,
    readonly meta: ClassMeta,
    readonly parent: ClassInfo | null,
  ) {
    const [, modifiers, form, name, backingType] =
      /^(.*?)\b(class|interface|trait|enum) (.*?)(?:: (int|string))?$/s.exec(meta.declaration) ?? [];
    this.name = name;
    this.label = printedName(name);
    this.form = form as ClassForm;
    this.modifiers = modifiers.split(' ');
    this.isAbstract = this.modifiers.includes('abstract');
    this.backingType = backingType ?? null;
    this.builtin = meta.unit === undefined;
    this.lineage.add(asciiLower(name));
  }

  get isFinal(): boolean {
    return this.form === 'enum' || this.modifiers.includes('final');
  }

  get isReadonly(): boolean {
    return this.modifiers.includes('readonly');
  }

  get isAnonymous(): boolean {
    return this.name !== this.label;
  }

  /** `instanceof` between classes. */
  isA(other: ClassInfo): boolean {
    if (other.form === 'interface') return this === other || this.interfaces.includes(other);
    return this === other || (this.parent !== null && this.parent.isA(other));
  }

  /** `instanceof` with a lower-case name. */
  isNamed(lowerName: string): boolean {
    if (this.lineage.has(lowerName)) return true;
    const aliased = classAliases.get(lowerName);
    return aliased !== undefined && this.isA(aliased);
  }

  /** A method by its name in any case. */
  method(name: string): FunctionInfo | undefined {
    let method = this.spellings.get(name);
    if (method === undefined) {
      method = this.methods.get(asciiLower(name)) ?? null;
      // A miss is only certain once the class is complete, and names can be computed without end.
      if (method !== null || (this.isComplete && this.spellings.size < SPELLING_LIMIT))
        this.spellings.set(name, method);
    }
    return method ?? undefined;
  }
}
