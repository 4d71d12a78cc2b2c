<?php
namespace Depot;

/**
 * @property string $colour
 * @method int sum(int ...$numbers)
 * @method static string describe()
 */
class Options
{
    private array $values = [];

    public function __get($name) { return $this->values[$name] ?? "no $name"; }
    public function __set($name, $value) { $this->values[$name] = $value; }
    public function __call($name, $arguments) { return $name === 'sum' ? array_sum($arguments) : $name; }
    public static function __callStatic($name, $arguments) { return "static $name"; }
}
