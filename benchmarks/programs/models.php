<?php
// Magic methods, without type declarations: models with accessors, a proxy and a facade.

abstract class Model
{
    protected $attributes = [];
    protected $dirty = [];

    public function __construct($attributes = [])
    {
        foreach ($attributes as $name => $value) {
            $this->$name = $value;
        }
        $this->dirty = [];
    }

    public function __get($name)
    {
        $accessor = 'get' . ucfirst($name) . 'Attribute';
        if (method_exists($this, $accessor)) {
            return $this->$accessor();
        }
        return array_key_exists($name, $this->attributes) ? $this->attributes[$name] : null;
    }

    public function __set($name, $value)
    {
        $this->attributes[$name] = $value;
        $this->dirty[$name] = true;
    }

    public function __isset($name)
    {
        return isset($this->attributes[$name]);
    }

    public function __call($method, $arguments)
    {
        if (strpos($method, 'with') !== 0) {
            throw new BadMethodCallException("No method $method");
        }
        $copy = clone $this;
        $copy->{lcfirst(substr($method, 4))} = $arguments[0];
        return $copy;
    }

    public function changes()
    {
        return count($this->dirty);
    }
}

class Product extends Model
{
    public function getGrossAttribute()
    {
        return $this->price + intdiv($this->price * $this->tax, 100);
    }

    public function __toString()
    {
        return "{$this->name} ({$this->stock})";
    }
}

class Till
{
    private $total = 0;

    public function add($amount, $quantity = 1)
    {
        return $this->total += $amount * $quantity;
    }
}

class CountingProxy
{
    public $calls = 0;
    private $target;

    public function __construct($target)
    {
        $this->target = $target;
    }

    public function __call($method, $arguments)
    {
        $this->calls++;
        return call_user_func_array([$this->target, $method], $arguments);
    }
}

class Sales
{
    public static $instance;

    public static function __callStatic($method, $arguments)
    {
        return static::$instance->$method(...$arguments);
    }
}

class Discount
{
    public function __invoke($product)
    {
        return isset($product->coupon) ? $product->coupon : 0;
    }
}

Sales::$instance = new CountingProxy(new Till());
$discount = new Discount();
$letters = $changes = 0;
for ($i = 0; $i < 200000; $i++) {
    $product = new Product(['name' => 'Item ' . $i % 100, 'price' => 100 + $i % 900, 'tax' => 19, 'stock' => 10]);
    if ($i % 4 == 0) {
        $product = $product->withCoupon(15);
    }
    $product->stock -= 2;
    Sales::add($product->gross - $discount($product), 2);
    $letters += strlen("Sold $product");
    $changes += $product->changes();
}
echo Sales::add(0), ' ', Sales::$instance->calls, ' ', $letters, ' ', $changes, "\n";
