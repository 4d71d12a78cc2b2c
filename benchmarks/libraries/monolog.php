<?php
// Debian package: php-monolog
error_reporting(E_ALL & ~E_DEPRECATED);
require 'Monolog/autoload.php';

use Monolog\Formatter\{JsonFormatter, LineFormatter};
use Monolog\Handler\{FingersCrossedHandler, StreamHandler};
use Monolog\Logger;
use Monolog\Processor\{PsrLogMessageProcessor, TagProcessor};

$lines = fopen('php://memory', 'w+');
$incidents = fopen('php://memory', 'w+');
for ($request = 0; $request < 4000; $request++) {
    $logger = new Logger('shop');
    $logger->pushProcessor(new PsrLogMessageProcessor())->pushProcessor(new TagProcessor(['eu', "request-$request"]));
    $logger->pushHandler((new StreamHandler($lines, Logger::INFO))->setFormatter(new LineFormatter("%level_name% %message% %context% %extra%\n")));
    $logger->pushHandler(new FingersCrossedHandler((new StreamHandler($incidents))->setFormatter(new JsonFormatter()), Logger::ERROR));
    for ($item = 0; $item < 5; $item++) {
        $logger->debug('Looking up {item}', ['item' => $item]);
        $logger->info('{user} bought {item}', ['user' => 'Zoë', 'item' => $item, 'basket' => ['total' => $item * 1.25]]);
    }
    if ($request % 10 === 0) {
        $logger->error('Payment failed', ['request' => $request]);
    }
}
echo md5(stream_get_contents($lines, null, 0)), ' ', substr_count(stream_get_contents($incidents, null, 0), "\n"), "\n";
