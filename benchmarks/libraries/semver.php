<?php
// Debian package: php-composer-semver
error_reporting(E_ALL & ~E_DEPRECATED);
require 'Composer/Semver/autoload.php';

use Composer\Semver\{Comparator, Intervals, Semver, VersionParser};

mt_srand(5);
$releases = [];
for ($i = 0; $i < 400; $i++) {
    $releases[] = mt_rand(0, 5) . '.' . mt_rand(0, 12) . '.' . mt_rand(0, 20) . ['', '', '-beta1', '-p2'][$i % 4];
}

$parser = new VersionParser();
$chosen = [];
$overlaps = 0;
for ($package = 0; $package < 200; $package++) {
    [$major, $minor] = [$package % 5, $package % 9];
    $wanted = ["~$major.$minor", "$major.$minor.* || ^5.$minor", ">$major.$minor, <=4.11 !=3.3.3", "$major.0 - 5.$minor"][$package % 4];
    $best = '0.0.0';
    foreach (Semver::satisfiedBy($releases, $wanted) as $release) {
        if (Comparator::greaterThan($release, $best)) {
            $best = $release;
        }
    }
    $chosen[] = $best;
    $overlaps += (int) Intervals::haveIntersections($parser->parseConstraints($wanted), $parser->parseConstraints("^2.$minor"));
}
echo md5(implode(' ', Semver::sort($chosen))), ' ', $overlaps, "\n";
