<?php
// Closures, without type declarations: a collection, middleware, events and memoization.

class Collection
{
    private $items;

    public function __construct($items)
    {
        $this->items = $items;
    }

    public function map($callback)
    {
        return new static(array_map($callback, $this->items));
    }

    public function filter($callback)
    {
        return new static(array_values(array_filter($this->items, $callback)));
    }

    public function sortBy($key)
    {
        $items = $this->items;
        usort($items, fn ($a, $b) => $key($a) <=> $key($b));
        return new static($items);
    }

    public function reduce($callback, $initial)
    {
        return array_reduce($this->items, $callback, $initial);
    }
}

class Emitter
{
    private $listeners = [];

    public function on($event, $listener)
    {
        $this->listeners[$event][] = $listener;
    }

    public function emit($event, ...$arguments)
    {
        foreach ($this->listeners[$event] ?? [] as $listener) {
            $listener(...$arguments);
        }
    }
}

function memoize($function)
{
    $cache = [];
    return function ($argument) use ($function, &$cache) {
        return $cache[$argument] ??= $function($argument);
    };
}

function pipeline($layers, $core)
{
    return array_reduce(array_reverse($layers), function ($next, $layer) {
        return function ($request) use ($next, $layer) {
            return $layer($request, $next);
        };
    }, $core);
}

$digitSum = memoize(fn ($number) => array_sum(str_split((string) $number)));
$events = new Emitter();
$seen = $largest = 0;
$events->on('handled', function () use (&$seen) {
    $seen++;
});
$events->on('handled', function ($request, $response) use (&$largest) {
    $largest = max($largest, $response - $request);
});

$checksum = 0;
for ($round = 1; $round <= 1200; $round++) {
    $handle = pipeline([
        function ($request, $next) use ($events) {
            $response = $next($request);
            $events->emit('handled', $request, $response);
            return $response;
        },
        fn ($request, $next) => $request % 13 ? $next($request) : 0,
        fn ($request, $next) => $next($request + $round) * 2,
    ], fn ($request) => $request * 37 % 1009);

    $checksum = (new Collection(range(1, 800)))
        ->map($handle)
        ->filter(fn ($response) => $response % 3 == 0)
        ->sortBy($digitSum)
        ->reduce(fn ($sum, $response) => ($sum * 31 + $response) % 1000000007, $checksum);
}
echo $checksum, ' ', $seen, ' ', $largest, "\n";
