<?php
// Float arithmetic on small immutable objects, with type declarations.

declare(strict_types=1);

namespace Tracer;

final class Vector
{
    public function __construct(public readonly float $x, public readonly float $y, public readonly float $z)
    {
    }

    public function plus(Vector $other): Vector
    {
        return new Vector($this->x + $other->x, $this->y + $other->y, $this->z + $other->z);
    }

    public function minus(Vector $other): Vector
    {
        return new Vector($this->x - $other->x, $this->y - $other->y, $this->z - $other->z);
    }

    public function times(float $factor): Vector
    {
        return new Vector($this->x * $factor, $this->y * $factor, $this->z * $factor);
    }

    public function dot(Vector $other): float
    {
        return $this->x * $other->x + $this->y * $other->y + $this->z * $other->z;
    }

    public function normalized(): Vector
    {
        return $this->times(1 / sqrt($this->dot($this)));
    }
}

final class Ray
{
    public function __construct(public readonly Vector $origin, public readonly Vector $direction)
    {
    }
}

final class Sphere
{
    public function __construct(public readonly Vector $center, private float $radius, public readonly float $shine)
    {
    }

    public function distanceAlong(Ray $ray): ?float
    {
        $offset = $this->center->minus($ray->origin);
        $along = $offset->dot($ray->direction);
        $gap = $this->radius * $this->radius - $offset->dot($offset) + $along * $along;
        if ($gap < 0) {
            return null;
        }
        $distance = $along - sqrt($gap);
        return $distance > 1e-6 ? $distance : null;
    }
}

final class Scene
{
    /** @param list<Sphere> $spheres */
    public function __construct(private array $spheres, private Vector $light)
    {
    }

    public function brightness(Ray $ray, int $bounces): float
    {
        $nearest = null;
        $shortest = INF;
        foreach ($this->spheres as $sphere) {
            $distance = $sphere->distanceAlong($ray);
            if ($distance !== null && $distance < $shortest) {
                $shortest = $distance;
                $nearest = $sphere;
            }
        }
        if ($nearest === null) {
            return 0.1;
        }
        $point = $ray->origin->plus($ray->direction->times($shortest));
        $normal = $point->minus($nearest->center)->normalized();
        $brightness = max(0.0, $normal->dot($this->light->minus($point)->normalized()));
        if ($bounces > 0) {
            $reflected = $ray->direction->minus($normal->times(2 * $ray->direction->dot($normal)));
            $brightness += $nearest->shine * $this->brightness(new Ray($point, $reflected), $bounces - 1);
        }
        return $brightness;
    }
}

function render(Scene $scene, int $size): int
{
    $eye = new Vector(0, 0, -6);
    $sum = 0;
    for ($y = 0; $y < $size; $y++) {
        for ($x = 0; $x < $size; $x++) {
            $direction = new Vector($x / $size - 0.5, 0.5 - $y / $size, 1);
            $sum += (int) min(255, 200 * $scene->brightness(new Ray($eye, $direction->normalized()), 3));
        }
    }
    return $sum;
}

$spheres = [new Sphere(new Vector(0, -102, 0), 100, 0.2)];
for ($i = 0; $i < 9; $i++) {
    $spheres[] = new Sphere(new Vector(($i % 3 - 1) * 1.9, intdiv($i, 3) * 1.7 - 1.2, $i % 2), 0.8, 0.5);
}
echo render(new Scene($spheres, new Vector(-5, 8, -7)), 320), "\n";
