import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rmSync } from 'node:fs';
import esbuild from 'rollup-plugin-esbuild';
import { cachedBundles, entries, writeBuildId } from './scripts/dist-layout.mjs';

const typescript = () => esbuild({ target: 'node20', sourceMap: false });

const external = (id) => /^[\w@]/.test(id) && !/^(?:src\/|[a-z]:[\\/])/i.test(id);

function onwarn(warning, warn) {
  // PHP's values, errors and classes refer to one another, and so do the kinds of syntax.
  if (warning.code !== 'CIRCULAR_DEPENDENCY') warn(warning);
}

export default [
  {
    input: entries,
    output: { dir: 'dist', format: 'es', minifyInternalExports: false },
    external,
    plugins: [{ name: 'clean', buildStart: () => rmSync('dist', { recursive: true, force: true }) }, typescript()],
    onwarn,
  },
  {
    input: cachedBundles.compiler,
    output: { file: 'dist/compiler.cjs', format: 'cjs', generatedCode: 'es2015' },
    external,
    plugins: [typescript(), { name: 'own-path', resolveImportMeta: () => '__filename' }],
    onwarn,
  },
  {
    input: cachedBundles.runtime,
    output: { file: 'dist/runtime.cjs', format: 'cjs', freeze: false, generatedCode: 'es2015' },
    // Compiled code may use any export, so there is nothing to shake.
    treeshake: false,
    plugins: [typescript(), nodeResolve(), commonjs(), { name: 'build-id', writeBundle: writeBuildId }],
    onwarn,
  },
];
