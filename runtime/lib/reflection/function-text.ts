/** Functions and parameters as `__toString` prints them. */
import {
  extensionOfRoutine,
  isInvoker,
  namingScope,
  prototypeOf,
  routineScope,
  type Routine,
} from './function-facts.js';
import { methodModifiers, modifierNames } from './modifiers.js';
import { isDeprecated } from './reflector.js';
import { typeText } from './types.js';
import { describeExpression } from './value-text.js';

function describeDefault(routine: Routine, position: number): string {
  const { fn } = routine;
  const text = fn.parameters[position].defaultText as string;
  if (fn.builtin) return text === 'UNKNOWN' || isInvoker(routine) ? '<default>' : text;
  const details = fn.details.parameters?.[position];
  const initializer = details?.value;
  if (initializer === undefined) return text;
  return describeExpression(details?.text ?? text, () => initializer(routineScope(routine)?.type ?? null));
}

export function describeParameter(routine: Routine, position: number): string {
  const { fn } = routine;
  const { type, byRef, variadic, name } = fn.parameters[position];
  const isOptional = position >= fn.requiredCount;
  const declared = `${type ? `${typeText(type, namingScope(fn))} ` : ''}${byRef ? '&' : ''}${variadic ? '...' : ''}$${name}`;
  const initial = isOptional && !variadic ? ` = ${describeDefault(routine, position)}` : '';
  return `Parameter #${position} [ <${isOptional ? 'optional' : 'required'}> ${declared}${initial} ]`;
}

function describeOrigin(routine: Routine): string {
  const { fn, via } = routine;
  const prototype = prototypeOf(routine);
  const extension = extensionOfRoutine(fn);
  let origin = fn.builtin ? 'internal' : 'user';
  if (isDeprecated(fn.details)) origin += ', deprecated';
  if (extension && !isInvoker(routine)) origin += `:${extension}`;
  if (via !== null && fn.owner !== null) {
    const overridden = fn.owner.parent?.method(fn.name);
    if (fn.owner !== via) origin += `, inherits ${fn.owner.label}`;
    else if (overridden && overridden.visibility !== 'private') origin += `, overwrites ${overridden.owner?.label}`;
  }
  if (prototype !== undefined) origin += `, prototype ${prototype.owner?.label}`;
  return fn === fn.owner?.constructorMethod ? `${origin}, ctor` : origin;
}

export function describeRoutine(routine: Routine, indent: string): string {
  const { fn, closure, via } = routine;
  const { details } = fn;
  const isClosure = closure !== null && via === null;
  const isMethod = routineScope(routine) !== null;
  const words = modifierNames(methodModifiers(fn) & ~7);
  words.push(isMethod ? `${fn.visibility} method` : 'function', `${fn.returnsRef ? '&' : ''}${fn.name}`);
  const lines = details.doc === undefined ? [] : [details.doc];
  lines.push(
    `${isClosure ? 'Closure' : isMethod ? 'Method' : 'Function'} [ <${describeOrigin(routine)}> ${words.join(' ')} ] {`,
  );
  if (!fn.builtin) lines.push(`  @@ ${fn.unit?.path} ${details.line ?? 0} - ${details.endLine ?? 0}`);
  const bound = isClosure ? [...(details.uses ?? []), ...Object.keys(details.statics ?? {})] : [];
  if (bound.length > 0) {
    const variables = bound.map((name, position) => `      Variable #${position} [ $${name.replace('&', '')} ]`);
    lines.push('', `  - Bound Variables [${bound.length}] {`, ...variables, '  }');
  }
  if (fn.builtin || fn.parameters.length > 0 || fn.returnType !== null) {
    const parameters = fn.parameters.map((_, position) => `    ${describeParameter(routine, position)}`);
    lines.push('', `  - Parameters [${parameters.length}] {`, ...parameters, '  }');
  }
  if (fn.returnType !== null) {
    const kind = fn.modifiers.includes('tentative') ? 'Tentative return' : 'Return';
    lines.push(`  - ${kind} [ ${typeText(fn.returnType, namingScope(fn))} ]`);
  }
  return [...lines, '}'].map((line) => `${line && indent}${line}\n`).join('');
}
