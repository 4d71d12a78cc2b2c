<?php
// String building and the string functions, without type declarations: word counts, slugs and HTML.

function sentence($words, $length)
{
    $picked = array();
    for ($i = 0; $i < $length; $i++) {
        $picked[] = $words[mt_rand(0, count($words) - 1)];
    }
    return ucfirst(implode(' ', $picked)) . '.';
}

function slug($title)
{
    return trim(preg_replace('/[^a-z0-9]+/', '-', strtolower($title)), '-');
}

function excerpt($text, $limit)
{
    if (strlen($text) <= $limit) {
        return $text;
    }
    $cut = substr($text, 0, $limit);
    return substr($cut, 0, strrpos($cut, ' ')) . '...';
}

function tag($name, $content, $attributes = array())
{
    $html = '<' . $name;
    foreach ($attributes as $attribute => $value) {
        $html .= ' ' . $attribute . '="' . htmlspecialchars($value) . '"';
    }
    return $html . ">$content</$name>";
}

function countWords($text, &$counts)
{
    foreach (explode(' ', str_replace(array('.', ','), '', strtolower($text))) as $word) {
        if (isset($counts[$word])) {
            $counts[$word]++;
        } else {
            $counts[$word] = 1;
        }
    }
}

function renderPage($words, &$counts)
{
    $html = "<table>\n";
    for ($row = 1; $row <= 100; $row++) {
        $title = sentence($words, 4);
        $body = sentence($words, 12) . ' ' . sentence($words, 9);
        countWords($body, $counts);
        $html .= '<tr class="' . ($row % 2 ? 'odd' : 'even') . '">';
        $html .= tag('td', str_pad($row, 4, '0', STR_PAD_LEFT));
        $html .= tag('td', tag('a', htmlspecialchars(ucwords($title)), array('href' => '/posts/' . slug($title), 'title' => $title)));
        $html .= tag('td', htmlspecialchars(excerpt($body, 60)));
        $html .= sprintf("<td>%d words, %.1f kB</td></tr>\n", substr_count($body, ' ') + 1, strlen($html) / 1024);
    }
    return $html . "</table>\n";
}

mt_srand(3);
$words = explode(' ', 'the of a river stone <quiet> market, salt & pepper "north" window engine paper light seven garden '
    . "travel it's under between copper morning letter bridge 42 harbour, winter orange signal");
$counts = array();
$checksum = 0;
for ($page = 0; $page < 1300; $page++) {
    $checksum ^= crc32(renderPage($words, $counts));
}
arsort($counts);
echo $checksum, ' ', key($counts), ' ', current($counts), "\n";
