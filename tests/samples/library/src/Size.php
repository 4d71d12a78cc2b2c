<?php
namespace Depot;

enum Size: int
{
    case Small = 1;
    case Large = 2;

    public function doubled(): int { return $this->value * 2; }
}
