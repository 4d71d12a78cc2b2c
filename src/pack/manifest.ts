/** The `package.json` of a packed library. */
import { basename } from 'node:path';
import type { ComposerPackage } from '../project/composer.js';
import { InputError } from '../project/input-error.js';

const PACKAGE_NAME = /^(?:@[a-z\d~-][\w.~-]*\/)?[a-z\d~-][\w.~-]*$/;
const LONGEST_NAME = 214;

function slug(text: string): string {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return (
    plain
      .replace(/[^\w.-]+/g, '-')
      .replace(/^[-._]+|-+$/g, '')
      .slice(0, 100) || 'php-library'
  );
}

/** Composer's `acme/shop` becomes `@acme/shop`. Without either, the input gives the name. */
export function packageName(given: string | undefined, manifest: ComposerPackage | undefined, input: string): string {
  if (given === undefined) {
    const [vendor, name] = manifest?.name?.split('/') ?? [basename(input).replace(/\.\w+$/, '')];
    return name === undefined ? slug(vendor) : `@${slug(vendor)}/${slug(name)}`;
  }
  if (PACKAGE_NAME.test(given) && given === given.toLowerCase() && given.length <= LONGEST_NAME) return given;
  throw new InputError(`${JSON.stringify(given)} is not a valid name for an npm package`);
}

/** Composer also allows `v1.2`, `1.2.3.0` and `dev-main`. */
function semanticVersion(version = ''): string {
  const match =
    /^v?(\d{1,15})(?:\.(\d{1,15}))?(?:\.(\d{1,15}))?(?:\.0)?(?:-?([a-z][a-z\d-]*(?:\.(?:0|[1-9]\d*))?))?$/i.exec(
      version,
    );
  if (match === null) return '0.0.0';
  const [, major, minor = '0', patch = '0', label] = match;
  return `${+major}.${+minor}.${+patch}${label ? `-${label}` : ''}`;
}

export interface PackageContents {
  name: string;
  manifest: ComposerPackage | undefined;
  /** By subpath, each module's path without its extension. */
  entries: Map<string, string>;
  executable: string | undefined;
  files: string[];
}

export function writeManifest({ name, manifest, entries, executable, files }: PackageContents): string {
  const licenses = manifest?.licenses.map((license) => (license === 'proprietary' ? 'UNLICENSED' : license)) ?? [];
  const exports = [...entries].map(([subpath, path]) => [
    subpath,
    { types: `./${path}.d.ts`, default: `./${path}.js` },
  ]);
  const json = {
    name,
    version: semanticVersion(manifest?.version),
    description: manifest?.description,
    license: licenses.length > 1 ? `(${licenses.join(' OR ')})` : licenses[0],
    type: 'module',
    main: './index.js',
    types: './index.d.ts',
    exports: { ...Object.fromEntries(exports), './package.json': './package.json' },
    bin: executable && { [name.replace(/.*\//, '')]: executable },
    files: [...new Set(files.map((path) => path.split('/')[0]))].sort(),
    sideEffects: executable ? [`./${executable}`] : false,
    engines: { node: '>=20.16' },
  };
  return `${JSON.stringify(json, null, 2)}\n`;
}
