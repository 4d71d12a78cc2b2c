<?php
namespace Depot;

function identity(mixed $value): mixed { return $value; }

function export(mixed $value): string { return var_export($value, true); }

function lend(callable $visitor): void { $visitor(new Crate('lent')); }

function attempt(callable $step): string
{
    try {
        return $step();
    } catch (Overweight) {
        return 'overweight';
    } catch (\Exception $exception) {
        return "caught {$exception->getMessage()}";
    }
}

function adder(int $step): \Closure { return fn (int $number) => $number + $step; }

function shouter(): callable { return 'strtoupper'; }

function pick(array $values): mixed { return $values['absent']; }

function say(string $text): void { echo $text; }

function leave(int $status): never { exit($status); }

function decode(string $json): mixed { return json_decode($json); }

function prices(array $carriers): array { return array_map(fn (Shipping\Carrier $each) => $each->price(1), $carriers); }
