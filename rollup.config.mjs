import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rmSync } from 'node:fs';
import esbuild from 'rollup-plugin-esbuild';
import { entries, runtimeEntry, writeBuildId } from './scripts/dist-layout.mjs';

const typescript = () => esbuild({ target: 'node20', sourceMap: false });

function onwarn(warning, warn) {
  // PHP's values, errors and classes refer to one another, and so do the kinds of syntax.
  if (warning.code !== 'CIRCULAR_DEPENDENCY') warn(warning);
}

export default [
  {
    input: entries,
    output: { dir: 'dist', format: 'es', minifyInternalExports: false },
    external: (id) => /^[\w@]/.test(id) && !/^(?:src\/|[a-z]:[\\/])/i.test(id),
    plugins: [{ name: 'clean', buildStart: () => rmSync('dist', { recursive: true, force: true }) }, typescript()],
    onwarn,
  },
  {
    input: runtimeEntry,
    output: { file: 'dist/runtime.cjs', format: 'cjs', freeze: false, generatedCode: 'es2015' },
    // Compiled code may use any export, so there is nothing to shake.
    treeshake: false,
    plugins: [typescript(), nodeResolve(), commonjs(), { name: 'build-id', writeBundle: writeBuildId }],
    onwarn,
  },
];
