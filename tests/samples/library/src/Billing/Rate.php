<?php
namespace Depot\Billing;

final class Rate
{
    public int $percent = 20;
}
