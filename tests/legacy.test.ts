/** What `fixtures/legacy` cannot hold: PHP 5.6, whose results come from its manual, packed programs, and saved forms. */
import { describe, expect, test } from 'vitest';
import { succeeded, Workspace } from './support/workspace.js';

const UNTRACED = ['-d', 'zend.exception_ignore_args=1'];

function run(source: string | Uint8Array, ...options: string[]): string {
  return succeeded(new Workspace({ 'main.php': source }).php2ts('run', ...options, 'main.php')).stdout;
}

const PHP_5: [feature: string, code: string, output: string][] = [
  ['=& new', 'class Cell { var $n = 1; } $a =& new Cell; $b = $a; $b->n++; echo $a->n;', '2'],
  [
    'a static call lends its $this to another class',
    'class Helper { function name() { return $this->name; } } class Page { var $name = "home"; function title() { return Helper::name(); } } $page = new Page; echo $page->title();',
    'home',
  ],
  [
    '__autoload',
    'function __autoload($name) { echo "want $name "; } echo (int) class_exists("Absent");',
    'want Absent 0',
  ],
  ['offsets in braces', '$word = "abc"; $word{0} = "x"; echo $word{0}, $word{2};', 'xc'],
  ['bare words', '$row = array(name => 1); echo $row[name], plain;', '1plain'],
  ['objects made by assignment', '$made->a->b = 1; echo json_encode($made);', '{"a":{"b":1}}'],
  ['strings against numbers', '$text = "abc"; echo (int) ($text == 0), (int) in_array(0, array($text));', '11'],
  ['precedence', '$n = 1; echo "4" . $n + 2, $n ? "a" : 0 ? "b" : "c";', '43b'],
  [
    'missing arguments',
    'function greet($name, $title) { return isset($title) ? $title : "plain $name"; } echo greet("Ann");',
    'plain Ann',
  ],
  [
    'signatures that do not match',
    'class Base { function draw($x) {} } class Dot extends Base { function draw() { return "dot"; } } $dot = new Dot; echo $dot->draw();',
    'dot',
  ],
  ['an empty string becomes an array', '$list = ""; $list[] = 1; echo json_encode($list);', '[1]'],
  ['each', '$map = array("k" => 1); while (list($key, $value) = each($map)) echo $key, $value;', 'k1'],
  ['lenient builtins', 'echo json_encode(array(strlen(array()), substr("abc", 3), count(null)));', '[null,false,0]'],
  [
    'ereg',
    String.raw`echo ereg('([0-9]+)-(x)?([[:alpha:]\]+)#', 'on 12-a\b#', $parts), json_encode($parts), (int) eregi('^AB$', 'ab'), (int) ereg('\d', '1');`,
    String.raw`7["12-a\\b#","12",false,"a\\b"]10`,
  ],
  [
    'ereg_replace and split',
    String.raw`echo ereg_replace('(a+)(b)', '\2$1\1', 'aab.'), json_encode(split('[/.-]', '1/2.3-4', 3));`,
    'b$1aa.["1","2","3-4"]',
  ],
  [
    'call_user_method',
    'class Sum { function of($a, $b) { return $a + $b; } } echo call_user_method("of", new Sum, 1, 2), call_user_method_array("of", new Sum, array(3, 4));',
    '37',
  ],
  ['names that later versions took', 'function intdiv($a) { return "own"; } echo intdiv(1);', 'own'],
  ['its version', 'echo PHP_VERSION_ID, " ", constant("PHP_VERSION");', '50640 5.6.40'],
];

describe('--php-version 5.6', () => {
  const scriptOf = (code: string): string => `<?php error_reporting(0); ${code}`;

  test.each(PHP_5)('%s', (_, code, output) => {
    expect(run(scriptOf(code), '--php-version', '5.6')).toBe(output);
  });

  test('a packed program has the same features', () => {
    const workspace = new Workspace({ 'main.php': scriptOf(PHP_5.map(([, code]) => code).join('\n')) });
    succeeded(workspace.php2ts('pack', 'main.php', '--bin', 'main.php', '--php-version', '5.6', '-o', 'package'));
    expect(succeeded(workspace.node('package/bin.js')).stdout).toBe(PHP_5.map(([, , output]) => output).join(''));
  });
});

test.each([[[]], [UNTRACED]])('the default version has none of the removed functions %j', (options) => {
  const code = `<?php echo json_encode(array_filter(['each', 'create_function', 'split', 'is_real'], 'function_exists'));
    try { $list = [1]; each($list); } catch (Error $error) { echo $error->getMessage(); }`;
  expect(run(code, ...options)).toBe('[]Call to undefined function each()');
});

describe('files as they are saved', () => {
  const SOURCE = '<?php\n// Greets.\necho "Zoë", __LINE__;\n';
  const utf16 = (): Buffer => Buffer.from(`\ufeff${SOURCE}`, 'utf16le');

  test.each<[string, string | Uint8Array]>([
    ['a UTF-8 mark', `\ufeff${SOURCE}`],
    ['UTF-16, little end first', utf16()],
    ['UTF-16, big end first', utf16().swap16()],
    ['CRLF', SOURCE.replaceAll('\n', '\r\n')],
    ['CR', SOURCE.replaceAll('\n', '\r')],
    ['<?PHP', SOURCE.replace('php', 'PHP')],
    ['<?', SOURCE.replace('php', '')],
    ['a shebang', `#!/usr/bin/env php\n${SOURCE.replace('// Greets.\n', '')}`],
    ['a closing tag with trailing space', `${SOURCE}?> \n`],
  ])('%s', (_, source) => {
    expect(run(source).trimEnd()).toBe('Zoë3');
  });

  test.each([
    ['windows-1252', [0xe9], 'é'],
    ['windows-1251', [0xe6], 'ж'],
    ['gbk', [0xce, 0xc4], '文'],
    ['shift_jis', [0x95, 0x5c], '表'],
  ])('--encoding %s', (encoding, bytes, text) => {
    const source = Buffer.concat([Buffer.from('<?php echo "'), Buffer.from(bytes), Buffer.from('";')]);
    expect(run(source, '--encoding', encoding)).toBe(text);
  });

  test('other bytes are kept, with a warning that names the option', () => {
    const workspace = new Workspace({ 'main.php': Buffer.from('<?php echo bin2hex("\xe9");', 'latin1') });
    expect(workspace.php2ts('run', 'main.php').stdout).toBe('e9');
    expect(succeeded(workspace.php2ts('build', 'main.php', '-o', 'out')).stderr).toContain('--encoding');
  });

  test('any usual extension, and paths with spaces or accents', () => {
    const workspace = new Workspace({
      'mes données/Été.class.php': '<?php class Summer { const DAYS = 92; }',
      'mes données/OLD.PHP': '<?php function old() { return "old"; }',
      'mes données/settings.inc': '<?php $unit = "days";',
      'mes données/main.php':
        '<?php require "Été.class.php"; require "OLD.PHP"; include __DIR__ . "/settings.inc"; echo old(), Summer::DAYS, $unit;',
    });
    expect(workspace.php2ts('run', 'mes données/main.php').stdout).toBe('old92days');
    succeeded(workspace.php2ts('pack', 'mes données', '--bin', 'mes données/main.php', '-o', 'package'));
    expect(workspace.node('package/bin.js').stdout).toBe('old92days');
  });
});
