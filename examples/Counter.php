<?php

/** Counts words, and reports when it is dropped. */
final class Counter
{
    /** @var array<string, int> */
    private array $counts = [];

    public function __construct(public readonly string $name) {}

    public function add(string $text): static
    {
        foreach (str_word_count(strtolower($text), 1) as $word) {
            $this->counts[$word] = ($this->counts[$word] ?? 0) + 1;
        }
        return $this;
    }

    /** @return array<string, int> */
    public function top(int $limit): array
    {
        arsort($this->counts);
        return array_slice($this->counts, 0, $limit);
    }

    public function __destruct()
    {
        echo "$this->name: ", count($this->counts), " different words\n";
    }
}
