/** Whether a method may stand in for another. */
import { PhpArray } from '../../arrays/array.js';
import { findAttribute } from '../meta.js';
import type { FunctionInfo } from '../../functions/function-info.js';
import { settings } from '../../program/settings.js';
import { toStr } from '../../values/conversions.js';
import type { ClassInfo } from '../class-info.js';
import { constantNameIn, isLiteralText } from '../declared-defaults.js';
import { MIXED } from '../declared-type.js';
import { refuse, type Inspection, type Verdict } from './inspection.js';
import { allOf, isSubtype } from './variance.js';

/** A trait's method is judged as a member of the class that uses the trait. */
function scopeOf(method: FunctionInfo, { info }: Inspection): ClassInfo {
  return method.owner === null || method.owner.form === 'trait' ? info : method.owner;
}

function describeDefault(method: FunctionInfo, position: number, scope: ClassInfo): string {
  const text = method.parameters[position].defaultText ?? '';
  if (method.builtin) return text === 'UNKNOWN' ? '<default>' : text;
  if (!isLiteralText(text)) return constantNameIn(text) ?? '<expression>';
  const value = method.details.parameters?.[position]?.value?.(scope.type);
  if (value === undefined || value === null || typeof value === 'boolean') return text;
  if (value instanceof PhpArray) return value.size === 0 ? '[]' : '[...]';
  return typeof value === 'string' ? `'${value.slice(0, 10)}${value.length > 10 ? '...' : ''}'` : toStr(value);
}

function describeSignature(method: FunctionInfo, scope: ClassInfo): string {
  const parameters = method.parameters.map(({ type, byRef, variadic, name }, position) => {
    const text = `${type ? `${type.describe(scope)} ` : ''}${byRef ? '&' : ''}${variadic ? '...' : ''}$${name}`;
    if (variadic || position < method.requiredCount) return text;
    return `${text} = ${describeDefault(method, position, scope)}`;
  });
  const result = method.returnType ? `: ${method.returnType.describe(scope)}` : '';
  return `${method.returnsRef ? '& ' : ''}${method.label}(${parameters.join(', ')})${result}`;
}

function parametersFit(inspection: Inspection, child: FunctionInfo, parent: FunctionInfo): Verdict {
  if (child.requiredCount > parent.requiredCount || (parent.returnsRef && !child.returnsRef)) return false;
  if (parent.variadic && !child.variadic) return false;
  let verdict: Verdict = true;
  for (let position = 0; position < Math.max(child.parameters.length, parent.parameters.length); position++) {
    const [own, inherited] = [child.parameterAt(position), parent.parameterAt(position)];
    if (inherited === undefined) continue;
    if (own === undefined || own.byRef !== inherited.byRef) return false;
    if (own.type === null || own.type.mask === MIXED) continue;
    if (inherited.type === null) return false;
    const fit = isSubtype(
      inspection,
      { type: inherited.type, scope: scopeOf(parent, inspection) },
      { type: own.type, scope: scopeOf(child, inspection) },
    );
    if (fit === false) return false;
    if (fit === undefined) verdict = undefined;
  }
  return verdict;
}

function resultFits(inspection: Inspection, child: FunctionInfo, parent: FunctionInfo): Verdict {
  if (parent.returnType === null) return true;
  if (child.returnType === null) return false;
  return isSubtype(
    inspection,
    { type: child.returnType, scope: scopeOf(child, inspection) },
    { type: parent.returnType, scope: scopeOf(parent, inspection) },
  );
}

export function checkSignature(inspection: Inspection, child: FunctionInfo, parent: FunctionInfo): void {
  // Older versions only warned, and knew no builtin's return type.
  if (settings.version < 800) return;
  let isOnlyResult = false;
  const test = (): Verdict => {
    const parameters = parametersFit(inspection, child, parent);
    const result = parameters !== false && resultFits(inspection, child, parent);
    isOnlyResult = parameters === true;
    return parameters === undefined && parent.modifiers.includes('tentative') ? undefined : allOf([parameters, result]);
  };
  inspection.demand(test, (missing) => {
    const [own, inherited] = [child, parent].map((method) => describeSignature(method, scopeOf(method, inspection)));
    const position = inspection.positionOf(child);
    if (missing !== undefined) {
      const reason = `because class ${missing} is not available`;
      refuse(inspection.info, `Could not check compatibility between ${own} and ${inherited}, ${reason}`, position);
    }
    if (!isOnlyResult || !parent.modifiers.includes('tentative')) {
      refuse(inspection.info, `Declaration of ${own} must be compatible with ${inherited}`, position);
    }
    if (findAttribute(child.details, 'returntypewillchange') !== undefined) return;
    inspection.deprecate(
      `Return type of ${own} should either be compatible with ${inherited}, ` +
        'or the #[\\ReturnTypeWillChange] attribute should be used to temporarily suppress the notice',
      position,
    );
  });
}
