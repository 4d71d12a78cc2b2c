<?php
// Recursion on integers and arrays, without type declarations.

function fibonacci($n)
{
    return $n < 2 ? $n : fibonacci($n - 1) + fibonacci($n - 2);
}

function ackermann($m, $n)
{
    if ($m == 0) {
        return $n + 1;
    }
    return ackermann($m - 1, $n == 0 ? 1 : ackermann($m, $n - 1));
}

function isSafe($queens, $column)
{
    $row = count($queens);
    foreach ($queens as $otherRow => $otherColumn) {
        if ($otherColumn == $column || abs($otherColumn - $column) == $row - $otherRow) {
            return false;
        }
    }
    return true;
}

function placeQueens($size, $queens = [])
{
    if (count($queens) == $size) {
        return 1;
    }
    $solutions = 0;
    for ($column = 0; $column < $size; $column++) {
        if (isSafe($queens, $column)) {
            $solutions += placeQueens($size, array_merge($queens, [$column]));
        }
    }
    return $solutions;
}

function mergeSort($items)
{
    if (count($items) <= 1) {
        return $items;
    }
    $middle = intdiv(count($items), 2);
    $left = mergeSort(array_slice($items, 0, $middle));
    $right = mergeSort(array_slice($items, $middle));
    $merged = [];
    $i = $j = 0;
    while ($i < count($left) && $j < count($right)) {
        $merged[] = $left[$i] <= $right[$j] ? $left[$i++] : $right[$j++];
    }
    return array_merge($merged, array_slice($left, $i), array_slice($right, $j));
}

$total = 0;
for ($i = 0; $i < 20; $i++) {
    $total += ackermann(3, 7);
}
$numbers = [];
for ($i = 0; $i < 300000; $i++) {
    $numbers[] = $i * 7919 % 100003;
}
$sorted = mergeSort($numbers);
echo fibonacci(35), ' ', $total, ' ', placeQueens(11), ' ', $sorted[1234], "\n";
