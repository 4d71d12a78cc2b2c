<?php
// Generators, with type declarations: lazy pipelines, a tree walk and coroutines.

function naturals(): Generator
{
    for ($number = 1; ; $number++) {
        yield $number;
    }
}

function map(iterable $items, callable $transform): Generator
{
    foreach ($items as $key => $item) {
        yield $key => $transform($item);
    }
}

function filter(iterable $items, callable $accept): Generator
{
    foreach ($items as $key => $item) {
        if ($accept($item)) {
            yield $key => $item;
        }
    }
}

function chunks(iterable $items, int $size, int $limit): Generator
{
    $chunk = [];
    foreach ($items as $item) {
        $chunk[] = $item;
        if (count($chunk) === $size) {
            yield $chunk;
            $chunk = [];
            if (--$limit === 0) {
                return;
            }
        }
    }
}

class Tree implements IteratorAggregate
{
    private ?Tree $left = null;
    private ?Tree $right = null;

    public function __construct(private int $value)
    {
    }

    public function insert(int $value): void
    {
        if ($value < $this->value) {
            $this->left ? $this->left->insert($value) : $this->left = new Tree($value);
        } else {
            $this->right ? $this->right->insert($value) : $this->right = new Tree($value);
        }
    }

    public function getIterator(): Generator
    {
        if ($this->left) {
            yield from $this->left;
        }
        yield $this->value;
        if ($this->right) {
            yield from $this->right;
        }
    }
}

function worker(int $turns): Generator
{
    $sum = 0;
    while ($turns-- > 0) {
        $sum += yield $sum % 7;
    }
    return $sum;
}

function schedule(int $workers, int $turns): int
{
    $queue = new SplQueue();
    for ($i = 0; $i < $workers; $i++) {
        $queue->enqueue(worker($turns + $i));
    }
    $total = 0;
    while (!$queue->isEmpty()) {
        $task = $queue->dequeue();
        $task->send($task->current() + 1);
        if ($task->valid()) {
            $queue->enqueue($task);
        } else {
            $total += $task->getReturn();
        }
    }
    return $total;
}

$squares = map(filter(naturals(), fn (int $n): bool => $n % 3 !== 0), fn (int $n): int => $n * $n % 1000);
$sum = 0;
foreach (chunks($squares, 10, 180000) as $chunk) {
    $sum += max($chunk);
}

$tree = new Tree(50000);
mt_srand(11);
for ($i = 0; $i < 20000; $i++) {
    $tree->insert(mt_rand(0, 100000));
}
$order = 0;
for ($round = 0; $round < 20; $round++) {
    foreach ($tree as $value) {
        $order = ($order * 3 + $value) % 999983;
    }
}
echo $sum, ' ', $order, ' ', schedule(100, 9000), "\n";
