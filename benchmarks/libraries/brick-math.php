<?php
// Debian package: php-brick-math
error_reporting(E_ALL & ~E_DEPRECATED);
require 'Brick/Math/autoload.php';

use Brick\Math\{BigDecimal, BigInteger, BigRational, RoundingMode};
use Brick\Math\Internal\Calculator;

Calculator::set(new Calculator\NativeCalculator());

$interest = BigDecimal::zero();
for ($loan = 1; $loan <= 40; $loan++) {
    $balance = BigDecimal::of('250000.00')->plus($loan * 1000);
    for ($month = 0; $month < 240; $month++) {
        $due = $balance->multipliedBy('0.0425')->dividedBy(12, 2, RoundingMode::HALF_UP);
        $interest = $interest->plus($due);
        $balance = $balance->plus($due)->minus('1548.09');
    }
}

$harmonic = BigRational::zero();
for ($n = 1; $n <= 90; $n++) {
    $harmonic = $harmonic->plus(BigRational::nd(1, $n))->simplified();
}

$power = BigInteger::of(65537)->modPow('12345678901234567890', BigInteger::of(2)->power(127)->minus(1));
echo $interest, ' ', md5($harmonic . BigDecimal::of(2)->sqrt(120) . BigInteger::of(7)->power(9000)), ' ', $power->toBase(36), "\n";
