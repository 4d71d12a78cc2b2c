<?php
// Objects with destructors, with type declarations: leases from a pool, and transactions that roll back.

final class Connection
{
    public int $statements = 0;

    public function __construct(public readonly int $id)
    {
    }
}

final class Pool
{
    public int $opened = 0;
    /** @var list<Connection> */
    private array $idle = [];

    public function lease(): Lease
    {
        return new Lease($this, array_pop($this->idle) ?? new Connection(++$this->opened));
    }

    public function giveBack(Connection $connection): void
    {
        $this->idle[] = $connection;
    }
}

final class Lease
{
    public function __construct(private Pool $pool, public readonly Connection $connection)
    {
    }

    public function __destruct()
    {
        $this->pool->giveBack($this->connection);
    }
}

final class Span
{
    public static int $depth = 0;
    public static int $trail = 0;

    public function __construct(private int $code)
    {
        self::$depth++;
    }

    public function __destruct()
    {
        self::$trail = (self::$trail * 31 + $this->code + self::$depth--) % 1000003;
    }
}

final class Transaction
{
    public static int $rolledBack = 0;
    private bool $committed = false;

    public function __construct(private Lease $lease)
    {
    }

    public function execute(int $statement): static
    {
        $span = new Span($statement);
        $this->lease->connection->statements++;
        return $this;
    }

    public function commit(): void
    {
        $this->committed = true;
    }

    public function __destruct()
    {
        if (!$this->committed) {
            self::$rolledBack++;
        }
    }
}

function handle(Pool $pool, int $request): ?Transaction
{
    $span = new Span($request % 10);
    $transaction = new Transaction($pool->lease());
    $transaction->execute(1)->execute(2);
    if ($request % 101 === 0) {
        throw new DomainException('Rejected');
    }
    if ($request % 7 === 0) {
        return $transaction;
    }
    $transaction->commit();
    return null;
}

$pool = new Pool();
$pending = [];
$failures = 0;
for ($request = 1; $request <= 800000; $request++) {
    try {
        if ($transaction = handle($pool, $request)) {
            $pending[$request % 16] = $transaction;
        }
    } catch (DomainException) {
        $failures++;
    }
}
echo $pool->opened, ' ', Transaction::$rolledBack, ' ', $failures, ' ', Span::$trail, "\n";
