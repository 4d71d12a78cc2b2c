/**
 * `extends` needs the parent's module evaluated first, which a cycle of imports can prevent. Within such a cycle every
 * other import goes through the `program` module, which is already being evaluated and so starts nothing.
 */
import { PROGRAM_MODULE } from './linker.js';
import { claim } from './names.js';
import type { Import, Module } from './tree.js';

function target({ from, names }: Import): string | undefined {
  return 'module' in from && names.some(({ typeOnly }) => !typeOnly) ? from.module : undefined;
}

function isInheritance(module: Module, { names }: Import): boolean {
  return module.body.some(
    (statement) =>
      statement.kind === 'class' &&
      names.some(({ binding }) => statement.base.kind === 'id' && statement.base.binding === binding),
  );
}

/** Depth-first post-order, without recursion. */
function postOrder(starts: Iterable<string>, next: (path: string) => string[], seen = new Set<string>()): string[] {
  const order: string[] = [];
  const stack: [string, string[]][] = [['', [...starts].reverse()]];
  while (stack.length > 0) {
    const [path, rest] = stack[stack.length - 1];
    const child = rest.pop();
    if (child === undefined) {
      stack.pop();
      if (stack.length > 0) order.push(path);
    } else if (!seen.has(child)) {
      seen.add(child);
      stack.push([child, next(child).reverse()]);
    }
  }
  return order;
}

/** The strongly connected component of each module, named by one of its members. */
function components(edges: Map<string, string[]>): Map<string, string> {
  const reversed = new Map([...edges.keys()].map((path): [string, string[]] => [path, []]));
  for (const [path, targets] of edges) for (const each of targets) reversed.get(each)?.push(path);
  const result = new Map<string, string>();
  const seen = new Set<string>();
  for (const root of postOrder(edges.keys(), (path) => [...(edges.get(path) ?? [])]).reverse()) {
    for (const path of postOrder([root], (each) => [...(reversed.get(each) ?? [])], seen)) result.set(path, root);
  }
  return result;
}

/** Rewrites the imports of `modules`, and makes `program` import them all, parents first. */
export function untangleImports(modules: Module[], program: Module): void {
  const edgesOf = (module: Module, test: (entry: Import) => boolean): string[] =>
    module.imports.filter(test).flatMap((entry) => target(entry) ?? []);
  const component = components(new Map(modules.map((module) => [module.path, edgesOf(module, () => true)])));
  const parents = new Map(
    modules.map((module) => [module.path, edgesOf(module, (entry) => isInheritance(module, entry))]),
  );
  const tangled = new Set(
    modules.flatMap(({ path }) =>
      parents.get(path)?.some((each) => component.get(each) === component.get(path)) ? [component.get(path)] : [],
    ),
  );
  const taken = new Set<string>();
  const shared = new Map<string, string>();
  for (const module of modules.filter(({ path }) => tangled.has(component.get(path)))) {
    const isDetoured = (entry: Import): boolean =>
      component.get(target(entry) ?? '') === component.get(module.path) && !isInheritance(module, entry);
    const names = module.imports.filter(isDetoured).flatMap((entry) =>
      entry.names.map((each) => {
        const key = `${target(entry)} ${each.exported}`;
        if (!shared.has(key)) {
          shared.set(key, claim(taken, each.exported));
          program.reexports.push({
            from: entry.from,
            names: [{ exported: each.exported, name: shared.get(key) as string }],
          });
        }
        return { ...each, exported: shared.get(key) as string };
      }),
    );
    module.imports = module.imports.filter((entry) => !isDetoured(entry));
    if (names.length > 0) module.imports.push({ from: { module: PROGRAM_MODULE }, names });
  }
  const used = new Map(
    program.imports.flatMap((entry) => ('module' in entry.from ? [[entry.from.module, entry]] : [])),
  );
  const ordered = postOrder(parents.keys(), (path) => [...(parents.get(path) ?? [])]).map(
    (path): Import => used.get(path) ?? { from: { module: path }, names: [] },
  );
  program.imports = [...program.imports.filter(({ from }) => 'runtime' in from), ...ordered];
}
