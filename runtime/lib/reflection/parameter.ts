import { PhpArray } from '../../core/arrays/array.js';
import { constantNameIn, evaluateDefaultText } from '../../core/classes/declared-defaults.js';
import { NULL } from '../../core/classes/declared-type.js';
import type { ClassMeta, Details } from '../../core/classes/meta.js';
import { argumentError } from '../../core/errors/throwing.js';
import { Closure } from '../../core/functions/closure.js';
import type { ParameterInfo } from '../../core/functions/function-info.js';
import { PhpObject } from '../../core/objects/object.js';
import { toStr } from '../../core/values/conversions.js';
import { valueName } from '../../core/values/type-names.js';
import { float, isNumber, unbox, type Value } from '../../core/values/value.js';
import { reflectAttributes, type AttributeSite } from './attributes.js';
import { reflectClass, type ReflectionClass } from './classes.js';
import { isInvoker, namingScope, routineScope, type Routine } from './function-facts.js';
import { PARAMETER_MEMBERS } from './function-signatures.js';
import { describeParameter } from './function-text.js';
import { functionToReflect, methodToReflect, reflectFunction, type ReflectionFunctionAbstract } from './functions.js';
import { classToReflect, Mirror, mirrorMeta, reflectionError, ReflectionException } from './reflector.js';
import { reflectType, type ReflectionType } from './types.js';

interface PlacedParameter extends Routine {
  position: number;
}

/** With a spread, V8 would give each of these a class of its own. */
function placed({ fn, closure, via }: Routine, position: number): PlacedParameter {
  return { fn, closure, via, position };
}

function routineOf(subject: Value): Routine {
  if (typeof subject === 'string' || subject instanceof Closure) return functionToReflect(subject);
  if (subject instanceof PhpObject) return methodToReflect(subject, '__invoke');
  if (!(subject instanceof PhpArray)) {
    const complaint = `must be a string, an array(class, method), or a callable object, ${valueName(subject)} given`;
    throw argumentError('ReflectionParameter::__construct', 1, 'function', complaint, ReflectionException);
  }
  const [holder, name] = [subject.get(0), subject.get(1)];
  if (holder === undefined || name === undefined) {
    throw reflectionError('Expected array($object, $method) or array($classname, $method)');
  }
  return methodToReflect(holder instanceof PhpObject ? holder : toStr(holder), toStr(name));
}

export class ReflectionParameter extends Mirror<PlacedParameter> {
  name: string | undefined = undefined;

  get #parameter(): ParameterInfo {
    return this.$subject.fn.parameters[this.$subject.position];
  }

  get #details(): Details | undefined {
    return this.$subject.fn.details.parameters?.[this.$subject.position];
  }

  __construct(subject: Value, which: string | number): void {
    const routine = routineOf(subject);
    const { parameters } = routine.fn;
    if (typeof which === 'number' && which < 0) {
      throw argumentError('ReflectionParameter::__construct', 2, 'param', 'must be greater than or equal to 0');
    }
    const position = parameters.findIndex(({ name }, index) => which === name || which === index);
    if (position < 0) {
      throw reflectionError(
        `The parameter specified by its ${typeof which === 'number' ? 'offset' : 'name'} could not be found`,
      );
    }
    this.$reflect(placed(routine, position), [parameters[position].name], routine.closure);
  }

  __toString(): string {
    return describeParameter(this.$subject, this.$subject.position);
  }

  getName(): string {
    return this.#parameter.name;
  }

  isPassedByReference(): boolean {
    return this.#parameter.byRef;
  }

  canBePassedByValue(): boolean {
    return !this.#parameter.byRef || this.#parameter.prefersRef;
  }

  getDeclaringFunction(): ReflectionFunctionAbstract {
    return reflectFunction(this.$subject);
  }

  getDeclaringClass(): ReflectionClass | null {
    const scope = routineScope(this.$subject);
    return scope && reflectClass(scope);
  }

  getClass(): ReflectionClass | null {
    const name = this.#parameter.type?.classes[0]?.[0];
    if (name === undefined) return null;
    if (name !== 'self' && name !== 'parent') return reflectClass(classToReflect(name));
    const scope = routineScope(this.$subject);
    if (scope === null) throw reflectionError(`Parameter uses "${name}" as type but function is not a class member`);
    if (name === 'self') return reflectClass(scope);
    if (scope.parent !== null) return reflectClass(scope.parent);
    throw reflectionError('Parameter uses "parent" as type although class does not have a parent');
  }

  hasType(): boolean {
    return this.#parameter.type !== null;
  }

  getType(): ReflectionType | null {
    return reflectType(this.#parameter.type, namingScope(this.$subject.fn));
  }

  isArray(): boolean {
    return this.#parameter.type?.text.replace('?', '') === 'array';
  }

  isCallable(): boolean {
    return this.#parameter.type?.text.replace('?', '') === 'callable';
  }

  allowsNull(): boolean {
    return ((this.#parameter.type?.mask ?? NULL) & NULL) !== 0;
  }

  getPosition(): number {
    return this.$subject.position;
  }

  isOptional(): boolean {
    return this.$subject.position >= this.$subject.fn.requiredCount;
  }

  isDefaultValueAvailable(): boolean {
    const { defaultText } = this.#parameter;
    if (isInvoker(this.$subject)) return false;
    return this.isOptional() && defaultText !== undefined && !(this.$subject.fn.builtin && defaultText === 'UNKNOWN');
  }

  #defaultText(): string {
    if (!this.isDefaultValueAvailable()) throw reflectionError('Internal error: Failed to retrieve the default value');
    return this.#parameter.defaultText as string;
  }

  getDefaultValue(): Value {
    const text = this.#defaultText();
    const scope = routineScope(this.$subject);
    const initializer = this.#details?.value;
    if (initializer !== undefined) return initializer(scope?.type ?? null);
    const value = evaluateDefaultText(text, scope);
    return this.#parameter.unboxed && isNumber(value) ? float(unbox(value)) : value;
  }

  isDefaultValueConstant(): boolean {
    return this.getDefaultValueConstantName() !== null;
  }

  getDefaultValueConstantName(): string | null {
    return constantNameIn(this.#defaultText()) ?? null;
  }

  isVariadic(): boolean {
    return this.#parameter.variadic;
  }

  isPromoted(): boolean {
    return this.#parameter.promoted;
  }

  getAttributes(name?: string | null, flags?: number): PhpArray {
    const site: AttributeSite = {
      details: this.#details,
      target: 'parameter',
      scope: routineScope(this.$subject),
      unit: this.$subject.fn.unit,
    };
    return reflectAttributes('ReflectionParameter', site, name, flags);
  }

  static override readonly $meta: ClassMeta = /* @__PURE__ */ mirrorMeta(
    'class ReflectionParameter',
    PARAMETER_MEMBERS,
  );
}

export function reflectParameter(routine: Routine, position: number): ReflectionParameter {
  return new ReflectionParameter().$reflect(
    placed(routine, position),
    [routine.fn.parameters[position].name],
    routine.closure,
  );
}
