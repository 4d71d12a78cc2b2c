<?php
// Writes what Intl does not know about time zones, from the IANA database of the PHP that runs this:
//   php scripts/time-zone-tables.php

const FOLDER = __DIR__ . '/../runtime/lib/date/zones';

/** The name that `unlistedState` in region.ts gives to an offset. Such states need no entry. */
function assumedName(int $offset): string {
    if ($offset % 900 !== 0) return 'LMT';
    $minutes = intdiv(abs($offset), 60);
    return sprintf('%s%02d', $offset < 0 ? '-' : '+', intdiv($minutes, 60)) . ($minutes % 60 ?: '');
}

function code(int $row): string {
    return str_pad(base_convert((string) $row, 10, 36), 2, '0', STR_PAD_LEFT);
}

/** The uses of an abbreviation, in runs that share an offset. */
function runs(array $uses, array $rows): string {
    $text = $previous = '';
    foreach ($uses as ['offset' => $offset, 'dst' => $isDst, 'timezone_id' => $region]) {
        $heading = ";$offset," . (int) $isDst . ',';
        $text .= ($heading === $previous ? '' : $heading) . ($region === null ? '--' : code($rows[$region]));
        $previous = $heading;
    }
    return substr($text, 1);
}

/** Splits a zone's history into eras within which an offset has one meaning. */
function eras(string $name, array &$states): string {
    // Unlike the constructor, this reads "CET" as a region.
    date_default_timezone_set($name);
    $text = '';
    $meanings = [];
    foreach ((new DateTime())->getTimezone()->getTransitions() as $transition) {
        ['offset' => $offset, 'abbr' => $abbreviation, 'isdst' => $isDst] = $transition;
        $state = "$abbreviation,$offset" . ($isDst ? ',1' : '');
        if (($meanings[$offset] ?? $state) !== $state) {
            $text .= ";{$transition['ts']},";
            $meanings = [];
        }
        if (!isset($meanings[$offset]) && ($isDst || $abbreviation !== assumedName($offset))) {
            $text .= code($states[$state] ??= count($states));
        }
        $meanings[$offset] = $state;
    }
    return $text;
}

function table(string $comment, string $name, array $rows): string {
    $lines = str_split(implode('|', $rows), 110);
    $literals = array_map(fn ($line) => str_contains($line, "'") ? "\"$line\"" : "'$line'", $lines);
    return "\n/** $comment */\nexport const $name =\n  " . implode(" +\n  ", $literals) . ";\n";
}

function write(string $file, string ...$parts): void {
    $header = "// Written by scripts/time-zone-tables.php from the IANA time zone database. Rows are joined by `|`.\n";
    file_put_contents(FOLDER . "/$file", $header . implode('', $parts));
}

$states = $regions = $rows = $locations = $abbreviations = $runs = [];
$current = DateTimeZone::listIdentifiers();
foreach (preg_grep('/^[A-Z]/', DateTimeZone::listIdentifiers(DateTimeZone::ALL_WITH_BC)) as $name) {
    $rows[$name] = count($regions);
    $regions[] = "$name:" . eras($name, $states);
    $place = in_array($name, $current) ? (new DateTimeZone($name))->getLocation() : null;
    $locations[] = $place === null ? '' : implode(';', array_map(fn ($part) => is_float($part) ? round($part, 5) : $part, $place));
}
foreach (DateTimeZone::listAbbreviations() as $name => $uses) {
    [$first] = $uses;
    $runs[] = runs($uses, $rows);
    $abbreviations[] = implode(',', [$name, $first['offset'], (int) $first['dst']]);
}

write(
    'region-table.ts',
    "\nexport const DATABASE_VERSION = '" . timezone_version_get() . "';\n",
    table('`abbreviation,offset`, then `,1` for daylight saving.', 'STATES', array_keys($states)),
    table('`name:states`, then `;start,states` for each later era. A state is its row, in two base-36 digits.', 'REGIONS', $regions),
);
write(
    'listing-tables.ts',
    table('For each region, `country;latitude;longitude;comments`, or nothing if its name is obsolete.', 'LOCATIONS', $locations),
    table('For each abbreviation, `offset,daylight saving,regions` joined by `;`. A region is its row in base 36.', 'USES', $runs),
);
write('abbreviation-table.ts', table('`name,offset,daylight saving`', 'ABBREVIATIONS', $abbreviations));
