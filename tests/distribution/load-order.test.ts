import { transformSync } from 'esbuild';
import { readFileSync, symlinkSync } from 'node:fs';
import { join, posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { ROOT, succeeded, Workspace } from '../support/workspace.js';

function runtimeModules() {
  const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };
  const paths = globSync('**/*.ts', { cwd: join(ROOT, 'runtime'), ignore: ['**/*.d.ts'] });
  return Object.fromEntries(
    paths.map((path) => {
      const source = readFileSync(join(ROOT, 'runtime', path), 'utf8');
      return [path.replace(/ts$/, 'js'), transformSync(source, { loader: 'ts', target: 'es2022', tsconfigRaw }).code];
    }),
  );
}

function modulesInCycles(modules: Record<string, string>) {
  const imports = new Map(
    Object.entries(modules).map(([path, code]) => [
      path,
      [...code.matchAll(/from "(\.[^"]+)"/g)].map(([, from]) => posix.join(posix.dirname(path), from)),
    ]),
  );
  return [...imports.keys()].filter((path) => {
    const reached = new Set(imports.get(path));
    for (const each of reached) for (const next of imports.get(each) ?? []) reached.add(next);
    return reached.has(path);
  });
}

test('the runtime loads whichever module of a cycle is imported first', () => {
  const modules = runtimeModules();
  const work = new Workspace({ ...modules, 'package.json': '{ "type": "module" }' });
  symlinkSync(join(ROOT, 'node_modules'), work.path('node_modules'));
  const entries = modulesInCycles(modules);
  expect(entries).toContain('core/arrays/array.js');
  expect(entries.filter((path) => work.node(path).status !== 0)).toEqual([]);
});

test('a packed function may link a builtin class that has constants', () => {
  const work = new Workspace({ 'a.php': '<?php echo spl_classes()["SplStack"];' });
  succeeded(work.php2ts('pack', 'a.php', '--bin', 'a.php', '-o', 'out'));
  expect(work.node('out/bin.js')).toMatchObject({ stdout: 'SplStack', stderr: '' });
});
