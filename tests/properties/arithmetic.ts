/**
 * Programs of unparenthesised operators on ints near the edges of 32, 53 and 64 bits. Operands sit in variables,
 * parameters and properties, so that the operators are applied at run time.
 */
import type { Grammar } from './grammar.js';

const CATCH = 'catch (Error $e) { echo $e::class, "\\n"; }';
const EDGES = ['2147483647', '2147483648', '4294967295', '4294967296', '3037000500', '94906267', '1000000007'];
const WIDE = ['9007199254740991', '9007199254740992', '9007199254740993', '4611686018427387904', '6364136223846793005'];
const CALLS = `try { compute(<integer>, <integer>, <float>); } ${CATCH}\n`.repeat(3);
const START = '$x = <integer>; $y = <integer>; $i = 1; $list = [<integer>, 2];';

export const arithmetic: Grammar = {
  declarations: {
    show: 'function show($value) { echo var_export($value, true), "\\n"; }',
    same: 'function same($value) { return $value; }',
    whole: 'function whole(int $value): int { return $value; }',
    real: 'function real(float $value): float { return $value; }',
    Totals: 'class Totals { public static int $count = 1; public static float $sum = 1; public static $any = 1; }',
  },
  rules: {
    program: {
      plain: [
        `function compute($a, $b, $f) { ${START}\n<body>}\n${CALLS}`,
        `function compute(int $a, int $b, float $f) { ${START}\n<body>}\n${CALLS}`,
        `function compute($a, $b, $f) { ${START}\n<body>}\n${CALLS}compute(<scalar>, <scalar>, <scalar>);`,
        `$a = <integer>; $b = <integer>; $f = <float>; ${START}\n<body>`,
      ],
    },
    body: { plain: ['<block>'.repeat(6)] },
    block: { plain: ['<step>'.repeat(4)] },
    step: { plain: ['', ...Array<string>(9).fill(`try { <statement> } ${CATCH}\n`)] },
    small: { plain: ['1', '0', '2', '3', '7', '31', '32', '33', '53', '63', '64', '255'] },
    integer: {
      plain: ['<small>', '<small>', '-<small>', '<large>', '<large>', '-<large>', 'PHP_INT_MAX', 'PHP_INT_MIN'],
    },
    large: { plain: [...EDGES, ...WIDE] },
    float: { plain: ['2.0', '0.5', '-0.0', '-3.0', '1e15', '4294967296.0'], varied: ['1e19', '-7.25', 'INF', 'NAN'] },
    scalar: { plain: ['<integer>', '<float>', 'true', 'null', '"12"', '"1.0"', '"9223372036854775807"'] },
    target: {
      plain: ['$x', '$y'],
      varied: ['$a', '$f', '$list[0]', 'Totals::$count', 'Totals::$sum', 'Totals::$any'],
    },
    // PHP leaves a typed property undefined when a compound assignment to it throws.
    local: { plain: ['$x', '$y'], varied: ['$a', '$f', '$list[0]', 'Totals::$any'] },
    operand: { plain: ['$a', '$b', '$i', '<target>', '<target>', '<small>', '<integer>'] },
    operator: { plain: ['+', '-', '*', '%', '&', '|', '^'], varied: ['/', '**', '<<', '>>', '*', '+'] },
    comparison: { plain: ['<', '<=', '>', '>=', '==', '!=', '===', '!==', '<=>'] },
    logical: { plain: ['&&', '||', 'and', 'or', 'xor'] },
    term: {
      plain: ['<operand>', '<operand>', '<operand> <operator> <operand>'],
      depth: 3,
      varied: [
        ...Array<string>(6).fill('<term> <operator> <term>'),
        '(<term>) <operator> <term>',
        '<term> <operator> (<term>)',
        '(<term>) & 0xFFFFFFFF',
        '(<term>) % 1000000007',
        '<term> << <small>',
        '<term> >> <small>',
        '<term> ** 2',
        '<term> / <small>',
        '<float>',
        '- <term>',
        '+ <term>',
        '~ <term>',
        '! <term>',
        '(int) <term>',
        '(float) <term>',
        '(<term> <comparison> <term>)',
        '(<term> <logical> <term> <logical> <term>)',
        '(<term> <comparison> <term> ? <term> : <term>)',
        '(<term> ?: <term>)',
        '($list[2] ?? <term>)',
        '(<target> = <term>)',
        '<target>++',
        '--<target>',
        'abs(<term>)',
        'intdiv(<term>, <term>)',
        'max(<term>, <term>)',
        'min(<term>, <term>)',
        'floor(<term>)',
        'same(<term>)',
        'whole(<term>)',
        'real(<term>)',
      ],
    },
    update: { plain: ['<target> = <term>;', '<local> <operator>= <term>;', '<target>++;', '--<target>;'] },
    statement: {
      plain: ['show(<term>);', 'show(<term> <operator> <term>);', '<update> echo var_export([$x, $y], true);'],
      varied: [
        'echo <term> . <term>, "\\n";',
        'show(<term> <comparison> <term>);',
        'show([(int) (<term>) => <term>]);',
        'if (<term> <comparison> <term>) { <update> } show(<target>);',
        'for ($i = 0; $i < 70; $i++) { <update> } show($x); show($y);',
        'for ($i = 1; $i < 9; $i += 3) { <update> <update> show(<term>); }',
        'for ($i = <integer>, $turns = 0; $turns < 3; $i++, $turns++) show($i <operator> <term>);',
        'for ($i = 9007199254740990; $i < 9007199254740994; ++$i) show(<term>);',
        'for ($i = 3; $i >= -2; $i--) show(<term> <operator> $i);',
        'foreach ([<integer>, <integer>] as $i) show(<term>);',
      ],
    },
  },
};
