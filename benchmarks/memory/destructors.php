<?php
// Makes as many short-lived objects with a destructor as the argument says.

class Message
{
    public static int $destroyed = 0;

    public function __construct(public int $id, public array $tags)
    {
    }

    public function __destruct()
    {
        self::$destroyed++;
    }
}

$recent = [];
for ($id = 0; $id < $argv[1]; $id++) {
    $recent[$id % 100] = new Message($id, ['id' => $id]);
}
echo Message::$destroyed, "\n";
