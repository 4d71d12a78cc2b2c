<?php
namespace Depot;

use Depot\Shipping\Carrier;

/** Holds parcels, and says when it is dropped. */
class Crate implements \IteratorAggregate, \Countable
{
    public const LIMIT = 50;
    public static int $alive = 0;
    public Size $size = Size::Small;
    /** @var array<string, float> */
    private array $parcels = [];

    public function __construct(public readonly string $label, private ?Carrier $carrier = null)
    {
        self::$alive++;
        if ($label === '') throw new \InvalidArgumentException('A crate needs a label');
    }

    public function __destruct()
    {
        self::$alive--;
        echo "dropped {$this->label}\n";
    }

    public static function labelled(string $label): static { return new static($label); }

    /**
     * Adds a parcel.
     * @param float $weight In kilograms.
     */
    public function put(string $name, float $weight = 1.0): static
    {
        if ($weight > self::LIMIT) {
            throw new Overweight("$name is too heavy", 12, new \RangeException('limit'));
        }
        $this->parcels[$name] = $weight;
        return $this;
    }

    public function cost(): float { return $this->carrier?->price($this->weight()) ?? 0; }

    /** @return array{label: string, parcels: array<string, float>, note?: string} */
    public function summary(): array { return ['label' => $this->label, 'parcels' => $this->parcels]; }

    /**
     * @param callable(float): bool $test
     * @return list<string>
     */
    public function where(callable $test): array { return array_keys(array_filter($this->parcels, $test)); }

    /** @return \Generator<int, string> */
    public function getIterator(): \Generator
    {
        try {
            foreach ($this->parcels as $name => $weight) yield $name;
        } finally {
            echo "listed\n";
        }
    }

    public function count(): int { return count($this->parcels); }

    public function __toString(): string { return "crate {$this->label}"; }

    private function weight(): float { return array_sum($this->parcels); }
}
