<?php
namespace Depot\Shipping;

interface Carrier
{
    public function price(float $weight): float;
}
