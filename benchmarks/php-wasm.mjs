/** Runs the script named on the command line on PHP in WebAssembly. */
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { startWebAssembly } from '../scripts/php-wasm.mjs';

const LIBRARIES = '/usr/share/php';

const script = process.argv[2];
const php = await startWebAssembly();
for (const root of [dirname(script), LIBRARIES].filter((folder) => existsSync(folder))) {
  php.mkdir(root);
  await php.mount(root, (_, files, path) => {
    files.mount(files.filesystems.NODEFS, { root }, path);
    return () => files.unmount(path);
  });
}
const response = await php.cli(['php', '-d', `include_path=.:${LIBRARIES}`, script]);
const [output, status] = await Promise.all([response.stdoutBytes, response.exitCode]);
process.stdout.write(output, () => process.exit(status));
