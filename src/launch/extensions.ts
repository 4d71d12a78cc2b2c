import type { Plugin } from 'esbuild';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundleExtension } from '../project/extension-modules.js';

/** A package is loaded from where it is installed, since it may have files or native code of its own. */
const installedPackages: Plugin = {
  name: 'installed-packages',
  setup(build) {
    build.onResolve({ filter: /^[\w@]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData === installedPackages || kind === 'entry-point') return undefined;
      const found = await build.resolve(path, { kind, resolveDir, pluginData: installedPackages });
      const isInstalled = isAbsolute(found.path) && found.path.includes('node_modules');
      return isInstalled ? { path: pathToFileURL(found.path).href, external: true } : undefined;
    });
  },
};

export async function importExtension(file: string): Promise<object> {
  const url = JSON.stringify(pathToFileURL(file).href);
  const { code } = await bundleExtension(file, { plugins: [installedPackages], define: { 'import.meta.url': url } });
  return import(`data:text/javascript,${encodeURIComponent(`${code}\n//# sourceURL=${JSON.parse(url)}`)}`);
}
