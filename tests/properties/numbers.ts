/** Programs whose variables and fields hold small ints at one time and floats at another, and steps of hashes. */
import type { Grammar } from './grammar.js';

const START = '$x = <number>; $y = <number>; $z = <small>; $o = new Point(<number>); $seed = <seed>;';
const END = 'show([$x, $y, $z, $o->a, $o->b, $seed]);';

export const numbers: Grammar = {
  declarations: {
    show: 'function show($value) { echo json_encode($value, JSON_PRESERVE_ZERO_FRACTION | JSON_PARTIAL_OUTPUT_ON_ERROR), "\\n"; }',
    Point:
      'class Point { public $a; public $b = 0; function __construct($a) { $this->a = $a; } function move($by) { $this->b += $by * 0.5; } }',
    Heir: 'class Heir extends Point { public $b = 1.5; }',
    same: 'function same($value) { return $value; }',
  },
  rules: {
    program: {
      plain: [
        `function compute() { ${START}\n<body>${END} }\ncompute();`,
        `function compute() { ${START}\nyield 1;\n<body>${END} }\nforeach (compute() as $step);`,
        `${START}\n<body>${END}`,
      ],
    },
    body: { plain: ['<step>'.repeat(10)] },
    step: { plain: ['', ...Array<string>(6).fill('<statement>\n')] },
    small: { plain: ['0', '0', '1', '2', '-1', '-3', '7'] },
    float: { plain: ['0.5', '2.0', '0.0', '-0.0', '-1.5', '1e18'] },
    number: { plain: ['<small>', '<small>', '<float>'], varied: ['3037000500', '9007199254740993'] },
    seed: { plain: ['42', '4294967295', '2147483647', '0', '-5', 'same(7)'], varied: ['"12"', '3.0', '4294967296'] },
    factor: { plain: ['31', '1103515245', '2147483649', '4294967295', '0'] },
    limit: { plain: ['0x7fffffff', '0xffffffff', '1000000007', '2147483648', '4294967296', '13'] },
    word: {
      plain: ['$seed', '$seed', '<seed>', '<factor>'],
      depth: 3,
      varied: ['(<word> <bits> <word>)', '(<word> <bits> <word>)', '(<word> <shift> <count>)', '~(int) <word>'],
    },
    bits: { plain: ['&', '|', '^', '+', '-'] },
    shift: { plain: ['<<', '<<', '>>'] },
    count: { plain: ['0', '5', '25', '31', '32', 'same(13)', 'same(40)'] },
    place: { plain: ['$x', '$y', '$z'], varied: ['$o->a', '$o->b', '$o->b'] },
    operator: { plain: ['+', '-', '*'] },
    comparison: { plain: ['<', '<=', '>', '>=', '==', '===', '<=>'] },
    operand: { plain: ['<place>', '<place>', '<number>'] },
    term: {
      plain: ['<operand>', '<operand> <operator> <operand>', '<operand> <operator> <float>'],
      depth: 3,
      varied: [
        '<term> <operator> <term>',
        '(<term>) * (<term>)',
        '(<term>) / 2',
        '-<place>',
        '(float) (<term>)',
        '(<place> = <term>)',
        '<place>++',
        'same(<term>)',
        '(<term> <comparison> <term> ? <term> : <term>)',
      ],
    },
    update: { plain: ['<place> = <term>;', '<place> <operator>= <term>;', '<place> = <float> * <place>;'] },
    statement: {
      plain: ['<update>', '<update>', 'show(<term>);', 'show(<term> <comparison> <term>);'],
      varied: [
        'for ($i = 0; $i < 3; $i++) { <update> <update> show(<term>); }',
        'for ($z = <small>, $i = 0; $i < 3; $i++, $z += <number>) show(<term>);',
        'if (<term> <comparison> <term>) { <update> } else { <update> }',
        '$z = <small>; $z++; $z += 2; show($z);',
        '$o->move(<term>);',
        '$o = clone $o;',
        '$o = new Heir(<number>);',
        '$o->a = null;',
        'show($o);',
        'show((fn () => <term>)());',
        '$seed = @(($seed * <factor> + 12345) % <limit>);',
        '$seed = @(($seed * <factor> + <factor>) & <limit>);',
        '$seed = @($seed * <factor> % <limit>);',
        '$seed = @($seed * $seed & <limit>);',
        '$seed = @(<word> & <limit>); show($seed);',
        'show(@<word>);',
      ],
    },
  },
};
