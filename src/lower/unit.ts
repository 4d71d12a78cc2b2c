/** One PHP file as a module. */
import type { CodeScope } from '../analyze/scopes.js';
import type { ClassSymbol, FunctionSymbol } from '../analyze/symbols.js';
import type { SourceFile } from '../parse/syntax.js';
import { call, id, invoke, object, perform, text, TRUE_JS } from './build.js';
import type { Context } from './context.js';
import { earlyDeclaration } from './declarations/class-declaration.js';
import { declaredFunction, type Entries } from './declarations/details.js';
import { functionContext } from './declarations/function-context.js';
import { inFrame, lowerFunction, withDeclarations } from './declarations/function.js';
import { lowerNativeClass } from './declarations/native-class.js';
import { Prologue } from './declarations/variables.js';
import { functionInfo } from './expressions/call.js';
import { contentOf, variablesOf } from './expressions/variable.js';
import { UNIT_EXPORT } from './linker.js';
import type { ModuleContext } from './module-context.js';
import { announce, lowerStatements } from './statements/index.js';
import type { ClassShape, Expr, Stmt } from './tree.js';
import { walkExpressions } from './walk.js';

/** Functions and classes that exist before the file's first statement. */
function earlyDeclarations(cx: Context): Stmt[] {
  const { program, scope } = cx;
  const functions = scope.body.flatMap((node) =>
    node.kind === 'function'
      ? perform(cx.rt('declareFunction', functionInfo(cx, program.scopeOf.get(node)?.symbol as FunctionSymbol)))
      : [],
  );
  const classes = scope.body.flatMap((node) => {
    const declared = node.kind === 'class' ? earlyDeclaration(cx, program.classOf.get(node) as ClassSymbol) : [];
    return declared.length === 0 ? [] : [...announce(cx, node.line), ...declared];
  });
  return [...functions, ...classes];
}

/** Shutdown releases globals in the order of their first mention, so a script's plain variables join the table at its end. */
function handOver(cx: Context): { before: Stmt[]; after: Stmt[] } {
  const locals = [...cx.scope.locals.values()];
  const plain = locals.filter(
    (local) => local.storage !== 'named' && (local.storage === 'cell' || cx.isCounted(local.type)),
  );
  if (!cx.exact || plain.length === 0) return { before: [], after: [] };
  return {
    before: perform(invoke(variablesOf(cx), 'reserve', ...locals.map(({ name }) => text(name)))),
    after: perform(cx.rt('adoptGlobals', object(plain.map((local) => [`$${local.name}`, contentOf(cx, local)])))),
  };
}

function lowerMain(module: ModuleContext, scope: CodeScope): Expr | undefined {
  const cx = functionContext(module, scope);
  const prologue = new Prologue(cx);
  const { before, after } = handOver(cx);
  prologue.statements.push(...before);
  prologue.rest();
  const statements = [...earlyDeclarations(cx), ...lowerStatements(cx, scope.body)];
  if (statements.length === 0) return undefined;
  const body = withDeclarations(cx, prologue, inFrame(cx, statements, [], after));
  return {
    kind: 'function',
    runsOnce: true,
    shape: { parameters: cx.uses('$variables') ? [{ binding: cx.named('$variables') }] : [], body },
  };
}

function lowerFunctionDeclaration(module: ModuleContext, scope: CodeScope): Stmt[] {
  const fn = scope.symbol as FunctionSymbol;
  const binding = module.functionBinding(fn);
  const info = call(id(module.helper('describeFunction')), id(binding), declaredFunction(module, scope), module.unit);
  return [
    {
      kind: 'function',
      binding,
      shape: lowerFunction(module, scope),
      doc: scope.node?.doc,
      origin: scope.node ?? undefined,
    },
    { kind: 'const', binding: module.functionBinding(fn, '$info'), value: info, exported: true, pure: true },
  ];
}

/** Only the constants that a class needs in order to be defined go before it. */
function classesFirst(classes: ClassShape[], constants: Stmt[]): Stmt[] {
  const declarations = new Map(constants.flatMap((each) => ('binding' in each ? [[each.binding, each]] : [])));
  const needed = new Set<Stmt>();
  const need = (node: unknown): void =>
    walkExpressions(node, (each) => {
      const declaration = each.kind === 'id' ? declarations.get(each.binding) : undefined;
      if (declaration !== undefined && !needed.has(declaration)) need((needed.add(declaration), declaration));
      return each.kind !== 'function' && each.kind !== 'arrow';
    });
  for (const { members } of classes)
    need(members.filter((each) => each.kind === 'field' && each.modifiers.includes('static')));
  return [
    ...constants.filter((each) => needed.has(each)),
    ...classes,
    ...constants.filter((each) => !needed.has(each)),
  ];
}

export function lowerUnit(module: ModuleContext, scopes: CodeScope[]): Stmt[] {
  const { program } = module;
  const file = module.file as SourceFile;
  const natives = scopes.flatMap(({ kind, lexicalClass }) =>
    kind === 'initializers' && lexicalClass?.isNative ? lexicalClass : [],
  );
  const depthHere = (type: ClassSymbol): number => type.ancestry().filter((each) => each.file === file).length;
  const classes = natives.sort((a, b) => depthHere(a) - depthHere(b)).map((type) => lowerNativeClass(module, type));
  const functions = scopes.flatMap((scope) =>
    scope.kind === 'function' ? lowerFunctionDeclaration(module, scope) : [],
  );
  const main = lowerMain(module, program.mains.get(file) as CodeScope);
  const entries: Entries = [['path', text(file.path)]];
  if (file.strictTypes) entries.push(['strict', TRUE_JS]);
  if (main !== undefined) entries.push(['main', main]);
  const unit: Stmt = {
    kind: 'const',
    binding: module.exportOf(file, UNIT_EXPORT),
    type: [module.helper('SourceUnit', true)],
    value: object(entries, true),
    exported: true,
  };
  return [...classesFirst(classes, [unit, ...module.hoisted]), ...functions];
}
