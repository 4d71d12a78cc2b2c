<?php
// Float arithmetic on mutable objects, without type declarations.

class Body
{
    public $x, $y, $z;
    public $vx, $vy, $vz;
    public $mass;

    public function __construct($position, $velocity, $mass)
    {
        list($this->x, $this->y, $this->z) = $position;
        list($this->vx, $this->vy, $this->vz) = $velocity;
        $this->mass = $mass;
    }
}

class StarSystem
{
    const SOFTENING = 0.01;

    private $bodies = array();

    public function add($body)
    {
        $this->bodies[] = $body;
    }

    public function step($dt)
    {
        $count = count($this->bodies);
        for ($i = 0; $i < $count; $i++) {
            $a = $this->bodies[$i];
            for ($j = $i + 1; $j < $count; $j++) {
                $b = $this->bodies[$j];
                $dx = $a->x - $b->x;
                $dy = $a->y - $b->y;
                $dz = $a->z - $b->z;
                $squared = $dx * $dx + $dy * $dy + $dz * $dz + self::SOFTENING;
                $pull = $dt / ($squared * sqrt($squared));
                $a->vx -= $dx * $b->mass * $pull;
                $a->vy -= $dy * $b->mass * $pull;
                $a->vz -= $dz * $b->mass * $pull;
                $b->vx += $dx * $a->mass * $pull;
                $b->vy += $dy * $a->mass * $pull;
                $b->vz += $dz * $a->mass * $pull;
            }
        }
        foreach ($this->bodies as $body) {
            $body->x += $dt * $body->vx;
            $body->y += $dt * $body->vy;
            $body->z += $dt * $body->vz;
        }
    }

    public function kineticEnergy()
    {
        $energy = 0;
        foreach ($this->bodies as $body) {
            $energy += 0.5 * $body->mass * ($body->vx * $body->vx + $body->vy * $body->vy + $body->vz * $body->vz);
        }
        return $energy;
    }
}

$system = new StarSystem();
$system->add(new Body(array(0, 0, 0), array(0, 0, 0), 40));
for ($i = 1; $i <= 7; $i++) {
    $radius = 1.5 * $i;
    $system->add(new Body(array($radius, 0, 0.05 * $i), array(0, sqrt(40 / $radius), 0), 0.002 * $i));
}
for ($step = 0; $step < 450000; $step++) {
    $system->step(0.005);
}
printf("%.9f\n", $system->kineticEnergy());
