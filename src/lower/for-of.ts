/** `foreach` as `for…of`, for code that people read. Other passes know only the loops by position and by cursor. */
import { id, member } from './build.js';
import type { ModuleContext } from './module-context.js';
import type { Binding, Expr, Stmt, TypeAnnotation } from './tree.js';
import { mapChildren, walkExpressions } from './walk.js';

type Call = Extract<Expr, { kind: 'call' }>;
type For = Extract<Stmt, { kind: 'for' }>;

type Part = 'key' | 'value';

/** Which part of the loop's element an expression fetches: `array.keyAt(place)`, or `place.key()` of a cursor. */
function partOf(node: Expr | undefined, place: Binding): Part | undefined {
  if (node?.kind !== 'call' || node.callee.kind !== 'member') return undefined;
  const { name, object, isOfArray } = node.callee;
  const subject = isOfArray ? node.args[0] : object;
  if (subject?.kind !== 'id' || subject.binding !== place) return undefined;
  return (['key', 'value'] as const).find((part) => name === (isOfArray ? `${part}At` : part));
}

/** The variable that a statement begins by storing to. */
function storedName(statement: Stmt | undefined): string | undefined {
  if (statement?.kind === 'const' || statement?.kind === 'let') return statement.binding.name;
  const step = statement?.kind === 'expression' ? statement.expression : undefined;
  const isCellStore = step?.kind === 'call' && step.callee.kind === 'member' && step.callee.name === 'set';
  let place = isCellStore ? step.callee : step?.kind === 'assign' ? step.target : undefined;
  while (isCellStore && place?.kind === 'member') place = place.object;
  return place?.kind === 'id' ? place.binding.name : undefined;
}

function asForOf(module: ModuleContext, loop: For, position: Binding, itemsOf: (hasKey: boolean) => Call): Stmt {
  const bindings: Partial<Record<Part, Binding>> = {};
  let typeArgument: TypeAnnotation | undefined;
  const named = <T>(node: T, statement: Stmt): T => {
    if (typeof node !== 'object' || node === null || (node as unknown as Expr).kind === 'token') return node;
    const given = node as unknown as Expr;
    const part = partOf(given, position);
    if (given.kind === 'cast' && partOf(given.operand, position) === 'value' && !bindings.value) {
      typeArgument = given.type;
      return named(given.operand, statement) as T;
    }
    if (part === undefined) return mapChildren(node, (child) => named(child, statement));
    const suffix = part === 'key' ? 'key' : 'next';
    return id((bindings[part] ??= module.local(`${storedName(statement) ?? position.name}$${suffix}`))) as T;
  };
  const body = loop.body.flatMap((each): Stmt[] => {
    const statement = named(each, each);
    if (each.kind !== 'const' || each.type !== undefined || statement.kind !== 'const') return [statement];
    // A constant that is the part and no more moves into the loop's head.
    const part = partOf(each.value?.kind === 'cast' ? each.value.operand : each.value, position);
    if (part === undefined || statement.value?.kind !== 'id') return [statement];
    bindings[part] = each.binding;
    return [];
  });
  const { key, value = module.local(`${position.name}$next`) } = bindings;
  const items = { ...itemsOf(key !== undefined), typeArgument };
  return { kind: 'forOf', bindings: key ? [key, value] : [value], items, body, label: loop.label, origin: loop.origin };
}

/** A key is fetched along with its value, so nothing but a variable's assignment may stand between them. */
function fetchesInOneStep({ body }: For, cursor: Binding): boolean {
  let hasKey = false;
  walkExpressions(body, (node) => !(hasKey ||= partOf(node, cursor) === 'key'));
  return !hasKey || body.slice(0, 2).every((statement) => storedName(statement) !== undefined);
}

/** A loop by position keeps its array in a constant, which `for…of` would name only once. */
function withItemsInPlace(before: Stmt | undefined, loop: Stmt): Stmt | undefined {
  if (before?.kind !== 'const' || !before.binding.name.startsWith('$items') || loop?.kind !== 'forOf') return undefined;
  const { items } = loop;
  if (items.kind !== 'call' || items.callee.kind !== 'member' || before.value === undefined) return undefined;
  const { object, name } = items.callee;
  if (object.kind !== 'id' || object.binding !== before.binding) return undefined;
  return { ...loop, items: { ...items, callee: member(before.value, name) }, origin: before.origin ?? loop.origin };
}

function withoutItemConstants(statements: Stmt[]): Stmt[] {
  const result: Stmt[] = [];
  for (const statement of statements) {
    const joined = withItemsInPlace(result.at(-1), statement);
    if (joined !== undefined) result.pop();
    result.push(joined ?? statement);
  }
  return result;
}

export function withForOf<T>(module: ModuleContext, node: T): T {
  if (typeof node !== 'object' || node === null || (node as unknown as Expr).kind === 'token') return node;
  const copy = mapChildren(node, (child) => withForOf(module, child));
  if (Array.isArray(copy)) return withoutItemConstants(copy) as T;
  const loop = copy as unknown as Stmt;
  if (loop.kind !== 'for' || (loop.init?.kind !== 'let' && loop.init?.kind !== 'const')) return copy;
  const { binding, value } = loop.init;
  if (value?.kind !== 'call') return copy;
  const { callee } = value;
  if (callee.kind === 'member' && callee.isOfArray && callee.name === 'seek') {
    const items = (hasKey: boolean): Call => ({
      ...value,
      callee: member(callee.object, hasKey ? 'pairs' : 'each'),
      args: [],
    });
    return asForOf(module, loop, binding, items) as T;
  }
  const helper = module.helperOf(value);
  const isPinned = helper === 'iterate' && loop.test?.kind === 'call' && fetchesInOneStep(loop, binding);
  // Nothing but `for…of` closes a cursor that is not pinned.
  if (!isPinned && helper !== 'cursorOf') return copy;
  const [values, entries] = isPinned ? ['pinValues', 'pinEntries'] : ['valuesIn', 'entriesIn'];
  const items = (hasKey: boolean): Call => ({ ...value, callee: id(module.helper(hasKey ? entries : values)) });
  return asForOf(module, loop, binding, items) as T;
}
