/** Lets a TypeScript module take all that it needs of the runtime in two imports. */
import type { Binding, Import, Module } from '../lower/tree.js';

const DESCRIPTIONS = {
  core: 'What compiled code is made of: values, objects, operators and lifetimes.',
  lib: "The functions, classes and constants of PHP's library that the modules use.",
};

type Part = keyof typeof DESCRIPTIONS;

export class RuntimeImports {
  private readonly offered: Record<Part, Map<string, { runtime: string; typeOnly: boolean }>> = {
    core: new Map(),
    lib: new Map(),
  };

  /** The module without the imports that are not `used`, and with those of the runtime gathered. */
  gather(module: Module, used: ReadonlySet<Binding>): Module {
    const gathered: Record<Part, Import['names']> = { core: [], lib: [] };
    const others: Import[] = [];
    for (const { from, names } of module.imports) {
      const isRuntime = 'runtime' in from;
      // The import of a value from another module also settles the order of evaluation.
      const kept = names.filter(({ binding, typeOnly }) => used.has(binding) || !(isRuntime || typeOnly));
      const left = kept.filter((name) => !isRuntime || !this.offer(from.runtime, name, gathered));
      if (left.length > 0 || names.length === 0) others.push({ from, names: left });
    }
    const parts = Object.entries(gathered).filter(([, names]) => names.length > 0);
    return { ...module, imports: [...parts.map(([runtime, names]) => ({ from: { runtime }, names })), ...others] };
  }

  private offer(runtime: string, name: Import['names'][number], gathered: Record<Part, Import['names']>): boolean {
    const part = runtime.startsWith('core/') ? 'core' : 'lib';
    const known = this.offered[part].get(name.exported) ?? { runtime, typeOnly: true };
    if (known.runtime !== runtime) return false;
    this.offered[part].set(name.exported, { runtime, typeOnly: known.typeOnly && name.typeOnly });
    gathered[part].push(name);
    return true;
  }

  /** The two modules that pass the names on, by path. */
  files(): [string, string][] {
    return (Object.keys(DESCRIPTIONS) as Part[]).map((part) => {
      const sources = new Map<string, string[]>();
      for (const [name, { runtime, typeOnly }] of [...this.offered[part]].sort(([a], [b]) => (a < b ? -1 : 1)))
        sources.set(runtime, [...(sources.get(runtime) ?? []), typeOnly ? `type ${name}` : name]);
      const lines = [...sources.keys()]
        .sort()
        .map((runtime) => `export { ${sources.get(runtime)?.join(', ')} } from './${runtime}.js';\n`);
      return [`runtime/${part}.ts`, `/** ${DESCRIPTIONS[part]} */\n${lines.join('') || 'export {};\n'}`];
    });
  }
}
