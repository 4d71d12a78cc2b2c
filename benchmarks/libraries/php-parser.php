<?php
// Debian package: php-parser
error_reporting(E_ALL & ~E_DEPRECATED);
require 'PhpParser/autoload.php';

use PhpParser\{Node, NodeTraverser, NodeVisitor, NodeVisitorAbstract, ParserFactory, PrettyPrinter};

class Renamer extends NodeVisitorAbstract
{
    public int $renamed = 0;

    public function leaveNode(Node $node)
    {
        if ($node instanceof Node\Expr\Variable && is_string($node->name) && $node->name !== 'this') {
            $node->name = 'v' . ucfirst($node->name);
            $this->renamed++;
        }
        return null;
    }
}

$template = <<<'PHP'
/** Keeps rows by their key. */
final class RepositoryN extends Base implements \Countable
{
    private const LIMIT = 10 * 1024;
    protected array $rows = ['first' => [1, 2.5, null]];

    public function find(string $key, ?Filter $filter = null): iterable
    {
        try {
            for ($i = 0; $i < self::LIMIT && isset($this->rows[$key][$i]); ++$i) {
                if (!$filter?->accepts($this->rows[$key][$i])) continue; // rejected
                yield "$key:{$i}" => array_map(static fn ($cell) => (int) $cell << 2, $this->rows[$key]);
            }
        } catch (Missing | \TypeError $error) {
            throw new Failure(sprintf('No %s', $key), previous: $error);
        }
    }
}

PHP;
$code = "<?php\nnamespace App;\nuse Library\\{Base, Filter};\n";
for ($i = 0; $i < 40; $i++) {
    $code .= str_replace('RepositoryN', "Repository$i", $template);
}

$factory = new ParserFactory();
$parser = method_exists($factory, 'create') ? $factory->create(ParserFactory::PREFER_PHP7) : $factory->createForHostVersion();
$traverser = new NodeTraverser();
$traverser->addVisitor(new NodeVisitor\NameResolver());
$traverser->addVisitor($renamer = new Renamer());
for ($round = 0; $round < 30; $round++) {
    $printed = (new PrettyPrinter\Standard())->prettyPrintFile($traverser->traverse($parser->parse($code)));
}
echo md5($printed), ' ', $renamer->renamed, "\n";
