<?php
// Makes as many objects with a destructor as the argument says, in short-lived pairs that hold each other.

class Partner
{
    public static int $destroyed = 0;
    public ?Partner $other = null;

    public function __destruct()
    {
        self::$destroyed++;
    }
}

$recent = [];
for ($id = 0; $id < $argv[1]; $id += 2) {
    $partner = new Partner();
    $partner->other = new Partner();
    $partner->other->other = $partner;
    $recent[$id % 100] = $partner;
}
gc_collect_cycles();
echo Partner::$destroyed, "\n";
