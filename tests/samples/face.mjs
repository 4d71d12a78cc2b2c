// What every door onto the sample library must give. Run with LIBRARY set to its entry.
import assert from 'node:assert/strict';
import { beforeEach, test } from 'node:test';
import { pathToFileURL } from 'node:url';

const library = await import(pathToFileURL(process.env.LIBRARY));
const { $php, Carrier, Crate, Options, Overweight, Size, identity } = library;
const Rate = library.Depot$Shipping$Rate;
let printed = '';
$php.configure({ stdout: (text) => (printed += text) });
beforeEach(() => (printed = ''));

test('values come back as they went', () => {
  const values = [null, false, -0, 1.5, NaN, 2 ** 60, -(2n ** 63n), 'añ😀', '\udcff', [], [[1], { a: null }]];
  for (const value of [...values, JSON.parse('{"__proto__":{"x":1}}')]) assert.deepEqual(identity(value), value);
  assert.equal(identity(5n), 5);
  assert.deepEqual(identity(new Map([[0, 'a'], ['1', 'b']])), ['a', 'b']);
  assert.deepEqual([...$php.bytes(identity(Uint8Array.of(0xc3, 0x28, 0xff)))], [0xc3, 0x28, 0xff]);
  assert.equal(library.export(3), '3');
});

test('values that PHP cannot hold are refused', () => {
  const cyclic = { inner: [] };
  cyclic.inner.push(cyclic);
  assert.throws(() => identity(cyclic), /cyclic/);
  assert.throws(() => identity(2n ** 63n), RangeError);
  assert.throws(() => identity(Symbol()), TypeError);
  assert.throws(() => identity(new Map([[{}, 1]])), /key/);
  const shared = [1];
  assert.deepEqual(identity([shared, shared]), [[1], [1]]);
});

test('maps keep the order of integer keys', () => {
  $php.configure({ maps: true });
  assert.deepEqual([...identity(new Map([[9, 'a'], [2, 'b']]))], [[9, 'a'], [2, 'b']]);
  $php.configure({ maps: false });
});

test('members are plain JavaScript', () => {
  const crate = new Crate('é').put('a', 2).put('b', undefined);
  assert.deepEqual(crate.summary(), { label: 'é', parcels: { a: 2, b: 1 } });
  assert.deepEqual(crate.where((weight) => weight > 1), ['a']);
  assert.equal(`${crate}`, 'crate é');
  assert.equal(JSON.stringify(crate), '{"size":1,"label":"é"}');
  assert.equal(identity(crate), crate);
  assert.equal(crate.weight, undefined);
  assert.equal(crate.__destruct, undefined);
  assert.throws(() => (crate.label = 'x'), /readonly/);
  assert.throws(() => (crate.size = 1), /of type Depot\\Size/);
  assert.throws(() => $php.call(crate, 'weight'), /private method/);
  assert.equal(Crate.LIMIT, 50);
  assert.equal(library.decode('{"a":{"b":2}}').a.b, 2);
});

test('cases are single objects, which disposal leaves alone', () => {
  Size.Large[Symbol.dispose]();
  assert.deepEqual(Size.cases().map(({ name }) => name), ['Small', 'Large']);
  assert.equal(Size.from(2), Size.Large);
  assert.equal(Size.Large.doubled(), 4);
  assert.equal(Size.tryFrom(7), null);
});

test('leaving a loop closes the generator', () => {
  for (const name of new Crate('loop').put('a').put('b')) if (name === 'a') break;
  assert.equal(printed, 'listed\n');
});

test('a handle holds one reference, however often it crosses', () => {
  const crate = Crate.labelled('one');
  identity([crate, crate]);
  crate[Symbol.dispose]();
  crate[Symbol.dispose]();
  assert.equal(printed, 'dropped one\n');
  assert.throws(() => crate.count(), /disposed/);
  assert.throws(() => identity(crate), /disposed/);
});

test('a failed constructor runs no destructor', () => {
  assert.throws(() => new Crate(''), { name: 'InvalidArgumentException' });
  assert.equal(printed, '');
});

test('a lent object goes when PHP is done with it', () => {
  let kept;
  library.lend((crate) => (kept = crate.put('x')).count());
  assert.equal(printed, 'dropped lent\n');
  assert.throws(() => kept.count(), /disposed/);
});

test('a collected handle releases its object', async () => {
  new Crate('forgotten');
  for (let round = 0; round < 50 && !printed.includes('dropped forgotten'); round++) {
    await new Promise((done) => setTimeout(done, 5));
    globalThis.gc();
  }
  assert.match(printed, /dropped forgotten/);
});

test('functions cross both ways', () => {
  const own = () => 1;
  assert.equal(identity(own), own);
  assert.equal(library.adder(2)(3), 5);
  assert.equal(library.shouter()('a'), 'A');
});

test('throwables are errors', () => {
  assert.throws(() => new Crate('x').put('anvil', 99), (error) => {
    assert.ok(error instanceof Overweight && error instanceof Error);
    assert.deepEqual([error.name, error.message, error.getCode()], ['Overweight', 'anvil is too heavy', 12]);
    assert.equal(error.cause.message, 'limit');
    assert.match(error.stack, /Crate\.php:36/);
    return true;
  });
});

test('errors from a callback pass through PHP', () => {
  const error = new SyntaxError('mine');
  const throwing = (thrown) => () => { throw thrown; };
  assert.equal(library.attempt(throwing(error)), 'caught mine');
  assert.equal(library.attempt(throwing(new Overweight('x'))), 'overweight');
  assert.throws(() => new Crate('x').put('a').where(throwing(error)), (thrown) => thrown === error);
});

test('exit and warnings stay out of results', () => {
  const warnings = [];
  $php.configure({ onWarning: (warning) => warnings.push(warning) });
  assert.throws(() => library.attempt(() => library.leave(4)), (error) => error instanceof $php.Exit && error.status === 4);
  assert.equal(library.pick({}), null);
  assert.deepEqual(warnings.map(({ message, file, line }) => [message, file, line]), [
    ['Undefined array key "absent"', '/app/src/functions.php', 25],
  ]);
  assert.doesNotMatch(printed, /absent/);
});

test('long output is not cut inside a character', () => {
  library.say(`a${'é'.repeat(40000)}`);
  assert.equal(printed, `a${'é'.repeat(40000)}`);
});

test('a subclass overrides, and reaches its parent', () => {
  class Express extends Rate {
    base() { return 10; }
    price(weight) { return 2 * super.price(weight); }
  }
  const express = new Express();
  assert.equal(express.quote(1), '22.0');
  assert.equal(identity(express), express);
  assert.ok(express instanceof Carrier && express instanceof Rate && express instanceof Express);
  assert.throws(() => new (class extends Rate { base() { return []; } })().price(1), /must be of type float/);
  assert.throws(() => new Rate(), /abstract/);
  assert.throws(() => new (class extends library.Depot$Billing$Rate {})(), /final/);
});

test('a subclass outlives its handle while PHP holds it', () => {
  const rate = new (class extends Rate { fee = 3; base() { return this.fee; } })();
  const crate = new Crate('held', rate).put('a');
  rate[Symbol.dispose]();
  assert.equal(crate.cost(), 4);
});

test('anything with the methods implements an interface', () => {
  class Post { price(weight) { return weight + 1; } }
  class Bike extends Carrier { price() { return 7; } }
  assert.equal(new Crate('x', new Post()).put('a').cost(), 2);
  assert.equal(new Crate('x', { price: () => 5 }).cost(), 5);
  assert.deepEqual(library.prices([new Post(), new Bike()]), [2, 7]);
  assert.throws(() => new Crate('x', new Date()), /must be of type \?Depot\\Shipping\\Carrier/);
});

test('magic answers, except to await', async () => {
  const options = new Options();
  options.colour = 'red';
  assert.deepEqual([options.colour, options.other, options.sum(1, 2)], ['red', 'no other', 3]);
  assert.equal($php.call(options, 'anything'), 'anything');
  assert.equal(Options.describe(), 'static describe');
  assert.equal(await options, options);
});

test('shutdown runs the destructors that remain', () => {
  const crate = new Crate('last');
  $php.shutdown();
  assert.match(printed, /dropped last/);
  crate[Symbol.dispose]();
  assert.equal(printed.match(/dropped last/g).length, 1);
});
