<?php
// String scanning byte by byte, with type declarations: a JSON reader and an edit distance.

declare(strict_types=1);

final class JsonReader
{
    private const ESCAPES = ['n' => "\n", 't' => "\t", '"' => '"', '\\' => '\\', '/' => '/'];

    private int $position = 0;

    public function __construct(private readonly string $text)
    {
    }

    public function value(): mixed
    {
        $character = $this->peek();
        switch ($character) {
            case '{':
                return $this->members();
            case '[':
                return $this->items();
            case '"':
                return $this->string();
        }
        foreach (['true' => true, 'false' => false, 'null' => null] as $word => $value) {
            if ($character === $word[0] && substr($this->text, $this->position, strlen($word)) === $word) {
                $this->position += strlen($word);
                return $value;
            }
        }
        return $this->number();
    }

    private function peek(): string
    {
        while (ctype_space($this->text[$this->position])) {
            $this->position++;
        }
        return $this->text[$this->position];
    }

    private function accept(string $character): bool
    {
        if ($this->peek() !== $character) {
            return false;
        }
        $this->position++;
        return true;
    }

    private function members(): array
    {
        $members = [];
        $this->accept('{');
        while (!$this->accept('}')) {
            $key = $this->string();
            $this->accept(':');
            $members[$key] = $this->value();
            $this->accept(',');
        }
        return $members;
    }

    private function items(): array
    {
        $items = [];
        $this->accept('[');
        while (!$this->accept(']')) {
            $items[] = $this->value();
            $this->accept(',');
        }
        return $items;
    }

    private function string(): string
    {
        $result = '';
        $this->accept('"');
        while (($character = $this->text[$this->position++]) !== '"') {
            $result .= $character === '\\' ? self::ESCAPES[$this->text[$this->position++]] : $character;
        }
        return $result;
    }

    private function number(): int|float
    {
        $length = strspn($this->text, '-0123456789.', $this->position);
        if ($length === 0) {
            throw new UnexpectedValueException("Unexpected character at {$this->position}");
        }
        $digits = substr($this->text, $this->position, $length);
        $this->position += $length;
        return str_contains($digits, '.') ? (float) $digits : (int) $digits;
    }
}

function editDistance(string $from, string $to): int
{
    $previous = range(0, strlen($to));
    for ($i = 0; $i < strlen($from); $i++) {
        $current = [$i + 1];
        for ($j = 0; $j < strlen($to); $j++) {
            $current[] = min($previous[$j + 1] + 1, $current[$j] + 1, $previous[$j] + ($from[$i] === $to[$j] ? 0 : 1));
        }
        $previous = $current;
    }
    return $previous[strlen($to)];
}

$people = [];
for ($id = 0; $id < 500; $id++) {
    $people[] = [
        'id' => $id,
        'name' => "Person \"$id\" of the long list",
        'active' => $id % 3 === 0,
        'scores' => [$id * 0.25, -$id, null],
        'address' => ['street' => "$id Main Street\nSecond floor", 'site' => "https://example.com/people/$id"],
    ];
}
$json = json_encode($people, JSON_PRETTY_PRINT);
$distance = 0;
for ($round = 0; $round < 100; $round++) {
    $read = (new JsonReader($json))->value();
    $distance += editDistance(substr($json, $round, 250), substr($json, $round * 50, 250));
}
echo $read == $people ? 'same' : 'different', ' ', $distance, "\n";
