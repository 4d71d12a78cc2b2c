import { join } from 'node:path';
import { expect, test } from 'vitest';
import { infoOf } from '../../runtime/core/classes/linking.js';
import { PhpObject } from '../../runtime/core/objects/object.js';
import { builtinData } from '../../src/builtins/table.js';
import { ROOT } from '../support/workspace.js';

test('a builtin class has no method that an heir could override by accident', async () => {
  const strays = new Set();
  for (const { name, module, export: exported } of Object.values(builtinData().classes)) {
    const type = (await import(join(ROOT, 'runtime', `${module}.ts`)))[exported];
    const { isFinal, methods, properties } = infoOf(type);
    const keys = [...[...methods.values()].map((fn) => fn.details.key ?? fn.name), ...properties.keys(), 'constructor'];
    for (let holder = type; !isFinal && holder !== PhpObject; holder = Object.getPrototypeOf(holder)) {
      for (const key of Object.getOwnPropertyNames(holder.prototype))
        if (!/^(?:\$|__)/.test(key) && !keys.includes(key)) strays.add(`${name}::${key}`);
    }
  }
  expect([...strays]).toEqual([]);
});
