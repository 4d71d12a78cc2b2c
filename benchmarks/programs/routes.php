<?php
// Integer work on flat lists, with type declarations: a heap, shortest paths, a sieve and a hash.

declare(strict_types=1);

final class MinHeap
{
    /** @var list<array{int, int}> */
    private array $entries = [];

    public function isEmpty(): bool
    {
        return $this->entries === [];
    }

    public function push(int $priority, int $value): void
    {
        $index = count($this->entries);
        $this->entries[] = [$priority, $value];
        while ($index > 0 && $this->entries[$parent = ($index - 1) >> 1][0] > $priority) {
            $this->swap($index, $parent);
            $index = $parent;
        }
    }

    public function pop(): array
    {
        $size = count($this->entries) - 1;
        $this->swap(0, $size);
        $top = array_pop($this->entries);
        for ($index = 0; ($child = 2 * $index + 1) < $size; $index = $child) {
            if ($child + 1 < $size && $this->entries[$child + 1][0] < $this->entries[$child][0]) {
                $child++;
            }
            if ($this->entries[$index][0] <= $this->entries[$child][0]) {
                break;
            }
            $this->swap($index, $child);
        }
        return $top;
    }

    private function swap(int $a, int $b): void
    {
        [$this->entries[$a], $this->entries[$b]] = [$this->entries[$b], $this->entries[$a]];
    }
}

function fnv1a(string $text): int
{
    $hash = 0x811c9dc5;
    for ($i = 0, $length = strlen($text); $i < $length; $i++) {
        $hash = (($hash ^ ord($text[$i])) * 0x01000193) & 0xffffffff;
    }
    return $hash;
}

function buildRoads(int $towns): array
{
    $roads = array_fill(0, $towns, []);
    for ($town = 0; $town < $towns; $town++) {
        for ($road = 0; $road < 4; $road++) {
            $hash = fnv1a("$town:$road");
            $roads[$town][$hash % $towns] = 1 + ($hash >> 20) % 50;
        }
    }
    return $roads;
}

function distancesFrom(array $roads, int $start): array
{
    $distances = [$start => 0];
    $heap = new MinHeap();
    $heap->push(0, $start);
    while (!$heap->isEmpty()) {
        [$distance, $town] = $heap->pop();
        if ($distance > $distances[$town]) {
            continue;
        }
        foreach ($roads[$town] as $next => $length) {
            if ($distance + $length < ($distances[$next] ?? PHP_INT_MAX)) {
                $distances[$next] = $distance + $length;
                $heap->push($distance + $length, $next);
            }
        }
    }
    return $distances;
}

function countPrimes(int $limit): int
{
    $composite = array_fill(0, $limit + 1, false);
    $count = 0;
    for ($number = 2; $number <= $limit; $number++) {
        if (!$composite[$number]) {
            $count++;
            for ($multiple = $number * $number; $multiple <= $limit; $multiple += $number) {
                $composite[$multiple] = true;
            }
        }
    }
    return $count;
}

$roads = buildRoads(10007);
$total = $primes = 0;
for ($start = 0; $start < 20; $start++) {
    $total += array_sum(distancesFrom($roads, $start));
    $primes += countPrimes(300000 + $start);
}
echo $total, ' ', $primes, "\n";
