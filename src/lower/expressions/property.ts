import { typeOfDeclared } from '../../analyze/declared-types.js';
import { mayRunCodeToRead } from '../../analyze/effects.js';
import {
  instanceProperty,
  isUniformField,
  mayBeMissing,
  mayHoldReference,
  staticProperty,
  isUnboxedField,
  namedProperties,
  isSplitField,
  referenceOdds,
} from '../../analyze/properties.js';
import type { ClassSymbol, PropertySymbol } from '../../analyze/symbols.js';
import {
  FLOAT,
  floatType,
  is,
  meet,
  mixedType,
  NULL,
  OBJECT,
  objectType,
  orNull,
  type Type,
} from '../../analyze/types.js';
import type { Program } from '../../analyze/program.js';
import type { MemberName, PropertyFetch, StaticPropertyFetch } from '../../parse/syntax.js';
import { assign, binary, boolean, isSimple, member, NULL_JS, text, trimmed, conditional } from '../build.js';
import { anyValue, boxed, floatCode, typed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { needsPin, Steps } from '../operands.js';
import { classOf, declaredMember, nativeClass, scopeOf } from '../surroundings.js';
import type { Expr, TypeAnnotation } from '../tree.js';
import { lower } from './index.js';
import { computedName } from './variable.js';
import { annotation } from '../annotations.js';

export function memberName(cx: Context, name: MemberName): Expr {
  return typeof name === 'string' ? text(name) : computedName(cx, name);
}

/** Whether a hook is reaching the storage of its own property. */
export function isBacking({ scope }: Context, { object, name }: PropertyFetch): boolean {
  const written = typeof name === 'string' ? name : name.kind === 'string' ? name.value : undefined;
  return scope.hookedProperty === written && object.kind === 'variable' && object.name === 'this';
}

/** What a field is declared as. Only a private one can show its inferred type, since a subclass may redeclare the others. */
export function fieldType(program: Program, property: PropertySymbol): Type {
  if (isUnboxedField(property)) return floatType;
  const declared = typeOfDeclared(program, property.type, property.owner);
  const inferred =
    property.type === null && property.visibility === 'private' ? meet(declared, property.content.type) : declared;
  return inferred.bits === 0 ? mixedType : inferred;
}

export function knownProperty(cx: Context, node: PropertyFetch): PropertySymbol | undefined {
  return typeof node.name === 'string'
    ? instanceProperty(cx.program, cx.scope, node.name, cx.typeOf(node.object))
    : undefined;
}

/** The class that TypeScript finds in an object that has been made to pass for a `wanted`. */
function seenClass({ type, seenAs = type }: Code, wanted: ClassSymbol): ClassSymbol {
  return seenAs.of?.isA(wanted) ? seenAs.of : wanted;
}

function fieldMember(
  cx: Context,
  holder: Expr,
  property: PropertySymbol,
  receiver?: ClassSymbol,
): Extract<Expr, { kind: 'member' }> {
  const declared = (): TypeAnnotation => annotation(cx.module, fieldType(cx.program, property));
  return {
    ...declaredMember(cx, holder, property, property.visibility, receiver),
    declared,
    isSplit: isSplitField(cx.program, property),
    isReference: referenceOdds(cx.program, property),
  };
}

export function fieldOf(cx: Context, object: Code, property: PropertySymbol): Expr {
  const of = object.type.of?.property(property.name) === property ? object.type.of : property.owner;
  return fieldMember(cx, typed(cx, object, objectType(of)), property, seenClass(object, of));
}

/** A second use of a value, and the first, which makes the second possible. */
function twice(cx: Context, value: Code): [Code, Code] {
  if (isSimple(value.js)) return [value, value];
  const temporary = cx.temporary(value.js);
  return [
    { ...value, js: assign(temporary, value.js) },
    { ...value, js: temporary },
  ];
}

function readField(cx: Context, node: PropertyFetch, object: Code, quiet: boolean): Code | undefined {
  const { program } = cx;
  const property = knownProperty(cx, node);
  const name = node.name as string;
  const slowly = (content: Expr, again: Code): Expr =>
    cx.rt(quiet ? 'peekField' : 'field', ...trimmed([content, boxed(cx, again), text(name), scopeOf(cx)], 3));
  if (property === undefined || !is(object.type, OBJECT | NULL)) {
    if (typeof node.name !== 'string' || !isUniformField(program, name)) return undefined;
    const [first, again] = twice(cx, object);
    const content = member(cx.rt('fields', boxed(cx, first)), name);
    return anyValue(
      slowly(isUnboxedField(namedProperties(program, name)[0]) ? cx.rt('boxedField', content) : content, again),
    );
  }
  const type = fieldType(program, property);
  const isPlain = !mayBeMissing(program, property) && !mayHoldReference(program, property);
  if (isPlain && object.type.bits === OBJECT) return { js: fieldOf(cx, object, property), type };
  if (!mayBeMissing(program, property) && object.type.bits === OBJECT && type.bits !== FLOAT)
    return { js: cx.rt('fieldValue', fieldOf(cx, object, property)), type: property.type === null ? mixedType : type };
  const optional = (each: Code): Expr => {
    const holder = typed(cx, each, orNull(objectType(property.owner)));
    return object.type.bits === OBJECT
      ? fieldOf(cx, each, property)
      : {
          ...fieldMember(cx, holder, property, seenClass(each, property.owner)),
          optional: true,
        };
  };
  if (isPlain && quiet && type.bits !== FLOAT)
    return { js: binary(optional(object), '??', NULL_JS), type: orNull(type) };
  if (type.bits === FLOAT && (quiet || (object.type.bits !== OBJECT && !isPlain))) return undefined;
  const [first, again] = twice(cx, object);
  if (isPlain) {
    const present = {
      js: fieldOf(cx, { ...again, type: objectType(again.type.of), seenAs: again.seenAs ?? again.type }, property),
      type,
    };
    const js = conditional(binary(first.js, '===', NULL_JS), cx.rt('propertyOfNull', text(name)), boxed(cx, present));
    return { js, type: orNull(type) };
  }
  if (type.bits === FLOAT)
    return floatCode(cx.rt('floatField', ...trimmed([optional(first), again.js, text(name), scopeOf(cx)], 3)));
  const isCertain = object.type.bits === OBJECT && !quiet && property.type !== null;
  return {
    js: slowly(optional(first), again),
    type: isCertain ? type : mixedType,
    seenAs: isCertain ? type : undefined,
  };
}

/** A property that only constructors write holds its value for as long as its object lives. */
function isSteady(cx: Context, node: PropertyFetch, object: Code): boolean {
  const property = knownProperty(cx, node);
  const { facts } = cx.program;
  const isOwn =
    node.object.kind === 'variable'
      ? node.object.name === 'this' || cx.scope.locals.get(node.object.name)?.assigned === false
      : object.hold === 'variable';
  if (!property || !isOwn || cx.scope.symbol?.key === '__construct' || facts.recallsConstructors || facts.isReflective)
    return false;
  return property.isReadonly ? !cx.program.methodsNamed.has('__clone') : !property.content.isReassigned;
}

export function readProperty(cx: Context, node: PropertyFetch, quiet: boolean): Code {
  const steps = new Steps(cx);
  const runsCode = mayRunCodeToRead(cx.program, cx.scope, node);
  let object = lower(cx, node.object, quiet ? 'quiet' : 'value');
  const hold = runsCode || object.hold === 'fresh' ? 'fresh' : isSteady(cx, node, object) ? 'variable' : 'heap';
  if (cx.exact && needsPin(cx, node.object, object, typeof node.name === 'string' ? [] : [node.name], runsCode))
    object = steps.pin(object);
  const args = (): Expr[] =>
    trimmed([boxed(cx, object), memberName(cx, node.name), scopeOf(cx), boolean(isBacking(cx, node))], 2);
  const result =
    readField(cx, node, object, quiet) ?? anyValue(cx.rt(quiet ? 'peekProperty' : 'getProperty', ...args()));
  return steps.finish({ ...result, hold });
}

/** A static property that is a plain field, and that field. */
export function staticField(cx: Context, node: StaticPropertyFetch): [PropertySymbol, Expr] | undefined {
  const property = staticProperty(cx.program, cx.scope, node);
  if (property === undefined || mayBeMissing(cx.program, property) || mayHoldReference(cx.program, property))
    return undefined;
  return [property, fieldMember(cx, nativeClass(cx, property.owner, node), property)];
}

export function staticOperands(cx: Context, node: StaticPropertyFetch): Expr[] {
  return [classOf(cx, node.class), memberName(cx, node.name)];
}

export function readStaticProperty(cx: Context, node: StaticPropertyFetch, quiet: boolean): Code {
  const [property, field] = staticField(cx, node) ?? [];
  if (property && field) return { js: field, type: fieldType(cx.program, property), hold: 'heap' };
  return {
    ...anyValue(cx.rt(quiet ? 'peekStatic' : 'getStatic', ...trimmed([...staticOperands(cx, node), scopeOf(cx)], 2))),
    hold: 'heap',
  };
}
