<?php
// Prints how PHP groups every pair of operators:
//   php -d zend.assertions=1 record-groupings.php > groupings-8.5.txt
// A failed assert() prints its syntax tree, which is compared with that of each parenthesized form.
// L and R are the grouping, x is a syntax error, and ? is a pair that could not be told apart.

$infix = explode(' ', 'or xor and = += ??= ?: ?$m: ?? || && | ^ & == != <> === !== <=> < <= > >= . << >> + - * / % instanceof **');
$prefix = ['include', 'print', 'yield', 'yield $k =>', 'yield from', 'fn() =>', '!', '~', '-', '+', '@', '(int)', 'clone'];
if (PHP_MAJOR_VERSION >= 8) {
    $infix[] = '|>';
    $prefix[] = 'throw';
}
ini_set('assert.exception', '1');
error_reporting(0);

function tree(string $code): ?string
{
    try {
        eval("assert(false && function () { $code; });");
    } catch (AssertionError $error) {
        return $error->getMessage();
    } catch (ParseError $error) {
        return null;
    }
}

// The printed tree hides the grouping of `instanceof` and `throw`, so those are told apart by running them.
function outcomes(string $code): string
{
    $values = [0, 2, null, new Exception('thrown'), 'Exception'];
    ob_start();
    foreach ($values as $a) foreach ($values as $b) foreach ($values as $c) {
        try {
            $result = eval("return (function () use (\$a, \$b, \$c) { \$m = \$k = 7; return [$code, \$a]; })();");
            foreach ($result as $value) echo is_object($value) ? get_class($value) : var_export($value, true);
        } catch (Throwable $error) {
            echo $error->getMessage();
        }
    }
    return ob_get_clean();
}

function grouping(string $plain, string $left, string $right): string
{
    $tree = tree($plain);
    if ($tree === null) return 'x';
    $isLeft = $tree === tree($left);
    $isRight = $tree === tree($right);
    if ($isLeft && $isRight) {
        $isLeft = outcomes($plain) === outcomes($left);
        $isRight = outcomes($plain) === outcomes($right);
    }
    return $isLeft === $isRight ? '?' : ($isLeft ? 'L' : 'R');
}

echo implode(' ', $infix), "\n";
foreach ($infix as $first) {
    foreach ($infix as $second) {
        echo grouping("\$a $first \$b $second \$c", "(\$a $first \$b) $second \$c", "\$a $first (\$b $second \$c)");
    }
    echo " \$a $first\n";
}
foreach ($prefix as $first) {
    foreach ($infix as $second) {
        echo grouping("$first \$b $second \$c", "($first \$b) $second \$c", "$first (\$b $second \$c)");
    }
    echo " $first\n";
}
