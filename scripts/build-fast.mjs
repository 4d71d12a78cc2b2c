/** Builds dist/ with esbuild alone, for development: the same layout, without declarations. */
import { build } from 'esbuild';
import { rmSync } from 'node:fs';
import { cachedBundles, entries, writeBuildId } from './dist-layout.mjs';

const common = { bundle: true, platform: 'node', target: 'node20', logLevel: 'error' };

rmSync('dist', { recursive: true, force: true });
try {
  await Promise.all([
    build({ ...common, entryPoints: entries, outdir: 'dist', format: 'esm', splitting: true, packages: 'external' }),
    build({ ...common, entryPoints: [cachedBundles.runtime], outfile: 'dist/runtime.cjs', format: 'cjs' }),
    build({
      ...common,
      entryPoints: [cachedBundles.compiler],
      outfile: 'dist/compiler.cjs',
      format: 'cjs',
      packages: 'external',
      define: { 'import.meta.url': '__filename' },
    }),
  ]);
  writeBuildId();
} catch (failure) {
  // esbuild has printed its own errors.
  if (!failure.errors) throw failure;
  process.exitCode = 1;
}
