<?php
// Makes as many objects as the argument says, in short-lived pairs that hold each other.

class Partner
{
    public ?Partner $other = null;
}

$recent = [];
for ($id = 0; $id < $argv[1]; $id += 2) {
    $partner = new Partner();
    $partner->other = new Partner();
    $partner->other->other = $partner;
    $recent[$id % 100] = $partner;
}
echo count($recent), "\n";
