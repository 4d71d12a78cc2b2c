import { PhpArray } from '../../../runtime/core/arrays/array.js';
import { isFloat, type Value } from '../../../runtime/core/values/value.js';
import { builtinConstantName, classConstant, globalConstant } from '../../analyze/folding.js';
import { mayBe, OBJECT, objectType, stringType } from '../../analyze/types.js';
import { builtinData, literalValue } from '../../builtins/table.js';
import type { ClassConstantFetch, ClassReference, Expression, Index, Name, PropertyFetch } from '../../parse/syntax.js';
import { boolean, call, id, sequence, text, trimmed } from '../build.js';
import { anyValue, boxed, code, type Code } from '../code.js';
import type { Context } from '../context.js';
import { literal } from '../literals.js';
import { identifier, shortName } from '../names.js';
import { consume } from '../operands.js';
import { classOf, declaredMember, namedClass, nativeClass, scopeOf } from '../surroundings.js';
import { lower } from './index.js';
import { offsetOf } from './places.js';
import { memberName } from './property.js';

/** A known value keeps the name that the source gave it. */
export function lowerKnown(cx: Context, node: Expression, value: Value): Code {
  const { module, program, scope } = cx;
  const isPlain = !isFloat(value) || typeof value === 'number';
  const named = (js: Code['js']): Code => ({
    ...literal(cx, value instanceof PhpArray ? PhpArray.empty : value),
    js,
    value,
  });
  if (node.kind === 'classConstant' && isPlain && scope.kind !== 'initializers') {
    const constant = classConstant(program, scope, node);
    if (constant?.owner.node)
      return named(declaredMember(cx, nativeClass(cx, constant.owner, node), constant, constant.visibility));
  } else if (node.kind === 'constant') {
    const own = globalConstant(program, node.name, scope);
    const name = own && identifier(shortName(own.name));
    if (name && value instanceof PhpArray) return literal(cx, value, name);
    if (name)
      return named(
        module.hoist(
          own,
          name,
          () => literal(cx, value).js,
          typeof value === 'string' ? ['string'] : typeof value === 'number' ? ['number'] : undefined,
        ),
      );
    const builtin = builtinData(cx.program.options.phpVersion).constants[builtinConstantName(program, node.name) ?? ''];
    if (builtin && isPlain) return named(id(module.builtin(builtin)));
  }
  return literal(cx, value);
}

export function lowerConstant(cx: Context, name: Name): Code {
  const builtinName = builtinConstantName(cx.program, name);
  const builtin = builtinData(cx.program.options.phpVersion).constants[builtinName ?? ''];
  if (builtin === undefined) {
    cx.module.linker.namedBuiltins.add(name.fallback ?? name.name);
    return {
      ...anyValue(cx.rt('constant', text(name.name), ...(name.fallback === null ? [] : [text(name.fallback)]))),
      hold: 'needless',
    };
  }
  const found = builtin.value
    ? literal(cx, literalValue(builtin.value))
    : anyValue(call(id(cx.module.builtin(builtin))));
  if (builtin.deprecated === undefined) return { ...found, hold: 'needless' };
  const warning = cx.rt('deprecate', text(`Constant ${builtinName} is deprecated${builtin.deprecated}`));
  return { js: sequence(warning, found.js), type: found.type, hold: 'needless' };
}

export function lowerClassConstant(cx: Context, node: ClassConstantFetch): Code {
  const constant = classConstant(cx.program, cx.scope, node);
  if (constant?.owner.node) {
    const js = declaredMember(cx, nativeClass(cx, constant.owner, node), constant, constant.visibility);
    return { ...(constant.isCase ? code(js, objectType(constant.owner)) : anyValue(js)), hold: 'needless' };
  }
  const type = classOf(cx, node.class);
  if (typeof node.name !== 'string') {
    const operands = trimmed([type, boxed(cx, lower(cx, node.name)), scopeOf(cx)], 2);
    return { ...anyValue(cx.rt('computedConstant', ...operands)), hold: 'needless' };
  }
  const name = text(node.name);
  const keyword = node.class.kind === 'name' && /^(?:self|parent)$/.test(node.class.name) ? node.class.name : null;
  const written = keyword !== null && cx.scope === cx.scope.lexicalClass?.initializers ? [text(keyword)] : [];
  return {
    ...anyValue(cx.rt('classConstant', ...trimmed([type, name, scopeOf(cx), ...written], 2))),
    hold: 'needless',
  };
}

export function lowerClassName(cx: Context, reference: ClassReference): Code {
  if (reference.kind !== 'name')
    return consume(cx, [reference], ([value]) => code(cx.rt('classNameOf', boxed(cx, value)), stringType));
  if (reference.name !== 'parent' && (cx.classScope || cx.surroundings.scope?.isCertain))
    return code(cx.rt('nameOf', namedClass(cx, reference)), stringType);
  const scope = reference.name === 'static' ? (cx.surroundings.called ?? scopeOf(cx)) : scopeOf(cx);
  return code(
    cx.rt('keywordClassName', ...trimmed([scope, text(reference.name), boolean(cx.isConstant)], 2)),
    stringType,
  );
}

/** A fetch in a constant expression, if it may meet an object that it must refuse. */
export function lowerRestrictedFetch(cx: Context, node: Index | PropertyFetch, quiet: boolean): Code | undefined {
  const base = node.kind === 'index' ? node.base : node.object;
  const type = cx.typeOf(base);
  if (!cx.isConstant || !mayBe(type, OBJECT) || cx.fold(base) !== undefined) return undefined;
  if (node.kind === 'property') {
    if (type.of?.form === 'enum') return undefined;
    return consume(cx, [base], ([object]) =>
      anyValue(cx.rt('constantProperty', boxed(cx, object), memberName(cx, node.name))),
    );
  }
  const container = cx.rt('constantContainer', boxed(cx, lower(cx, base, quiet ? 'quiet' : 'value')));
  return anyValue(cx.rt(quiet ? 'peekElement' : 'element', container, offsetOf(cx, node)));
}
