<?php
// Debian package: php-symfony-yaml
error_reporting(E_ALL & ~E_DEPRECATED);
require 'Symfony/Component/Yaml/autoload.php';

use Symfony\Component\Yaml\Yaml;

$text = "# Services\ndefaults: &defaults\n  restart: always\n  limits: { cpu: 0.5, memory: 512M }\nservices:\n";
for ($i = 0; $i < 40; $i++) {
    $text .= <<<YAML
      service-$i:
        <<: *defaults
        image: 'example/app:1.$i'  # pinned
        enabled: true
        ports: [80$i, "90$i:90"]
        environment:
          - name: GREETING
            value: "Grüß dich\\n"
          - { name: LEVEL, value: $i }
        command: |
          migrate --step $i
          serve

    YAML;
}

$checksum = 0;
for ($round = 0; $round < 80; $round++) {
    $checksum += crc32(Yaml::dump(Yaml::parse($text), 2 + $round % 4, 2, Yaml::DUMP_MULTI_LINE_LITERAL_BLOCK));
}
echo $checksum, "\n";
