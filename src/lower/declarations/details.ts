/** The metadata of a declaration: see `Details` in the runtime. */
import { hasDefault } from '../../analyze/declarations.js';
import { walkScope } from '../../analyze/collection.js';
import { expressionText } from '../../analyze/expression-text.js';
import { fold, typed } from '../../analyze/folding.js';
import type { CodeScope } from '../../analyze/scopes.js';
import type { DeclaredType } from '../../../runtime/core/classes/declared-type.js';
import type { Details } from '../../../runtime/core/classes/meta.js';
import type { Annotated, Attribute, Expression, FunctionLike, Located } from '../../parse/syntax.js';
import { array, arrow, create, id, invoke, NULL_JS, number, object, text, UNDEFINED } from '../build.js';
import { boxed, type Code } from '../code.js';
import { Context, type Surroundings } from '../context.js';
import { lower } from '../expressions/index.js';
import { literal } from '../literals.js';
import type { ModuleContext } from '../module-context.js';
import type { Expr } from '../tree.js';

export type Entries = [string, Expr][];

export function declaredExpression(declaration: string, details: Entries): Expr {
  return details.length === 0 ? text(declaration) : array([text(declaration), object(details)]);
}

/** A builtin function's declaration, with the details that calling it needs. */
export function declaredBuiltin(declaration: string, { deprecated, parameters }: Details): Expr {
  const entries: Entries = deprecated === undefined ? [] : [['deprecated', text(deprecated)]];
  const marks = parameters?.map((parameter) => {
    const attributes = parameter?.attributes?.map(({ name }) => object([['name', text(name)]]));
    return attributes === undefined ? UNDEFINED : object([['attributes', array(attributes)]]);
  });
  return declaredExpression(declaration, marks === undefined ? entries : [...entries, ['parameters', array(marks)]]);
}

/** The context for the constant expressions that are written in or around `scope`. */
export function initializerContext(module: ModuleContext, scope: CodeScope, surroundings: Surroundings): Context {
  const initializers = scope.lexicalClass?.initializers ?? module.program.fileInitializers.get(scope.file);
  return new Context(module, initializers as CodeScope, surroundings);
}

/** A constant expression; an int is made a float where `declared` wants one. */
export function lowerInitializer(
  cx: Context,
  node: Expression,
  declared: DeclaredType | null = null,
  isDeferred = false,
): Code {
  const value = typed(cx.fold(node), declared);
  if (value !== undefined) return literal(cx, value);
  const isMember = cx.traced && initializesMember(cx, node);
  // A parameter's default announces its line as a statement would.
  cx.line = isMember || isDeferred ? node.line : 0;
  const lowered = lower(cx, node);
  if (!isMember) return lowered;
  return { ...lowered, js: cx.rt('atInitializer', cx.module.unit, number(node.line), arrow([], lowered.js)) };
}

function initializesMember({ scope }: Context, node: Expression): boolean {
  const members = [...(scope.lexicalClass?.node?.members ?? []), ...(scope.lexicalClass?.copies ?? [])];
  return members.some((member) => ('default' in member ? member.default : 'value' in member && member.value) === node);
}

function deferred(module: ModuleContext, scope: CodeScope, build: (cx: Context) => Expr): Expr {
  const parameter = module.local('$scope');
  const cx = initializerContext(module, scope, { scope: { js: id(parameter), isCertain: false } });
  return arrow(cx.classScope === undefined ? [parameter] : [], build(cx));
}

/** A constant expression as a function that the runtime calls when it needs the value. */
export function initializer(
  module: ModuleContext,
  scope: CodeScope,
  node: Expression,
  declared: DeclaredType | null = null,
): Expr {
  return deferred(module, scope, (cx) => boxed(cx, lowerInitializer(cx, node, declared, true)));
}

function attributeMeta(module: ModuleContext, scope: CodeScope, { name, args, line }: Attribute): Expr {
  const entries: Entries = [
    ['name', text(name)],
    ['line', number(line)],
  ];
  if (args.length === 0) return object(entries);
  const values = deferred(module, scope, (cx) =>
    args.reduce(
      (all, each) => {
        const value = boxed(cx, lowerInitializer(cx, each.value, null, true));
        return each.name === null ? invoke(all, 'push', value) : invoke(all, 'add', text(each.name), value);
      },
      create(cx.helper('PhpArray')),
    ),
  );
  if (args.some((each) => each.name !== null))
    entries.push(['names', array(args.map((each) => (each.name === null ? NULL_JS : text(each.name))))]);
  return object([...entries, ['args', values], ['texts', array(args.map(({ value }) => text(expressionText(value))))]]);
}

export function attributeDetails(module: ModuleContext, scope: CodeScope, { attributes }: Annotated): Entries {
  return attributes.length === 0
    ? []
    : [['attributes', array(attributes.map((each) => attributeMeta(module, scope, each)))]];
}

/** Attributes always; the line and doc comment if the program can ask for them. */
export function commonDetails(
  module: ModuleContext,
  scope: CodeScope,
  node: Annotated & Located,
  needsLine = false,
): Entries {
  const { needsDetails } = module.program.facts;
  const entries: Entries = needsDetails || needsLine ? [['line', number(node.line)]] : [];
  if (needsDetails && 'endLine' in node) entries.push(['endLine', number(node.endLine as number)]);
  if (needsDetails && node.doc !== null) entries.push(['doc', text(node.doc)]);
  return [...entries, ...attributeDetails(module, scope, node)];
}

function reflectionDetails(module: ModuleContext, scope: CodeScope, node: FunctionLike): Entries {
  const entries: Entries = [];
  const parameters = node.parameters.map((parameter, position) => {
    const details = attributeDetails(module, scope, parameter);
    if (parameter.doc !== null) details.push(['doc', text(parameter.doc)]);
    const declared = scope.symbol?.info.parameters[position].type;
    if (parameter.default && hasDefault(node, position))
      details.push(['value', initializer(module, scope, parameter.default, declared)]);
    return details.length === 0 ? UNDEFINED : object(details);
  });
  if (parameters.some((each) => each !== UNDEFINED)) entries.push(['parameters', array(parameters)]);
  if (scope.captures.length > 0)
    entries.push([
      'uses',
      array(scope.captures.map(({ name, capture }) => text(capture === 'reference' ? `&${name}` : name))),
    ]);
  const statics: Entries = [];
  walkScope(scope, (child) => {
    if (child.kind !== 'static') return;
    const value = child.initial === null ? undefined : fold(module.program, scope, child.initial);
    statics.push([
      child.variable.name,
      value === undefined ? NULL_JS : deferred(module, scope, (cx) => boxed(cx, literal(cx, value))),
    ]);
  });
  return statics.length === 0 ? entries : [...entries, ['statics', object(statics)]];
}

/** A function, method, hook or closure as the runtime's `Declared`. */
export function declaredFunction(module: ModuleContext, scope: CodeScope): Expr {
  const { node, symbol } = scope;
  if (node === null || symbol === null) throw new Error('Only a function has a declaration');
  const { info, key } = symbol;
  // A bad argument is reported at the declaration.
  const entries = commonDetails(
    module,
    scope,
    node,
    info.parameters.length > 0 || scope.lexicalClass?.isNative === false,
  );
  if (node.kind === 'method' && key !== info.name) entries.unshift(['key', text(key)]);
  if (scope.writtenAs && scope.file !== module.file) entries.push(['unit', arrow([], module.unitOf(scope.file))]);
  if (module.program.facts.needsDetails) entries.push(...reflectionDetails(module, scope, node));
  return declaredExpression(info.declaration, entries);
}
