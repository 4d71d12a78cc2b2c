import { E_COMPILE_WARNING } from '../../errors/levels.js';
import type { FunctionInfo } from '../../functions/function-info.js';
import type { ClassInfo } from '../class-info.js';
import { accessComplaint, isNarrower, positionOfClass, refuse, type Inspection } from './inspection.js';
import { checkSignature } from './signatures.js';
import { originalOf } from './traits.js';

/** Checks a method against one that it overrides or implements. A trait's abstract method leaves visibility free. */
export function checkOverride(inspection: Inspection, child: FunctionInfo, parent: FunctionInfo): void {
  const isConstructor = parent === parent.owner?.constructorMethod && parent.owner.form !== 'trait';
  if (parent.visibility === 'private' && !parent.isAbstract && !isConstructor) return;
  const fail = (message: string): never => refuse(inspection.info, message, inspection.positionOf(child));
  const [inherited, place] = [`${parent.owner?.label}::${child.name}()`, `in class ${child.owner?.label}`];
  if (parent.modifiers.includes('final')) fail(`Cannot override final method ${parent.label}()`);
  if (child.isStatic && !parent.isStatic) fail(`Cannot make non static method ${inherited} static ${place}`);
  if (!child.isStatic && parent.isStatic) fail(`Cannot make static method ${inherited} non static ${place}`);
  if (child.isAbstract && !parent.isAbstract) fail(`Cannot make non abstract method ${inherited} abstract ${place}`);
  const contract = isConstructor && !parent.isAbstract ? (parent.prototype ?? parent) : parent;
  if (isConstructor && !contract.isAbstract) return;
  const owner = contract.owner as ClassInfo;
  if (owner.form !== 'trait' && isNarrower(child.visibility, contract.visibility)) {
    fail(accessComplaint(`${child.label}()`, contract.visibility, owner));
  }
  checkSignature(inspection, child, contract);
}

/** `as final` on a trait's private method. The compiler has warned of those that are written so. */
export function checkFinalAliases({ info, findings }: Inspection): void {
  for (const method of info.methods.values()) {
    const isPointless = method.visibility === 'private' && method.modifiers.includes('final');
    if (!isPointless || method.owner !== info || method === info.constructorMethod) continue;
    if (originalOf(method).modifiers.includes('final')) continue;
    const message = 'Private methods cannot be final as they are never overridden by other classes';
    findings.push({ level: E_COMPILE_WARNING, message, position: positionOfClass(info) });
  }
}

export function checkMethods(inspection: Inspection, ancestor: ClassInfo): void {
  for (const [name, inherited] of ancestor.methods) {
    const method = inspection.info.methods.get(name);
    if (method !== undefined && method !== inherited) checkOverride(inspection, method, inherited);
  }
}
