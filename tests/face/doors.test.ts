import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { beforeAll, describe, expect, test } from 'vitest';
import { loadPlugin } from '../support/plugin.js';
import { ROOT, SAMPLE, succeeded, Workspace } from '../support/workspace.js';

const CONSUMER = join(ROOT, '..', 'shared', 'consumer');
const work = new Workspace().copy(SAMPLE, 'depot');

function expectFace(entry: string, ...flags: string[]): void {
  const script = join(ROOT, 'tests', 'samples', 'face.mjs');
  const result = work.spawn(process.execPath, ['--expose-gc', ...flags, script], { LIBRARY: work.path(entry) });
  expect(succeeded(result).stdout).toMatch(/pass 20\n/);
}

async function bundleWithPlugin(entry: string, file: string): Promise<void> {
  const bundle = await rollup({ input: work.path(entry), plugins: [(await loadPlugin())()] });
  await bundle.write({ file: work.path(file), sourcemap: true });
}

describe('the face', () => {
  beforeAll(() => void succeeded(work.php2ts('pack', 'depot', '-o', 'packed')));

  test('holds through pack', () => expectFace('packed/index.js'));

  test('holds through build, which passes tsc --strict with nothing installed', () => {
    succeeded(work.php2ts('build', 'depot', '-o', 'built'));
    expect(Object.values(work.tree('built')).join()).not.toMatch(/@ts-(?:nocheck|ignore|expect-error)/);
    succeeded(work.tool('tsc', '-p', 'built', '--strict'));
    expectFace('built/index.js');
  });

  test('holds through the plugin', async () => {
    const whole = ['Crate', 'Options', 'Overweight', 'Size', 'functions', 'Shipping/Carrier'];
    const lines = [
      ...whole.map((name) => `export * from './depot/src/${name}.php';`),
      ...['Shipping', 'Billing'].map(
        (name) => `export { Rate as Depot$${name}$Rate } from './depot/src/${name}/Rate.php';`,
      ),
    ];
    work.write({ 'all.js': lines.join('\n') });
    await bundleWithPlugin('all.js', 'all.mjs');
    expectFace('all.mjs', '--enable-source-maps');
  });

  test('has the declarations that were reviewed', async () => {
    await expect(work.read('packed/index.d.ts')).toMatchFileSnapshot('../samples/library/expected.d.ts');
  });

  test('type-checks where it is used rightly, and only there', () => {
    work.write({
      'use.mts': `import { Crate, Size, $php, type Carrier } from './packed/index.js';
        import { Rate } from './packed/namespaces/Depot.Shipping.js';
        class Flat extends Rate { protected base() { return 1; } }
        class Post implements Carrier { price(weight: number) { return weight; } }
        using crate = new Crate('a', new Flat()).put('b');
        const names: string[] = [...new Crate('b', new Post()), ...crate.where((weight) => weight > 1)];
        const weight: number = crate.summary().parcels.b + Size.Large.doubled();
        $php.configure({ onWarning: ({ line }) => line + weight + names.length });
        // @ts-expect-error A weight is a number.
        crate.put('c', 'heavy');
        // @ts-expect-error It is readonly.
        crate.label = 'd';
        // @ts-expect-error It is private.
        crate.weight();`,
    });
    expect(
      work.tool('tsc', '--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022', 'use.mts').stdout,
    ).toBe('');
  });

  test('runs the remaining destructors as the process ends, and warns on standard error', () => {
    work.write({ 'end.mjs': `import { Crate, pick } from './packed/index.js'; new Crate('late'); pick([]);` });
    expect(work.node('end.mjs')).toEqual({
      status: 0,
      stdout: 'dropped late\n',
      stderr: 'PHP Warning: Undefined array key "absent" in /app/src/functions.php on line 25\n',
    });
  });
});

describe.runIf(existsSync(CONSUMER))("the shop's contract", () => {
  const expectContract = (entry: string): void => {
    const result = work.spawn(process.execPath, ['--test', join(CONSUMER, 'use.test.mjs')], { SHOP: work.path(entry) });
    expect(succeeded(result).stdout).toMatch(/fail 0\n/);
  };

  test('holds through pack', () => {
    succeeded(work.php2ts('pack', join(CONSUMER, 'shop'), '-o', 'shop'));
    expectContract('shop/index.js');
  });

  test('holds through the plugin', async () => {
    const names = ['Cart', 'Currency', 'Settings', 'TooExpensive', 'helpers', 'Tax/Flat', 'Tax/Policy'];
    work.copy(join(CONSUMER, 'shop'), 'shop-source');
    work.write({ 'shop.js': names.map((name) => `export * from './shop-source/src/${name}.php';`).join('\n') });
    await bundleWithPlugin('shop.js', 'shop.mjs');
    expectContract('shop.mjs');
  });
});
