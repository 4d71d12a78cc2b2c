<?php
// Debian package: php-parsedown
error_reporting(E_ALL & ~E_DEPRECATED);
require 'Parsedown/autoload.php';

function chapter(int $number): string
{
    return <<<MARKDOWN
    Chapter $number
    ==========

    A paragraph with _emphasis_, **strong words**, ~~a mistake~~ and `code($number)`, which goes on
    for a second line, mentions <https://example.com/$number> and ends at a [reference][note$number].

    ### Café prices & more

    * tea, at $number €
    * coffee
      1. black
      2. with ![milk](/milk.png "Milk")

    > Someone said this,
    > > and someone else said *that*.

        indented code <$number>

    Name | Count
    ---- | ----:
    pears | $number

    <div class="raw">left alone</div>

    ---
    [note$number]: https://example.com/notes#$number "Note"


    MARKDOWN;
}

$book = implode('', array_map('chapter', range(1, 25)));
$checksum = 0;
for ($round = 0; $round < 200; $round++) {
    $checksum += crc32((new Parsedown())->setSafeMode($round % 2 === 1)->text($book));
}
echo $checksum, "\n";
