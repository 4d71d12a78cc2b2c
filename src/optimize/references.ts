/** Cells, and fields that may hold one. */
import { FLOAT, NULL } from '../analyze/types.js';
import {
  binary,
  conditional,
  id,
  invoke,
  member,
  not,
  NULL_JS,
  number,
  sequence,
  TRUE_JS,
  hasTypeof,
} from '../lower/build.js';
import type { Binding, Expr, Stmt } from '../lower/tree.js';
import { all, COUNTED, hasFlag, isCell, isDefined, store, type Call, type Rule, type Site } from './site.js';
import { bindingsIn } from '../lower/walk.js';

/** A quick test that a field's content is no reference. It may fail for one that is none. */
export function isValue(site: Site, content: Expr): Expr {
  const field = site.content(content);
  const odds = field.kind === 'member' ? field.isReference : undefined;
  if (odds === 'never') return TRUE_JS;
  if (odds === 'unforeseen') return hasFlag(site, id(site.module.helper('otherFields')), 'arePlain');
  return not(all(hasTypeof(content, 'object'), binary(content, 'instanceof', id(site.module.helper('Ref')))));
}

const field: Rule = ([content], slow, site) =>
  conditional(all(isDefined(content), isValue(site, content)), content, slow);

const STEPS = new Map([
  ['increment', '+'],
  ['decrement', '-'],
]);

/** Every type that takes a small int takes the next one too. */
const updateRef: Rule = ([cell, operator, , , givesOld], slow, site) => {
  const sign = operator.kind === 'id' ? STEPS.get(site.module.helperName(operator.binding) ?? '') : undefined;
  if (sign === undefined) return undefined;
  const [old, content] = [site.temporary(), member(cell, 'value')];
  const stepped = store(content, binary(old, sign, number(1)));
  const isSmall = all(hasTypeof(store(old, content), 'number'), site.int32Test(old));
  return conditional(isSmall, givesOld === TRUE_JS ? sequence(stepped, old) : stepped, slow);
};

export const REFERENCE_RULES: Record<string, Rule> = {
  field,
  fieldValue: ([content], slow, site) => conditional(isValue(site, content), content, slow),
  peekField: field,
  assignThrough: ([content], slow, site) => all(not(isValue(site, content)), slow),
  updateRef,
};

/** `get` and `set` of a variable's cell. */
export function cellAccess(site: Site, node: Call): Expr | undefined {
  const { callee, args } = node;
  if (!site.favorsSpeed || callee.kind !== 'member' || !isCell(callee.object)) return undefined;
  const content = member(callee.object, 'value');
  if (callee.name === 'get') return binary(content, '??', NULL_JS);
  if (callee.name !== 'set' || site.mayBe(args[0], COUNTED | NULL | FLOAT)) return undefined;
  return site.withOperands([callee.object, args[0]], ([cell, value]) => {
    const old = member(cell, 'value');
    const isPlain = all(not(hasTypeof(old, 'object')), binary(member(cell, 'constraints'), '===', NULL_JS));
    return conditional(isPlain, store(old, value), invoke(cell, 'set', value, ...args.slice(1)));
  });
}

/** A variable that `global` or `static` binds before anything else mentions it needs no cell of its own. */
export function withoutSpareCells({ module }: Site, body: Stmt[]): Stmt[] {
  const frame = body.at(-1);
  if (frame?.kind !== 'try') return body;
  const isBoundFirst = (binding: Binding, later: Stmt[]): boolean => {
    const first = later.find((each) => bindingsIn(each).has(binding));
    const step = first?.kind === 'expression' ? first.expression : undefined;
    if (step?.kind !== 'assign' || step.target.kind !== 'id' || step.target.binding !== binding) return false;
    const [cell] = module.argumentsOf(step.value, 'replace') ?? [];
    return cell !== undefined && !bindingsIn(cell).has(binding);
  };
  return body.map((each, position) => {
    const isEmptyCell = each.kind === 'let' && module.argumentsOf(each.value, 'cell')?.length === 0;
    return isEmptyCell && isBoundFirst(each.binding, [...body.slice(position + 1, -1), ...frame.body])
      ? { ...each, value: undefined }
      : each;
  });
}
