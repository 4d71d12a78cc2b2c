<?php

require __DIR__ . '/Counter.php';

$counter = new Counter('rhyme');
print_r($counter->add('The cat and the hat')->add('and the bat')->top(2));
unset($counter);
echo "done\n";
