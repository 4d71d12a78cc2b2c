/** A PHP class as a TypeScript class. */
import { foldConstant, foldInitializer } from '../../analyze/folding.js';
import { defaultOf, hasEagerDefault, mayBeMissing, isSplitField } from '../../analyze/properties.js';
import type { CodeScope } from '../../analyze/scopes.js';
import type { ClassSymbol, ConstantSymbol, FunctionSymbol, PropertySymbol } from '../../analyze/symbols.js';
import { FLOAT, mixedType, objectType, typeOfValue } from '../../analyze/types.js';
import type { ClassDeclaration } from '../../parse/syntax.js';
import { annotation } from '../annotations.js';
import { array, arrow, id, nonNull, object, text, UNDEFINED, token } from '../build.js';
import { checked } from '../checks.js';
import { boxed, typed } from '../code.js';
import type { Context } from '../context.js';
import { fieldType } from '../expressions/property.js';
import { literal, storedValue } from '../literals.js';
import type { ModuleContext } from '../module-context.js';
import { constantName } from '../names.js';
import { Binding, type ClassMember, type ClassShape, type Expr, type FunctionShape, type Stmt } from '../tree.js';
import { classMeta, hookScopes, isEagerConstant } from './class-meta.js';
import { initializerContext, lowerInitializer, type Entries } from './details.js';
import { lowerFunction } from './function.js';
import { traitEntries } from './late-class.js';
import { slotMethods } from './slot-methods.js';

function accessWords(visibility: string, isStatic: boolean): string[] {
  return [...(visibility === 'public' ? [] : [visibility]), ...(isStatic ? ['static'] : [])];
}

function constantMember(cx: Context, constant: ConstantSymbol): ClassMember {
  const { key, name, node, owner } = constant;
  const common = { key, doc: node?.doc, origin: node ?? undefined };
  const modifiers = accessWords(constant.visibility, true);
  const value = isEagerConstant(cx.module, constant) ? foldConstant(cx.program, constant) : undefined;
  if (value !== undefined) {
    const type = annotation(cx.module, typeOfValue(value), typeof value === 'object');
    return { ...common, kind: 'field', modifiers: [...modifiers, 'readonly'], type, value: storedValue(cx, value) };
  }
  const found = cx.rt(
    'lazyConstant',
    id(cx.module.classBinding(owner)),
    text(name),
    ...(key === name ? [] : [text(key)]),
  );
  const returnType = annotation(cx.module, constant.isCase ? objectType(owner) : mixedType);
  return {
    ...common,
    kind: 'getter',
    modifiers,
    shape: { parameters: [], returnType, body: [{ kind: 'return', value: found }] },
  };
}

function fieldValue(cx: Context, property: PropertySymbol): Expr | undefined {
  const { owner, type: declared, name } = property;
  const initial = defaultOf(property);
  const stored = fieldType(cx.program, property);
  if (initial === null) {
    // V8 stores a field as a bare double only if it has never held anything else.
    if (stored.bits === FLOAT && !mayBeMissing(cx.program, property) && !property.isReadonly) return token('NaN');
    if (declared === null && (!property.declaration.includes('virtual ') || owner.parent?.property(name)))
      return typed(cx, literal(cx, null), stored);
    return property.isStatic || owner.parent?.property(name)?.key === property.key ? nonNull(UNDEFINED) : undefined;
  }
  const known = foldInitializer(cx.program, owner, initial, declared);
  const given =
    known === undefined ? lowerInitializer(cx, initial) : literal(cx, known, constantName([name], 'default'));
  const value = checked(cx, given, {
    declared,
    owner,
    label: `$${name}`,
    site: () => id(cx.module.classBinding(owner)),
  });
  const js = value.type.bits === FLOAT && stored.bits !== FLOAT ? boxed(cx, value) : typed(cx, value, stored);
  return known === undefined && cx.isCounted(value.type) ? cx.rt('retain', js) : js;
}

function fieldMember(cx: Context, property: PropertySymbol): ClassMember[] {
  const { name, key, node, isStatic, visibility } = property;
  if (isStatic && !hasEagerDefault(cx.program, property)) return [];
  // A subclass may widen what can only be set.
  const isSetOnly =
    property.declaration.includes('virtual ') && property.node?.hooks.every(({ name }) => name === 'set');
  const type = annotation(cx.module, isSetOnly ? mixedType : fieldType(cx.program, property));
  // The runtime's fields are public, and TypeScript lets no heir hide one.
  const isOfBuiltin = property.owner
    .ancestry()
    .some(({ builtin, properties }) => builtin && properties.get(name)?.key === key);
  return [
    {
      kind: 'field',
      key,
      modifiers: accessWords(isOfBuiltin ? 'public' : visibility, isStatic),
      type,
      value: fieldValue(cx, property),
      isSplit: isSplitField(cx.program, property),
      doc: node?.doc,
      origin: node ?? undefined,
    },
  ];
}

/** A signature that TypeScript accepts as an override of any other. PHP's rules are looser, and have been checked. */
const ANY_SIGNATURE: FunctionShape = {
  parameters: [{ binding: new Binding('args'), type: ['never[]'], rest: true }],
  returnType: ['never'],
  body: null,
};

function differsFromInherited(type: ClassSymbol, method: FunctionSymbol): boolean {
  const typesOf = ({ info }: FunctionSymbol): string =>
    info.parameters.map((each) => `${each.type?.text}${each.defaultText && '='}`).join() + info.returnType?.text;
  const lowerName = method.info.name.toLowerCase();
  // PHP lets `void` answer an interface that declares no result.
  const promisesValue = ({ form, methods }: ClassSymbol): boolean =>
    form === 'interface' && methods.get(lowerName)?.returnsNothing === false;
  if (method.returnsNothing && [...type.lineage].some((each) => each.node !== null && promisesValue(each))) return true;
  return (type.parent?.ancestry() ?? []).some(({ methods }) => {
    const inherited = methods.get(lowerName);
    return (
      inherited?.key === method.key &&
      (inherited.node === null ||
        typesOf(inherited) !== typesOf(method) ||
        (inherited.node.isGenerator && !method.node?.isGenerator) ||
        inherited.returnsNothing !== method.returnsNothing)
    );
  });
}

/** `construct` goes by the last signature. So a call without arguments meets the other, and must not seem to diverge. */
function constructorOverloads(type: ClassSymbol, own: FunctionShape): FunctionShape[] {
  const areVoid = [...type.lineage].every(({ methods }) => methods.get('__construct')?.returnsNothing !== false);
  return [areVoid ? { ...ANY_SIGNATURE, returnType: ['void'] } : ANY_SIGNATURE, own];
}

function methodMember(
  module: ModuleContext,
  type: ClassSymbol,
  scope: CodeScope,
  overridesHook = false,
): ClassMember[] {
  const method = scope.symbol as FunctionSymbol;
  const { info, key, node } = method;
  if (node?.body === null && info.isStatic) return [];
  const shape = lowerFunction(module, scope);
  const isConstructor = key === '__construct';
  const modifiers = [
    ...accessWords(isConstructor ? 'public' : info.visibility, info.isStatic),
    ...(shape.body === null ? ['abstract'] : []),
  ];
  const own = { ...shape, body: null };
  const differs = overridesHook || differsFromInherited(type, method);
  const overloads = !differs ? undefined : isConstructor ? constructorOverloads(type, own) : [own, ANY_SIGNATURE];
  return [{ kind: 'method', key, modifiers, shape, overloads, doc: node?.doc, origin: node ?? undefined }];
}

/** An abstract hook is left out, since a plain property may answer it. */
function hookMembers(module: ModuleContext, type: ClassSymbol, property: PropertySymbol): ClassMember[] {
  const overrides = (type.parent?.ancestry() ?? []).some(
    ({ properties }) => properties.get(property.name)?.node?.hooks.length,
  );
  return hookScopes(module, property)
    .filter(({ node }) => node?.body !== null)
    .flatMap((scope) => methodMember(module, type, scope, overrides));
}

/** The methods that an abstract class or interface takes from its interfaces, so that TypeScript knows them. */
function promisedMembers(module: ModuleContext, type: ClassSymbol): ClassMember[] {
  const names = new Set(
    type.interfaces.flatMap((direct) => [...direct.lineage].flatMap(({ methods }) => [...methods.keys()])),
  );
  return [...names].flatMap((lowerName) => {
    const method = type.method(lowerName);
    const isPromised =
      method?.scope &&
      method.owner !== type &&
      method.owner?.form === 'interface' &&
      !type.parent?.method(lowerName) &&
      lowerName !== '__construct';
    return isPromised
      ? methodMember(module, type, method.scope as CodeScope).map((each) => ({ ...each, doc: null, origin: undefined }))
      : [];
  });
}

export function lowerNativeClass(module: ModuleContext, type: ClassSymbol): ClassShape & Stmt {
  const node = type.node as ClassDeclaration;
  const cx = initializerContext(module, type.initializers as CodeScope, {});
  const properties = [...type.properties.values()];
  const methods = [...type.methods.values()].flatMap(({ scope }) => scope ?? []);
  const named = type.interfaces.filter(
    ({ name }) => name !== 'Stringable' || node.interfaces.some((each) => each.name.toLowerCase() === 'stringable'),
  );
  const ancestors: Entries =
    named.length === 0 ? [] : [['interfaces', arrow([], array(named.map((each) => id(module.classBinding(each)))))]];
  const members: ClassMember[] = [
    ...[...type.constants.values()].map((constant) => constantMember(cx, constant)),
    ...properties.flatMap((property) => fieldMember(cx, property)),
    ...methods.flatMap((scope) => methodMember(module, type, scope)),
    ...properties.flatMap((property) => hookMembers(module, type, property)),
    ...promisedMembers(module, type),
    ...slotMethods(cx, type),
    {
      kind: 'field',
      key: '$meta',
      modifiers: ['static', 'readonly'],
      type: [module.helper('ClassMeta', true)],
      value: object(classMeta(module, type, [...ancestors, ...traitEntries(module, node)]), true),
    },
  ];
  const base = type.parent
    ? module.classBinding(type.parent)
    : module.helper(node.form === 'enum' ? 'PhpEnum' : 'PhpObject');
  const isAbstract =
    type.isAbstract || members.some(({ modifiers }) => modifiers.includes('abstract')) || node.form === 'interface';
  return {
    kind: 'class',
    binding: module.classBinding(type),
    isAbstract,
    base: id(base),
    members,
    doc: node.doc,
    origin: node,
  };
}
