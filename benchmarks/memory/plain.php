<?php
// Makes as many short-lived objects as the argument says.

class Message
{
    public function __construct(public int $id, public array $tags)
    {
    }
}

$recent = [];
for ($id = 0; $id < $argv[1]; $id++) {
    $recent[$id % 100] = new Message($id, ['id' => $id]);
}
echo count($recent), "\n";
