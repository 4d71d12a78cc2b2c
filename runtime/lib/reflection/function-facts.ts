import { PhpArray } from '../../core/arrays/array.js';
import type { ClassInfo } from '../../core/classes/class-info.js';
import type { ConstantInfo } from '../../core/classes/constant-info.js';
import { originalOf } from '../../core/classes/inheritance/traits.js';
import { infoOf } from '../../core/classes/linking.js';
import type { PropertyInfo } from '../../core/classes/property-info.js';
import { Closure, closureVariables } from '../../core/functions/closure.js';
import { FunctionInfo } from '../../core/functions/function-info.js';
import { staticsOf } from '../../core/functions/static-variables.js';
import type { PhpObject } from '../../core/objects/object.js';
import { asciiLower } from '../../core/values/text.js';
import { extensionOf } from '../core/extensions.js';
import { reflectAttributes } from './attributes.js';
import { isDeprecated, Mirror, namespaceOf, shortNameOf } from './reflector.js';
import { reflectType, type ReflectionType } from './types.js';

/** A function, and the closure through which it was reached. */
export interface Routine {
  fn: FunctionInfo;
  closure: Closure | null;
  /** The class that a method was asked of, which may only have inherited it. */
  via: ClassInfo | null;
}

export function isClosureLiteral(fn: FunctionInfo): boolean {
  return fn.name.startsWith('{closure');
}

/** The class whose code the function is. */
export function routineScope({ fn, closure }: Routine): ClassInfo | null {
  return fn.owner ?? (closure?.$scope ? infoOf(closure.$scope) : null);
}

export function routineOfClosure(closure: Closure): Routine {
  const { fn, magicName } = closure.$callee;
  if (magicName === null) return { fn, closure, via: null };
  const declaration = `builtin ${fn.isStatic ? 'static ' : ''}function magic(mixed ...$arguments)`;
  return { fn: Object.assign(new FunctionInfo(declaration, {}, fn.owner), { name: magicName }), closure, via: null };
}

/** A method by name. A closure has an `__invoke` with its own signature. */
export function findRoutine(info: ClassInfo, name: string, object: PhpObject | string | null): Routine | undefined {
  if (object instanceof Closure && asciiLower(name) === '__invoke') {
    const { fn } = routineOfClosure(object);
    const signature = fn.declaration.slice(
      fn.declaration.indexOf('(', fn.declaration.indexOf(fn.name) + fn.name.length),
    );
    const parameters = fn.details.parameters;
    return {
      fn: new FunctionInfo(`function ${fn.returnsRef ? '&' : ''}__invoke${signature}`, { parameters }, info),
      closure: object,
      via: info,
    };
  }
  const fn = info.method(name);
  return fn && { fn, closure: null, via: info };
}

/** The root of a method's line. An inherited one may implement an interface of the class that inherits it. */
export function prototypeOf({ fn, via }: Routine): FunctionInfo | undefined {
  const added = via?.interfaces.filter((contract) => !fn.owner?.isA(contract)) ?? [];
  const promised = added.map((contract) => contract.method(fn.name)).findLast(Boolean);
  return promised ? (promised.prototype ?? promised) : fn.prototype;
}

/** Whether it is the `__invoke` that a closure appears to have. */
export function isInvoker({ fn }: Routine): boolean {
  return fn.name === '__invoke' && fn.owner?.type === Closure;
}

export function extensionOfRoutine({ builtin, owner, name }: FunctionInfo): string | false {
  if (!builtin || owner?.builtin === false) return false;
  return owner === null ? extensionOf('function', asciiLower(name)) : extensionOf('class', asciiLower(owner.name));
}

/** The part of `ReflectionFunctionAbstract` that needs no other reflector. */
export abstract class FunctionFacts extends Mirror<Routine> {
  name: string | undefined = undefined;

  get #fn(): FunctionInfo {
    return this.$subject.fn;
  }

  getName(): string {
    return this.#fn.name;
  }

  inNamespace(): boolean {
    return this.getNamespaceName() !== '';
  }

  getNamespaceName(): string {
    return isClosureLiteral(this.#fn) ? '' : namespaceOf(this.#fn.name);
  }

  getShortName(): string {
    return isClosureLiteral(this.#fn) ? this.#fn.name : shortNameOf(this.#fn.name);
  }

  isClosure(): boolean {
    const { closure, via } = this.$subject;
    return closure !== null && via === null;
  }

  isDeprecated(): boolean {
    return isDeprecated(this.#fn.details);
  }

  isInternal(): boolean {
    return this.#fn.builtin;
  }

  isUserDefined(): boolean {
    return !this.#fn.builtin;
  }

  isGenerator(): boolean {
    return this.#fn.modifiers.includes('generator');
  }

  isVariadic(): boolean {
    return this.#fn.variadic !== undefined;
  }

  isStatic(): boolean {
    return this.#fn.isStatic;
  }

  getClosureThis(): PhpObject | null {
    return this.$subject.closure?.$this ?? null;
  }

  getClosureUsedVariables(): PhpArray {
    const { closure, fn } = this.$subject;
    const used = new PhpArray();
    fn.details.uses?.forEach((name, position) => {
      const slot = closure?.$captured[position];
      if (slot !== undefined) used.setSlot(name.replace('&', ''), slot);
    });
    return used;
  }

  getStaticVariables(): PhpArray {
    const { closure, fn } = this.$subject;
    if (closure !== null && !closure.$isWrapper) return fn.builtin ? PhpArray.empty : closureVariables(closure);
    const variables = new PhpArray();
    for (const [name, initial] of Object.entries(fn.details.statics ?? {})) {
      const cell = staticsOf(fn.owner?.type ?? fn.unit ?? fn, asciiLower(fn.name)).get(name);
      variables.set(name, cell ? cell.get() : (initial?.(fn.owner?.type ?? null) ?? null));
    }
    return variables;
  }

  getDocComment(): string | false {
    return this.#fn.details.doc ?? false;
  }

  getFileName(): string | false {
    return !this.#fn.builtin && (this.#fn.unit?.path ?? false);
  }

  getStartLine(): number | false {
    return this.#fn.details.line ?? false;
  }

  getEndLine(): number | false {
    return this.#fn.details.endLine ?? false;
  }

  getExtensionName(): string | false {
    return extensionOfRoutine(this.#fn);
  }

  getNumberOfParameters(): number {
    return this.#fn.parameters.length;
  }

  getNumberOfRequiredParameters(): number {
    return this.#fn.requiredCount;
  }

  returnsReference(): boolean {
    return this.#fn.returnsRef;
  }

  hasReturnType(): boolean {
    return this.#fn.returnType !== null && !this.hasTentativeReturnType();
  }

  getReturnType(): ReflectionType | null {
    return this.hasReturnType() ? reflectType(this.#fn.returnType, namingScope(this.#fn)) : null;
  }

  hasTentativeReturnType(): boolean {
    return this.#fn.modifiers.includes('tentative');
  }

  getTentativeReturnType(): ReflectionType | null {
    return this.hasTentativeReturnType() ? reflectType(this.#fn.returnType) : null;
  }

  getAttributes(name?: string | null, flags?: number): PhpArray {
    const { details, unit, name: own } = this.#fn;
    const scope = routineScope(this.$subject);
    const target = this.#fn.owner === null ? 'function' : 'method';
    return reflectAttributes(
      'ReflectionFunctionAbstract',
      { details, target, scope, unit, isHook: own.startsWith('$') },
      name,
      flags,
    );
  }
}

/** The class in which a member's types were written. */
export function namingScope(member: FunctionInfo | PropertyInfo | ConstantInfo): ClassInfo | null {
  return originalOf(member).owner;
}
