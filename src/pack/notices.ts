/** The licences of what an output holds that is not the user's own. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { installedPath } from '../installation.js';
import type { Project } from '../project/project.js';
import { isFile } from '../project/paths.js';
import { packageOf } from '../project/runtime-sources.js';

export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

export function licenseFiles(folder: string): string[] {
  const names = readdirSync(folder).filter((name) =>
    /^(?:licen[cs]e|copying|notice)\b(?!.*\.(?:php|[cm]?js)$)/i.test(name),
  );
  return names
    .sort()
    .map((name) => join(folder, name))
    .filter(isFile);
}

function notice(title: string, folder: string): string {
  const texts = licenseFiles(folder).map((path) => readFileSync(path, 'utf8').trim());
  return [`${title}\n${'='.repeat(Math.min(title.length, 80))}`, ...texts].join('\n\n');
}

/** `scripts` are the JavaScript files that went in. */
export function writeNotices(projects: readonly Project[], scripts: readonly string[]): string {
  const composer = projects
    .flatMap(({ dependencies }) => dependencies)
    .map(({ name, version, licenses, folder }) => {
      const title = [name ?? basename(folder), version, licenses.length > 0 && `(${licenses.join(' or ')})`];
      return notice(title.filter(Boolean).join(' '), folder);
    });
  const included = projects.flatMap(({ files }) => files.filter(({ virtualPath }) => !virtualPath.startsWith('/app/')));
  const loose = [...new Set(included.map(({ diskPath }) => dirname(diskPath)))]
    .filter((folder) => licenseFiles(folder).length > 0)
    .map((folder) => notice(basename(folder), folder));
  const npm = scripts.flatMap((path) => packageOf(path) ?? []).map(({ name, folder }) => notice(name, folder));
  const notices = new Set([...composer, ...loose, notice('The php2ts runtime', installedPath()), ...npm.sort()]);
  return `${[...notices].join('\n\n\n')}\n`;
}
