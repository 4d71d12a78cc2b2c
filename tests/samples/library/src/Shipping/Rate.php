<?php
namespace Depot\Shipping;

abstract class Rate implements Carrier
{
    public function price(float $weight): float { return $this->base() + $weight; }

    public function quote(float $weight): string { return var_export($this->price($weight), true); }

    abstract protected function base(): float;
}
