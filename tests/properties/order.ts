/** Programs whose operands each have an effect that shows when they were evaluated. They raise no warning. */
import type { Grammar } from './grammar.js';

const START = `mt_srand(7); $i = 0; $x = 1; $text = 'abcdefgh'; $queue = range(0, 400); $in = digits();
$list = [0, 1, 2, 3]; $grid = [$list, $list, $list, $list]; $map = []; $box = new Box; $boxes = [$box, new Box, new Box, new Box];`;
const END = 'echo json_encode([$i, $x, $text, $list, $grid, $map, $boxes, Box::$shared]), "\\n";';

export const order: Grammar = {
  declarations: {
    show: 'function show(...$values) { echo json_encode($values), "\\n"; }',
    told: 'function told($id, $value) { echo $id, " "; return $value; }',
    pair: 'function pair($first, $second) { return ($first * 3 + $second) & 3; }',
    typedPair: 'function typedPair(int $first, int $second = 2): int { return ($first * 3 + $second) & 3; }',
    bump: 'function bump(&$value) { return $value = ((int) $value + 1) & 3; }',
    digits: `function digits() {
      $in = fopen('php://memory', 'w+'); fwrite($in, str_repeat('0132203112', 99)); rewind($in); return $in; }`,
    Box: `class Box {
      public $count = 0; public int $typed = 0; public $items = [0, 1, 2, 3]; public $p0 = 0, $p1 = 1, $p2 = 2, $p3 = 3;
      public static $shared = [0, 1, 2, 3];
      function __construct($first = 0, $second = 0) { $this->count = ($first * 3 + $second) & 3; }
      function next() { return $this->count = ($this->count + 1) & 3; }
      function turn() { $this->items[] = array_shift($this->items); return $this->typed = ($this->typed + 1) & 3; }
      function mix($first, $second) { return ($this->count + $first * 3 + $second) & 3; }
      static function spin() { self::$shared = array_reverse(self::$shared); return 1; }
    }`,
  },
  rules: {
    program: { plain: [`function run() { ${START}\n<body>${END} }\nrun();`, `${START}\n<body>${END}`] },
    body: { plain: ['<step>'.repeat(14)] },
    step: { plain: ['', ...Array<string>(9).fill('<statement>\n')] },
    effect: {
      plain: ['1', 'mt_rand(0, 3)', 'mt_rand(0, 3)'],
      varied: [
        'told(<id>, 2)',
        '(int) fgetc($in)',
        '(ftell($in) & 3)',
        '($i++ & 3)',
        '(++$i & 3)',
        '($i & 3)',
        '$x',
        '(array_shift($queue) & 3)',
        '(count($queue) & 3)',
        'bump($x)',
        '$box->next()',
        '$box->turn()',
        '$box->count',
        '$box->typed',
        'Box::spin()',
      ],
    },
    // Always an int from 0 to 3.
    value: {
      plain: ['<effect>'],
      depth: 3,
      varied: [
        '<place>',
        '<place>',
        '(<place> = <value>)',
        '(<place> ^= <value>)',
        '(<place> ??= <value>)',
        '((<value> <operator> <value>) & 3)',
        '((<value> <operator> <value> <operator> <value>) & 3)',
        '(int) (<value> <comparison> <value>)',
        '((<value> <=> <value>) + 1)',
        '((int) (<value> * 1.5 + <value> / 2) & 3)',
        '(<value> ? <value> : <value>)',
        '(<value> ?: <value>)',
        '($map[<value>][<value>] ?? <value>)',
        '(int) isset($map[<value>][<value>], $list[<value>])',
        '(int) empty($grid[<value>][<value>])',
        'match (<value> + 0) { <value>, <value> => <value>, default => <value> }',
        'pair(<value>, <value>)',
        'pair(second: <value>, first: <value>)',
        'typedPair(second: <value>, first: <value>)',
        'typedPair(...[<value>, <value>])',
        'call_user_func("pair", <value>, <value>)',
        '$boxes[<value>]->mix(<value>, <value>)',
        '(new Box(<value>, <value>))->mix(<value>, <value>)',
        '(fn ($n) => ($n + $x) & 3)(<value>)',
        'max(<value>, <value>)',
        'min(<value>, <value>, <value>)',
        'intdiv(<value>, <value> + 1)',
        '(int) in_array(<value>, [<value>, <value>])',
        '(int) array_key_exists(<value>, [<value> => 1])',
        '(int) (substr($text, <value>, <value>) === $text[<value>])',
        '(int) ($text[<value>] === $text[<value>])',
        '(([<value>, <value>] <=> [<value>, <value>]) + 1)',
        '((<value> * <value> + <value>) % (<value> + 1))',
        '[<value>, <value>, <value>, <value>][<value>]',
        '(crc32(<string>) & 3)',
      ],
    },
    operator: { plain: ['+', '-', '*', '^', '|'] },
    comparison: { plain: ['<', '>', '>=', '==', '!=', '==='] },
    string: {
      plain: ['<value> . <value>', '"k" . <value>'],
      varied: [
        '<value> . "," . <value> . <value>',
        '"{$list[<value>]}-$x-{$list[<value>]}"',
        '$text[<value>] . <value>',
      ],
    },
    place: {
      plain: ['$list[<effect>]', '$grid[<effect>][<effect>]'],
      depth: 2,
      varied: [
        '$x',
        '$list[<value>]',
        '$grid[<value>][<value>]',
        '$box->count',
        '$box->typed',
        '$box->items[<value>]',
        '$box->{"p" . <value>}',
        '$boxes[<value>]->count',
        '$boxes[<value>]->items[<value>]',
        'Box::$shared[<value>]',
      ],
    },
    // `switch` and `match` get no bare variable: see docs/differences/language.md.
    statement: {
      plain: ['show(<value>, <value>);', '<place> = <value>;'],
      varied: [
        '<place> ^= <value>;',
        '$map[<value>][<value>] = <value>;',
        '$map[<string> . "s"][] = <value>;',
        '$map[<value>][<value>] ??= <value>;',
        'unset($map[<value>][<value>], $map[<value>]);',
        '[<place>, <place>] = [<value>, <value>];',
        '[1 => <place>, 0 => <place>] = $grid[<value>];',
        '$text[<value>] = chr(65 + <value>);',
        '$text .= <string>;',
        'echo <string>, <value>, "\\n";',
        'show([<value> => <value>, <value> => <value>, <value>]);',
        'show(["a" => <value>, "b" => <place>, "c" => <value>]);',
        'show(<place>, <value>, <place>);',
        'bump(<place>);',
        'foreach ([<value>, <value>] as <place>) show(<value>);',
        'for ($n = 0; $n < 3; $n++) <place> = <value>;',
        'switch (<value> + 0) { case <value>: echo "a"; case <value>: echo "b"; break; default: echo "c"; }',
      ],
    },
  },
};
