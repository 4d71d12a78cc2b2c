import { expect, test } from 'vitest';
import { succeeded, Workspace } from '../support/workspace.js';

const rebinding = `<?php
  class Metric { private int $distance = 1; function next() { return fn () => $this->distance + 1; } }
  class Imperial { private string $distance = '41.5'; }
  echo (new Metric())->next()->{$argv[1]}(new Imperial());`;

test('a closure that is rebound by an unseen name gives a warning, which --keep answers', () => {
  const work = new Workspace({ 'a.php': rebinding });
  succeeded(work.php2ts('pack', 'a.php', '--bin', 'a.php', '-o', 'plain'));
  expect(work.node('plain/bin.js', 'call').stderr).toContain("'bindTo' is called but is not named");
  succeeded(work.php2ts('pack', 'a.php', '--bin', 'a.php', '--keep', 'bindTo', '-o', 'kept'));
  expect(work.node('kept/bin.js', 'call')).toMatchObject({ stdout: '42.5', stderr: '' });
});

test('run warns once of a function that needs object numbers, unless the script names it', () => {
  const calls = '$first = new stdClass(); echo $argv[1]($first), $argv[1](new stdClass());';
  const work = new Workspace({
    'unseen.php': `<?php ${calls}`,
    'seen.php': `<?php is_callable('spl_object_id'); ${calls}`,
  });
  expect(work.php2ts('run', 'unseen.php', 'spl_object_id').stderr).toMatch(/^php2ts: .*'spl_object_id'.*\n$/);
  expect(work.php2ts('run', 'seen.php', 'spl_object_id')).toMatchObject({ stdout: '12', stderr: '' });
});

test('run does not warn of a walk that it has followed', () => {
  const work = new Workspace({ 'a.php': '<?php $list = [1]; array_walk($list, fn ($item) => print $item);' });
  expect(work.php2ts('run', 'a.php')).toMatchObject({ stdout: '1', stderr: '' });
});

test('reflection that calls no method leaves the fields of closures direct', () => {
  const work = new Workspace({
    'Counter.php': `<?php class Counter {
      private int $count = 0;
      function step(): Closure { return fn () => $this->count; }
      function names(): array { return [(new ReflectionClass($this))->getShortName(), Closure::class]; }
    }`,
  });
  succeeded(work.php2ts('build', 'Counter.php', '-o', 'out'));
  expect(work.read('out/Counter.ts')).toContain('$this.count');
});
