import { beforeAll, expect, test } from 'vitest';
import { succeeded, Workspace } from '../support/workspace.js';

const work = new Workspace({
  'probes.php': `<?php
    final class Joiner { function join(...$parts) { return implode($parts); } }
    function views($object) { return [get_object_vars($object), (array) $object, json_encode($object)]; }
    function items($subject) { foreach ($subject as $key => $item) $items[] = "$key=$item"; return $items ?? []; }
    function total(Traversable $numbers) { return array_sum(iterator_to_array($numbers)); }
    function same($left, $right) { return $left == $right; }
    function forget($object) { unset($object->x); }
    function grow($object) { $object->list[] = 1; }
    function nest($object) { $object->inner->x = 5; }
    function rescue($step) { try { $step(); } catch (Exception $failure) { return $failure->getMessage(); } }
    function joined($joiner) { return $joiner->join('a', 'b'); }`,
});

beforeAll(() => void succeeded(work.php2ts('pack', 'probes.php', '-o', 'out')));

function valueOf(expression: string) {
  const code = `import * as lib from './out/index.js';
    import { runInNewContext as foreign } from 'node:vm';
    class Point { constructor(fields = { x: 1, y: 2 }) { Object.assign(this, fields); } join(...parts) { return parts; } }
    function* numbers() { yield 3; yield 4; }
    const warnings = [];
    lib.$php.configure({ onWarning: ({ message }) => warnings.push(message) });
    const after = (step, object) => (step(object), [object, ...warnings]);
    console.log(JSON.stringify(${expression}));`;
  return JSON.parse(work.evaluate(code));
}

const NO_EFFECT = 'Indirect modification of overloaded property Point@javascript::$list has no effect';

test.each([
  ['lib.views(new Point())', [{ x: 1, y: 2 }, { x: 1, y: 2 }, '{"x":1,"y":2}']],
  ['lib.items(new Point())', ['x=1', 'y=2']],
  ['lib.items(numbers())', ['0=3', '1=4']],
  ['lib.total(numbers())', 7],
  ['[lib.same(new Point(), new Point()), lib.same(new Point(), new Point({ x: 2, y: 2 }))]', [true, false]],
  ['after(lib.forget, new Point())', [{ y: 2 }]],
  ['after(lib.grow, new Point({ list: [] }))', [{ list: [] }, NO_EFFECT]],
  ['after(lib.nest, new Point({ inner: new Point() }))', [{ inner: { x: 5, y: 2 } }]],
  ['lib.items(foreign("new Map([[5, 1]])"))', ['5=1']],
  ['lib.rescue(foreign("() => { throw new Error(7); }"))', '7'],
  ['lib.joined(new Point())', ['a', 'b']],
])('PHP uses a JavaScript instance in %s', (expression, expected) => {
  expect(valueOf(expression)).toEqual(expected);
});
