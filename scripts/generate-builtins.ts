/** Derives the compiler's table of builtins, and the index that `run` loads, from the declarations in `runtime/`. */
import { buildSync } from 'esbuild';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import type { ClassMeta, Declared, Details } from '../runtime/core/classes/meta.js';
import type { BuiltinData, BuiltinSource, ConstantLiteral, OldBuiltins } from '../src/builtins/data.js';

const root = join(import.meta.dirname, '..');
const modules = globSync(['{core,lib}/**/*.ts'], { cwd: join(root, 'runtime') })
  .sort()
  .map((path) => path.slice(0, -3));
const data: BuiltinData = { functions: {}, classes: {}, constants: {}, helpers: {} };
/** What stands in for a builtin under an old version: its tag starts with `old`. */
const old: OldBuiltins = { functions: {}, constants: {} };

function sourceOf(module: string, name: string): BuiltinSource {
  return { module, export: name, extension: module.startsWith('lib/') ? module.split('/')[1] : 'core' };
}

function register<T extends BuiltinSource>(table: Record<string, T>, name: string, entry: T): void {
  if (Object.hasOwn(table, name))
    throw new Error(`${name} is declared in both ${table[name].module} and ${entry.module}`);
  table[name] = entry;
}

function sensitiveParameters(declaration: string, names: string[]): Details[] {
  return [...declaration.matchAll(/\$(\w+)/g)].map(([, name]) =>
    names.includes(name) ? { attributes: [{ name: 'SensitiveParameter' }] } : {},
  );
}

function readTags(module: string, text: string): void {
  for (const [, comment, name] of text.matchAll(
    /\/\*\*((?:(?!\*\/)[^])*)\*\/\s*export (?:function\*?|const) ([\w$]+)/g,
  )) {
    for (const [, line] of comment.matchAll(/@php (.*?)\s*$/gm)) {
      const table = line.startsWith('old ') ? old : data;
      const [tagged, deprecated] = line.replace(/^old /, '').split(' @deprecated');
      const [declaration, sensitive] = tagged.split(' @sensitive ');
      const constant = /^const (\S+)$/.exec(declaration)?.[1];
      if (constant !== undefined) {
        register(table.constants, constant, { ...sourceOf(module, name), deprecated });
        continue;
      }
      const parameters = sensitive === undefined ? undefined : sensitiveParameters(declaration, sensitive.split(' '));
      const declared: Declared =
        deprecated === undefined && !parameters ? declaration : [declaration, { deprecated, parameters }];
      register(table.functions, /([^ (&]+)\(/.exec(declaration)?.[1].toLowerCase() ?? '', {
        ...sourceOf(module, name),
        declared,
      });
    }
  }
}

function literalOf(value: unknown): ConstantLiteral | undefined {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return { int: String(value) };
  if (typeof value === 'number') return { float: String(value) };
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return { plain: value };
  return value?.constructor.name === 'Float' ? { float: String(Reflect.get(value, 'value')) } : undefined;
}

type LoadedClass = { $meta: ClassMeta };
const hasMeta = (value: unknown): value is LoadedClass => typeof value === 'function' && Object.hasOwn(value, '$meta');
const nameOf = (type: LoadedClass): string =>
  /(?:class|interface|trait|enum) ([^:]+)/.exec(type.$meta.declaration)?.[1] ?? '';

function readClass(module: string, name: string, type: LoadedClass): void {
  let parent: unknown = Object.getPrototypeOf(type);
  while (parent !== null && !hasMeta(parent)) parent = Object.getPrototypeOf(parent);
  const { interfaces, ...meta } = type.$meta;
  const constants = Object.entries(type).flatMap(([key, value]) => (literalOf(value) ? [[key, literalOf(value)]] : []));
  register(data.classes, nameOf(type).toLowerCase(), {
    ...sourceOf(module, name),
    name: nameOf(type),
    meta,
    parent: hasMeta(parent) ? nameOf(parent) : null,
    interfaces: interfaces?.().map(nameOf) ?? [],
    constants: Object.fromEntries(constants),
  });
}

function loadModules(): Record<string, unknown>[] {
  const imports = modules.map((module, index) => `import * as m${index} from './${module}.js';`);
  const contents = `${imports.join('\n')}\nexport default [${modules.map((_, index) => `m${index}`).join()}];`;
  const outfile = join(root, 'runtime/generated/modules.cjs');
  buildSync({
    stdin: { contents, resolveDir: join(root, 'runtime') },
    bundle: true,
    format: 'cjs',
    outfile,
    logLevel: 'error',
  });
  const loaded = createRequire(import.meta.url)(outfile).default;
  rmSync(outfile);
  return loaded;
}

const seen = new Set<unknown>();
loadModules().forEach((exports, index) => {
  const module = modules[index];
  const text = readFileSync(join(root, 'runtime', `${module}.ts`), 'utf8');
  readTags(module, text);
  for (const [name, value] of Object.entries(exports)) {
    if (hasMeta(value) && !seen.has(value)) {
      seen.add(value);
      readClass(module, name, value);
    } else if (/^lib\/.*constants$/.test(module) && !Object.hasOwn(data.constants, name) && literalOf(value)) {
      register(data.constants, name, sourceOf(module, name));
    }
    const constant = Object.hasOwn(data.constants, name) ? data.constants[name] : undefined;
    if (constant?.module === module) constant.value = literalOf(value);
    for (const former of Object.values(old.constants))
      if (former.module === module && former.export === name) former.value = literalOf(value);
  }
  if (!module.startsWith('core/')) return;
  for (const [, name] of text.matchAll(
    /^export (?:abstract )?(?:function\*?|const|let|class|type|interface) ([\w$]+)/gm,
  )) {
    // Compiled code names a helper alone, so only a name that one core module exports can be one.
    data.helpers[name] = Object.hasOwn(data.helpers, name) && data.helpers[name] !== module ? '' : module;
  }
});

function namesByExtension(table: Record<string, BuiltinSource>): string {
  const groups: Record<string, string> = {};
  for (const [name, { extension }] of Object.entries(table)) groups[extension] = `${groups[extension] ?? ' '}${name} `;
  return JSON.stringify(groups);
}

function libraryIndex(): string {
  const reference = ({ module, export: name }: BuiltinSource): string => `m${modules.indexOf(module)}.${name}`;
  const rows = <T>(table: Record<string, T>, row: (name: string, entry: T) => [string, string]): string =>
    Object.entries(table)
      .map(([name, entry]) => row(name, entry))
      .map(([key, code]) => `    ${JSON.stringify(key)}: ${code},`)
      .join('\n');
  return `// Generated from the declarations in runtime/.
import type { BuiltinTable } from '../core/program/builtins.js';
${modules.map((module, index) => `import * as m${index} from '../${module}.js';`).join('\n')}

/** Every module, by its path inside runtime/. */
export const modules: Record<string, Record<string, unknown>> = {
${modules.map((module, index) => `  '${module}': m${index},`).join('\n')}
};

const extensions: Record<string, Record<string, string>> = {
  function: ${namesByExtension(data.functions)},
  class: ${namesByExtension(data.classes)},
  constant: ${namesByExtension(data.constants)},
};

export const library: BuiltinTable = {
  extensionOf: (kind, name) => Object.keys(extensions[kind]).find((key) => extensions[kind][key].includes(\` \${name} \`)),
  functions: {
${rows(data.functions, (name, entry) => [name, `[${reference(entry)}, ${JSON.stringify(entry.declared)}]`])}
  },
  classes: {
${rows(data.classes, (_, entry) => [entry.name, reference(entry)])}
  },
  constants: {
${rows(data.constants, (name, entry) => [name, reference(entry)])}
  },
  deprecations: ${JSON.stringify(Object.fromEntries(Object.entries(data.constants).map(([name, entry]) => [name, entry.deprecated])))},
};

export const oldLibrary: BuiltinTable = {
  functions: {
${rows(old.functions, (name, entry) => [name, `[${reference(entry)}, ${JSON.stringify(entry.declared)}]`])}
  },
  constants: {
${rows(old.constants, (name, entry) => [name, reference(entry)])}
  },
};
`;
}

function write(path: string, text: string): void {
  mkdirSync(join(root, path, '..'), { recursive: true });
  writeFileSync(join(root, path), text);
}

write('runtime/generated/library.ts', libraryIndex());
const jsonExport = (name: string, value: unknown): string =>
  `export const ${name}: string = ${JSON.stringify(JSON.stringify(value))};\n`;
write('src/generated/builtins.ts', jsonExport('builtinJson', data) + jsonExport('oldBuiltinJson', old));
