/** Finds the calls of `substr` whose results are used only as numbers, and gives each a `NumeralSite`. */
import { INT, STRING, typeOfBits } from '../analyze/types.js';
import { call, create, holding, id, invoke } from '../lower/build.js';
import { bare } from '../lower/simplify.js';
import type { Binding, Expr, Stmt } from '../lower/tree.js';
import { mapChildren, walkExpressions } from '../lower/walk.js';
import { COUNTED, type Call, type Site } from './site.js';

const ARITHMETIC = new Set(['add', 'subtract', 'multiply', 'divide', 'modulo']);
const NUMERAL = typeOfBits(INT | STRING);

/** The operands for which a string of digits and its int make no difference. */
function numericOperands(site: Site, node: Expr): Expr[] {
  if (node.kind !== 'call') return [];
  const helper = site.module.helperOf(node);
  if (helper === 'toInt') return node.args.map(bare);
  if (!ARITHMETIC.has(helper)) return [];
  const operands = node.args.map(bare);
  // What cannot be calculated with gives an error that names the types of both operands.
  const isSafe = areStrings(site, node) || operands.some((each) => !site.mayBe(each, COUNTED | STRING));
  return isSafe ? operands : [];
}

function areStrings(site: Site, { args }: Call): boolean {
  return args.length === 2 && args.every((each) => !site.mayBe(bare(each), ~STRING));
}

function isPart({ module }: Site, node: Expr): boolean {
  return node.kind === 'call' && module.builtinName(node.callee) === 'substr' && node.args.length === 3;
}

/** The calls, and the constants that hold their results. */
function findNumerals(site: Site, body: Stmt[]): Set<Expr | Binding> {
  const found = new Set<Expr | Binding>();
  const parts = new Map<Binding, Expr>();
  const otherReads = new Map<Binding, number>();
  const tally = (node: Expr, step: number): void => {
    if (node.kind === 'id') otherReads.set(node.binding, (otherReads.get(node.binding) ?? 0) + step);
  };
  walkExpressions(body, (visited) => {
    const node = visited as Expr | Stmt;
    if (node.kind === 'const' && node.value && isPart(site, bare(node.value)))
      parts.set(node.binding, bare(node.value));
    tally(visited, 1);
    for (const operand of numericOperands(site, visited)) {
      tally(operand, -1);
      if (isPart(site, operand)) found.add(operand);
    }
  });
  for (const [binding, part] of parts) if (otherReads.get(binding) === 0) found.add(binding).add(part);
  return found;
}

export function withNumerals(site: Site, body: Stmt[]): Stmt[] {
  const { module } = site;
  const numerals = site.favorsSpeed ? findNumerals(site, body) : new Set();
  const imported = (name: string): Expr => id(module.import({ runtime: 'lib/standard/strings/numeral-site' }, name));
  const isNumeral = (node: Expr): boolean => numerals.has(node.kind === 'id' ? node.binding : node);
  const rewriteCall = (node: Call): Expr => {
    const copy = mapChildren(node, rewrite);
    if (isNumeral(node)) {
      const reader = module.hoist({}, '$numeral', () => create(imported('NumeralSite')));
      return holding(invoke(reader, 'read', ...copy.args), NUMERAL);
    }
    const isPair = areStrings(site, node) && node.args.map(bare).some(isNumeral);
    return isPair ? holding(call(imported('onNumerals'), copy.callee, ...copy.args), node.holds) : copy;
  };
  const rewrite = <T>(given: T): T => {
    if (typeof given !== 'object' || given === null) return given;
    const node = given as unknown as Expr;
    if (node.kind === 'token') return given;
    if (node.kind === 'id') return isNumeral(node) ? (holding(node, NUMERAL) as T) : given;
    return node.kind === 'call' ? ({ ...rewriteCall(node), origin: node.origin } as T) : mapChildren(given, rewrite);
  };
  return numerals.size === 0 ? body : rewrite(body);
}
