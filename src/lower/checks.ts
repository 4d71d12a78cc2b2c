/** Makes a value pass a type declaration, checking only what inference could not prove. */
import { STATIC, type DeclaredType } from '../../runtime/core/classes/declared-type.js';
import { satisfies, typeOfDeclared } from '../analyze/declared-types.js';
import type { ClassSymbol } from '../analyze/symbols.js';
import { FLOAT, intType, is, NULL, NUMBER, type Type } from '../analyze/types.js';
import { annotation } from './annotations.js';
import { id, NULL_JS, text, trimmed } from './build.js';
import { asFloat, boxed, floatCode, type Code } from './code.js';
import type { Context } from './context.js';
import { constantName, shortName } from './names.js';
import type { Expr } from './tree.js';

/** What is being checked, in the terms of the runtime's `type-checks.ts`. */
export interface Check {
  declared: DeclaredType | null;
  /** What `self` means in it. */
  owner: ClassSymbol | null;
  label: string;
  site?: () => Expr;
  /** For a result: the called class, if `static` is in the type. */
  called?: () => Expr;
  /** Whether an int is wanted as a plain number. */
  narrowsInt?: boolean;
}

const SIMPLE_CHECKS: Record<string, string | undefined> = {
  string: 'asString',
  int: 'asInt',
  float: 'asFloat',
  bool: 'asBool',
  array: 'asArray',
};

export function declaredTypeOf(cx: Context, declared: DeclaredType): Expr {
  const name = constantName(declared.text.replace('?', 'nullable|').split('|').map(shortName), 'type');
  return cx.module.hoist(`type ${declared.text}`, name, () => cx.rt('declaredType', text(declared.text)));
}

export function checkLabel(cx: Context, label: string): Expr {
  return text(cx.scope.file.strictTypes ? `!${label}` : label);
}

export function needsCheck(cx: Context, type: Type, { declared, owner }: Pick<Check, 'declared' | 'owner'>): boolean {
  return (
    !satisfies(cx.program, type, declared, owner) &&
    !(declared?.mask === FLOAT && declared.classes.length === 0 && is(type, NUMBER))
  );
}

export function checked(cx: Context, value: Code, check: Check): Code {
  const { declared, owner } = check;
  if (declared === null || satisfies(cx.program, value.type, declared, owner)) return value;
  if (!needsCheck(cx, value.type, check)) return floatCode(asFloat(cx, value));
  const type = typeOfDeclared(cx.program, declared, owner);
  const hold = cx.isCounted(type) ? value.hold : 'needless';
  const where = trimmed([checkLabel(cx, check.label), check.site?.() ?? NULL_JS], 1);
  const simple = Object.hasOwn(SIMPLE_CHECKS, declared.text) ? SIMPLE_CHECKS[declared.text] : undefined;
  if (simple === 'asInt' && check.narrowsInt)
    return { js: cx.rt('asSafeInt', boxed(cx, value), ...where), type: intType(53, true), hold };
  if (simple !== undefined) return { js: cx.rt(simple, boxed(cx, value), ...where), type, hold };
  const isOneClass = declared.classes.length === 1 && declared.classes[0].length === 1 && (declared.mask & ~NULL) === 0;
  if (isOneClass && type.of !== null && type.of.form !== 'interface') {
    return {
      js: cx.rt(
        declared.mask ? 'asInstanceOrNull' : 'asInstance',
        boxed(cx, value),
        id(cx.module.classBinding(type.of)),
        ...where,
      ),
      type,
      hold,
    };
  }
  const args = declared.mask & STATIC && check.called ? [where[0], check.site?.() ?? NULL_JS, check.called()] : where;
  const callee = cx.helper(args === where ? 'asType' : 'asStatic');
  const js: Expr = {
    kind: 'call',
    callee,
    args: [boxed(cx, value), declaredTypeOf(cx, declared), ...args],
    typeArgument: annotation(cx.module, type),
  };
  return { js, type, hold };
}
