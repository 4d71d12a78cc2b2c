<?php
// Nested lists, without type declarations: matrices, the game of life and a table of subsequences.

function makeGrid($rows, $columns, $modulus)
{
    $grid = [];
    for ($i = 0; $i < $rows; $i++) {
        for ($j = 0; $j < $columns; $j++) {
            $grid[$i][$j] = ($i * $i + 3 * $j + $i * $j) % 17 % $modulus;
        }
    }
    return $grid;
}

function multiply($a, $b)
{
    $size = count($a);
    $product = array_fill(0, $size, array_fill(0, $size, 0));
    for ($i = 0; $i < $size; $i++) {
        for ($j = 0; $j < $size; $j++) {
            for ($k = 0; $k < $size; $k++) {
                $product[$i][$j] += $a[$i][$k] * $b[$k][$j];
            }
        }
    }
    return $product;
}

function nextGeneration($board)
{
    $next = $board;
    foreach ($board as $y => $row) {
        foreach ($row as $x => $alive) {
            $neighbours = -$alive;
            for ($dy = -1; $dy <= 1; $dy++) {
                for ($dx = -1; $dx <= 1; $dx++) {
                    if (!empty($board[$y + $dy][$x + $dx])) {
                        $neighbours++;
                    }
                }
            }
            $next[$y][$x] = $neighbours == 3 || ($alive && $neighbours == 2) ? 1 : 0;
        }
    }
    return $next;
}

function commonSubsequence($first, $second)
{
    $table = array_fill(0, count($first) + 1, array_fill(0, count($second) + 1, 0));
    foreach ($first as $i => $left) {
        foreach ($second as $j => $right) {
            $table[$i + 1][$j + 1] = $left === $right ? $table[$i][$j] + 1 : max($table[$i][$j + 1], $table[$i + 1][$j]);
        }
    }
    return $table[count($first)][count($second)];
}

function total($grid)
{
    return array_sum(array_map('array_sum', $grid));
}

$board = makeGrid(100, 100, 2);
for ($generation = 0; $generation < 170; $generation++) {
    $board = nextGeneration($board);
}
$sequences = makeGrid(12, 1000, 7);
$common = 0;
for ($i = 1; $i < count($sequences); $i++) {
    $common += commonSubsequence($sequences[$i - 1], $sequences[$i]);
}
echo total(multiply(makeGrid(280, 280, 10), makeGrid(280, 280, 7))), ' ', total($board), ' ', $common, "\n";
