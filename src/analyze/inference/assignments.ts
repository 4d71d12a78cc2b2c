import type { DeclaredType } from '../../../runtime/core/classes/declared-type.js';
import type { Expression, PropertyFetch, StaticPropertyFetch } from '../../parse/syntax.js';
import { isNullsafeChain, hasReference } from '../checks/writes.js';
import { satisfies, typeOfDeclared } from '../declared-types.js';
import { instanceProperty, namedProperties, staticProperty } from '../properties.js';
import type { ClassSymbol, PropertySymbol } from '../symbols.js';
import {
  ARRAY,
  arrayType,
  FALSE,
  is,
  join,
  mayBe,
  meet,
  mixedType,
  neverType,
  NULL,
  OBJECT,
  only,
  orNull,
  STRING,
  UNSET,
  unsetType,
  type Type,
  arrayOf,
  asValue,
  contentOf,
  elementOf,
  hasKey,
  INT,
  keyType,
  listKeyType,
  MIXED,
  typeOfValue,
} from '../types.js';
import { infer, inferOperands } from './expressions.js';
import type { Flow } from './state.js';
import { fold } from '../folding.js';
import { stringKey } from '../../../runtime/core/arrays/keys.js';
import { elementType, isPresent } from './bounds.js';

/** What a value of `type` is once it has passed a declaration. */
export function coerced(flow: Flow, type: Type, declared: DeclaredType | null, owner: ClassSymbol | null): Type {
  return satisfies(flow.program, type, declared, owner) ? type : typeOfDeclared(flow.program, declared, owner);
}

function store(flow: Flow, property: PropertySymbol, type: Type): Type {
  const stored = coerced(flow, type, property.type, property.owner);
  flow.solver.add(property.content, stored);
  return stored;
}

/** Returns the type of the assignment's own value. */
export function storeProperty(flow: Flow, name: string, receiver: Type | null, type: Type): Type {
  if (receiver?.bits === 0) return neverType;
  const known = receiver && instanceProperty(flow.program, flow.scope, name, receiver);
  if (known) return store(flow, known, type);
  const all = namedProperties(flow.program, name);
  const stored = all.map((property) => store(flow, property, type)).reduce(join, type);
  return all.length === 0 || flow.program.facts.isOpen ? mixedType : stored;
}

function receiverOf(flow: Flow, node: PropertyFetch | StaticPropertyFetch): Type | null {
  return node.kind === 'property' ? (flow.program.types.get(node.object) ?? mixedType) : null;
}

/** The keys that an offset stands for; no offset appends after `keys`. */
export function keysFor(flow: Flow, offset: Expression | null, keys: Type): Type {
  if (offset === null) return join(listKeyType, only(keys, INT));
  const known = fold(flow.program, flow.scope, offset);
  if (typeof known === 'string') return typeOfValue(stringKey(known));
  const type = asValue(flow.program.types.get(offset) ?? mixedType);
  return type.bits === 0 || is(type, INT) ? type : keyType;
}

/** What holds the elements after one has been written. */
function containerType(flow: Flow, type: Type, offset: Expression | null, value: Type, keepsList: boolean): Type {
  const others = only(type, STRING | OBJECT);
  if (!mayBe(type, ARRAY | UNSET | NULL | FALSE) && !flow.program.isLegacy) return others;
  const old = contentOf(type);
  const written = join(old.value, value);
  // Only a reference, or what is wholly unknown, makes an element mixed.
  return join(
    others,
    written.bits === MIXED
      ? arrayType
      : arrayOf(join(old.key, keysFor(flow, offset, old.key)), written, old.isList && keepsList),
  );
}

/** Infers what a target computes before its value: objects, offsets and names. */
export function inferTarget(flow: Flow, node: Expression): void {
  if (node.kind === 'index') {
    inferTarget(flow, node.base);
    if (node.index) infer(flow, node.index);
  } else if (node.kind === 'property' && node.object.kind === 'index') {
    inferTarget(flow, node.object);
    changeTarget(flow, node.object, (old) => (flow.program.isLegacy ? mixedType : old));
    inferOperands(flow, [node.name]);
  } else if (node.kind === 'property') inferOperands(flow, [node.object, node.name]);
  else if (node.kind === 'staticProperty') inferOperands(flow, [node.class, node.name]);
  else if (node.kind !== 'list' && flow.localOf(node) === undefined) infer(flow, node);
}

/** Replaces what a target holds, after `inferTarget`. The type recorded for the target is the one before. */
export function changeTarget(flow: Flow, node: Expression, change: (old: Type) => Type, keepsSize = false): Type {
  const { program } = flow;
  const local = flow.localOf(node);
  if (local !== undefined) {
    const old = flow.read(local);
    program.types.set(node, old);
    if (mayBe(old, UNSET)) local.readUnset ||= change.length > 0;
    const type = change(old);
    flow.write(local, type, keepsSize);
    return local.aliased ? mixedType : type;
  }
  if (node.kind === 'index') {
    let type = mixedType;
    const base = changeTarget(
      flow,
      node.base,
      (old) => {
        const before = elementType(flow, node, asValue(old));
        program.types.set(node, before);
        return containerType(
          flow,
          old,
          node.index,
          (type = change(before)),
          node.index === null || isPresent(flow, node, old),
        );
      },
      true,
    );
    // A string gives back one byte, and a typed reference may convert.
    return is(base, ARRAY) && (base.content !== undefined || !program.facts.countsExactly) ? type : mixedType;
  }
  if (node.kind !== 'property' && node.kind !== 'staticProperty') return (change(mixedType), mixedType);
  if (typeof node.name === 'string') {
    const old = propertyType(flow, node);
    program.types.set(node, old);
    const stored = storeProperty(flow, node.name, receiverOf(flow, node), change(old));
    if (node.kind === 'property') provenObject(flow, node.object);
    if (node.kind === 'property' && !isConstruction(flow, node))
      for (const { content } of namedProperties(program, node.name)) content.isReassigned = true;
    return stored;
  }
  flow.solver.spoilPropertiesOf(flow.scope, receiverOf(flow, node) ?? mixedType);
  return (change(mixedType), mixedType);
}

/** The type of a property whose object has been inferred. */
export function propertyType(flow: Flow, node: PropertyFetch | StaticPropertyFetch): Type {
  const { program, scope } = flow;
  const receiver = receiverOf(flow, node);
  if (receiver?.bits === 0) return neverType;
  if (typeof node.name !== 'string') return mixedType;
  const property =
    node.kind === 'staticProperty'
      ? staticProperty(program, scope, node)
      : instanceProperty(program, scope, node.name, receiver as Type);
  if (property === undefined) return mixedType;
  const content = meet(
    typeOfDeclared(program, property.type, property.owner),
    flow.solver.read(property.content, scope),
  );
  return receiver === null || is(receiver, OBJECT) ? content : orNull(content);
}

export function assignTo(flow: Flow, target: Expression, type: Type): Type {
  if (target.kind !== 'list') {
    inferTarget(flow, target);
    return changeTarget(flow, target, () => type);
  }
  flow.scope.touchesObjects ||= mayBe(type, OBJECT);
  target.items.forEach((item, position) => {
    if (item?.key) infer(flow, item.key);
    const element = item?.key === null && hasKey(type, position) ? contentOf(type).value : elementOf(type);
    if (item?.byRef) referTo(flow, item.value);
    else if (item) assignTo(flow, item.value, hasReference(target) ? mixedType : element);
  });
  return type;
}

/** A reference is taken to the expression, so it may come to hold anything; or `after`, if only a builtin gets it. */
export function referTo(flow: Flow, node: Expression, after: (old: Type) => Type = () => mixedType): Type {
  if (!['variable', 'index', 'property', 'staticProperty'].includes(node.kind) || isNullsafeChain(node))
    return infer(flow, node);
  inferTarget(flow, node);
  changeTarget(flow, node, after);
  return mixedType;
}

function chainOf(node: Expression): Expression[] {
  return node.kind === 'index' ? [node, ...chainOf(node.base)] : [node];
}

function withHoles(type: Type): Type {
  return type.content
    ? { ...type, content: { ...type.content, value: withHoles(type.content.value), isList: false, filled: 0 } }
    : type;
}

export function unsetTarget(flow: Flow, node: Expression): void {
  const local = flow.localOf(node);
  if (local === undefined) {
    let root = node;
    while (root.kind === 'index') root = root.base;
    if (root === node) inferTarget(flow, node);
    else if (node.kind === 'index') {
      infer(flow, node, true);
      // Whatever was a list in there may have a hole now.
      const recorded = new Map(chainOf(node).map((link) => [link, flow.program.types.get(link) ?? mixedType]));
      changeTarget(flow, root, withHoles);
      recorded.forEach((type, link) => flow.program.types.set(link, type));
    }
    return;
  }
  flow.program.types.set(node, flow.read(local));
  local.readUnset = true;
  flow.write(local, unsetType);
}

/** After a call on it, or a write to its property, a variable can only be an object. */
export function provenObject(flow: Flow, node: Expression): void {
  const local = flow.localOf(node);
  if (local !== undefined && !local.aliased && !flow.program.isLegacy)
    flow.narrow(local, only(flow.read(local), OBJECT));
}

function isConstruction({ scope }: Flow, { object }: PropertyFetch): boolean {
  return (
    scope.kind === 'method' &&
    scope.symbol?.key === '__construct' &&
    object.kind === 'variable' &&
    object.name === 'this'
  );
}
