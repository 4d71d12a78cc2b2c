<?php
// Polymorphic calls: a tree-walking interpreter, with type declarations.

enum Operator: string
{
    case Add = '+';
    case Multiply = '*';
    case Divide = '/';
    case Modulo = '%';
    case Less = '<';
}

class Environment
{
    /** @var array<string, int> */
    private array $variables = [];

    public function get(string $name): int
    {
        return $this->variables[$name] ?? throw new RuntimeException("Unknown variable $name");
    }

    public function set(string $name, int $value): void
    {
        $this->variables[$name] = $value;
    }
}

interface Node
{
    public function evaluate(Environment $environment): int;
}

class Literal implements Node
{
    public function __construct(private int $value) {}

    public function evaluate(Environment $environment): int
    {
        return $this->value;
    }
}

class Variable implements Node
{
    public function __construct(private string $name) {}

    public function evaluate(Environment $environment): int
    {
        return $environment->get($this->name);
    }
}

class Binary implements Node
{
    public function __construct(private Node $left, private Operator $operator, private Node $right) {}

    public function evaluate(Environment $environment): int
    {
        $left = $this->left->evaluate($environment);
        $right = $this->right->evaluate($environment);

        return match ($this->operator) {
            Operator::Add => $left + $right,
            Operator::Multiply => $left * $right,
            Operator::Divide => intdiv($left, $right),
            Operator::Modulo => $left % $right,
            Operator::Less => (int) ($left < $right),
        };
    }
}

abstract class Statement implements Node
{
    abstract protected function execute(Environment $environment): void;

    public function evaluate(Environment $environment): int
    {
        $this->execute($environment);
        return 0;
    }
}

class Assignment extends Statement
{
    public function __construct(private string $name, private Node $value) {}

    protected function execute(Environment $environment): void
    {
        $environment->set($this->name, $this->value->evaluate($environment));
    }
}

class Branch extends Statement
{
    public function __construct(private Node $condition, private Node $then, private Node $else) {}

    protected function execute(Environment $environment): void
    {
        ($this->condition->evaluate($environment) ? $this->then : $this->else)->evaluate($environment);
    }
}

class Loop extends Statement
{
    private array $body;

    public function __construct(private Node $condition, Node ...$body)
    {
        $this->body = $body;
    }

    protected function execute(Environment $environment): void
    {
        while ($this->condition->evaluate($environment)) {
            foreach ($this->body as $statement) {
                $statement->evaluate($environment);
            }
        }
    }
}

function node(Node|string|int $term): Node
{
    if ($term instanceof Node) {
        return $term;
    }
    return is_int($term) ? new Literal($term) : new Variable($term);
}

function binary(Node|string|int $left, string $operator, Node|string|int $right): Node
{
    return new Binary(node($left), Operator::from($operator), node($right));
}

// Counts the steps of the Collatz sequences below a limit.
$program = new Loop(
    binary('start', '<', 10000),
    new Assignment('n', node('start')),
    new Loop(
        binary(1, '<', 'n'),
        new Branch(
            binary('n', '%', 2),
            new Assignment('n', binary(binary('n', '*', 3), '+', 1)),
            new Assignment('n', binary('n', '/', 2)),
        ),
        new Assignment('steps', binary('steps', '+', 1)),
    ),
    new Assignment('start', binary('start', '+', 1)),
);

$environment = new Environment();
$environment->set('start', 1);
$environment->set('steps', 0);
$program->evaluate($environment);
echo $environment->get('steps'), "\n";
