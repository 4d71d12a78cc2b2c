/** @php pi(): float */
export function pi(): number {
  return Math.PI;
}

/** @php deg2rad(float $num): float */
export function deg2rad(degrees: number): number {
  return (degrees / 180) * Math.PI;
}

/** @php rad2deg(float $num): float */
export function rad2deg(radians: number): number {
  return (radians / Math.PI) * 180;
}

/** @php sin(float $num): float */
export function sin(number: number): number {
  return Math.sin(number);
}

/** @php cos(float $num): float */
export function cos(number: number): number {
  return Math.cos(number);
}

/** @php tan(float $num): float */
export function tan(number: number): number {
  return Math.tan(number);
}

/** @php asin(float $num): float */
export function asin(number: number): number {
  return Math.asin(number);
}

/** @php acos(float $num): float */
export function acos(number: number): number {
  return Math.acos(number);
}

/** @php atan(float $num): float */
export function atan(number: number): number {
  return Math.atan(number);
}

/** @php atan2(float $y, float $x): float */
export function atan2(y: number, x: number): number {
  return Math.atan2(y, x);
}

/** @php sinh(float $num): float */
export function sinh(number: number): number {
  return Math.sinh(number);
}

/** @php cosh(float $num): float */
export function cosh(number: number): number {
  return Math.cosh(number);
}

/** @php tanh(float $num): float */
export function tanh(number: number): number {
  return Math.tanh(number);
}

/** @php asinh(float $num): float */
export function asinh(number: number): number {
  return Math.asinh(number);
}

/** @php acosh(float $num): float */
export function acosh(number: number): number {
  return Math.acosh(number);
}

/** @php atanh(float $num): float */
export function atanh(number: number): number {
  return Math.atanh(number);
}
