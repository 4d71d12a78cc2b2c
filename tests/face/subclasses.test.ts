import { beforeAll, expect, test } from 'vitest';
import { succeeded, Workspace } from '../support/workspace.js';

const work = new Workspace({
  'lib/Bag.php': `<?php class Bag {
    const KIND = 'bag';
    public string $colour = 'grey';
    function __construct(protected array $items = [], protected string $note = '') {}
    static function of(...$items): static { return new static($items); }
    static function sample(): static { return new static([2 => 1.0, 1 => 'a'], note: 'sample'); }
    static function label() { return 'bag'; }
    protected static function prefix(): string { return '#'; }
    function map(callable $step): static { return new static(array_map($step, $this->items)); }
    function with($item): static { $copy = clone $this; $copy->items[] = $item; return $copy; }
    function sibling() { return new (get_class($this))(); }
    function isKin($other) { return $other instanceof static; }
    function weight() { return 1; }
    function kind() { return static::KIND; }
    function describe() { return static::prefix() . static::label() . " $this->colour " . $this->weight(); }
    function contents() { return json_encode($this->items, JSON_PRESERVE_ZERO_FRACTION) . $this->note; }
  }`,
  'lib/Lock.php': `<?php class Lock {
    static function briefly() { new static(); echo 'after '; }
    function name() { return 'lock'; }
    function __destruct() { echo $this->name(), ' '; }
  }`,
  'lib/Refusal.php': `<?php class Refusal extends Exception {
    static function raise(string $why) { throw new static("No: $why"); }
  }`,
});

beforeAll(() => void succeeded(work.php2ts('pack', 'lib', '-o', 'out')));

const HEAVY = 'class Heavy extends Bag { factor = 7; weight() { return this.factor; } }';

function run(code: string) {
  work.write({ 'use.mjs': `import { Bag, Lock, Refusal } from './out/index.js'; ${code}` });
  return succeeded(work.node('use.mjs'));
}

function valueOf(classes: string, expression: string) {
  return JSON.parse(run(`${classes}; console.log(JSON.stringify(${expression}));`).stdout);
}

test.each(['Heavy.of(1)', 'new Heavy([1]).map((item) => item)', 'new Heavy().with(1)'])(
  '%s is of the subclass',
  (made) => {
    const facts = `[${made}].flatMap((bag) => [bag instanceof Heavy, bag.describe(), bag.contents()])`;
    expect(valueOf(HEAVY, facts)).toEqual([true, '#bag grey 7', '[1]']);
  },
);

test('classes of one name are told apart by get_class', () => {
  const classes = 'const [first, second] = [2, 3].map((n) => class Twin extends Bag { weight() { return n; } })';
  expect(valueOf(classes, '[first, second].map((type) => new type().sibling().weight())')).toEqual([2, 3]);
});

test('PHP knows which subclass extends which', () => {
  const kinship = '[new Heavy().isKin(new Heavier()), new Heavier().isKin(new Heavy())]';
  expect(valueOf(`${HEAVY} class Heavier extends Heavy {}`, kinship)).toEqual([true, false]);
});

test('a static method is of its own class when it is detached', () => {
  expect(valueOf(HEAVY, '[1].map(Heavy.of).map((bag) => bag instanceof Heavy)')).toEqual([false]);
});

test('a constructor that hands its arguments on does not convert them', () => {
  expect(valueOf(HEAVY, 'Heavy.sample().contents()')).toBe('{"2":1.0,"1":"a"}sample');
});

test('a constructor may change its arguments', () => {
  const padded = 'class Padded extends Bag { constructor(items) { items.push(0); super(items, "!"); } }';
  expect(valueOf(padded, 'Padded.of(1).contents()')).toBe('[1,0]!');
});

test('a clone has fields of its own', () => {
  const steps = `${HEAVY}; const first = new Heavy(), second = first.with(1); second.factor = 8`;
  expect(valueOf(steps, '[first.describe(), second.describe()]')).toEqual(['#bag grey 7', '#bag grey 8']);
});

test('static methods are overridden, and reach their parent', () => {
  const named = `class Named extends Bag { static label() { return super.label() + 's'; } static prefix() { return 5; } }
    class Heir extends Named {}`;
  expect(valueOf(named, '[new Heir().describe(), new Bag().describe()]')).toEqual(['5bags grey 1', '#bag grey 1']);
});

test('a field sets the public property of its name, unless it has no value', () => {
  const classes = 'class Red extends Bag { colour = "red"; } class Bare extends Bag { colour; }';
  const described = '[new Red(), Red.of(), new Bare()].map((bag) => bag.describe())';
  expect(valueOf(classes, described)).toEqual(['#bag red 1', '#bag red 1', '#bag grey 1']);
});

test('an instance that only PHP has is destroyed when PHP drops it', () => {
  expect(run('(class extends Lock { name() { return "mine"; } }).briefly();').stdout).toBe('mine after ');
});

test('an exception that PHP makes is of the subclass', () => {
  const steps =
    'class Mine extends Refusal {} let thrown; try { Mine.raise("late"); } catch (error) { thrown = error; }';
  expect(valueOf(steps, '[thrown instanceof Mine, thrown.message]')).toEqual([true, 'No: late']);
});

test('a constant that PHP cannot see gives a warning', () => {
  const { stdout, stderr } = run('class Sack extends Bag { static KIND = "sack"; } console.log(new Sack().kind());');
  expect([stdout, stderr]).toEqual(['bag\n', expect.stringContaining('PHP does not see Sack.KIND')]);
});
