import { significantDigits } from '../../../core/values/float-format.js';

const SCALES = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/** A finite magnitude with exactly `decimals` digits after the point. An exact tie goes to the even digit. */
export function fixedNotation(magnitude: number, decimals: number): string {
  if (magnitude >= 1e21) return BigInt(magnitude) + (decimals > 0 ? '.' + '0'.repeat(decimals) : '');
  if (decimals > 99) return longFixedNotation(magnitude, decimals);
  // `toFixed` is slow, and needless while the product's rounding error cannot reach a tie.
  const scaled = magnitude * (SCALES[decimals] ?? Infinity);
  if (scaled < 2e9 && Math.abs(scaled - Math.floor(scaled) - 0.5) > 1e-5) {
    const units = Math.round(scaled) | 0;
    if (decimals === 0) return `${units}`;
    const scale = SCALES[decimals];
    // Adding the scale keeps the fraction's leading zeros.
    return `${(units / scale) | 0}.${`${scale + (units % scale)}`.slice(1)}`;
  }
  // Only an odd multiple of 2^-(decimals + 1) ends in a 5 just past the last digit.
  const halves = magnitude * (decimals < 30 ? 2 << decimals : 2 ** (decimals + 1));
  if (Number.isInteger(halves) && halves % 2 === 1) {
    const exact = magnitude.toFixed(decimals + 1);
    if (/[02468]\.?5$/.test(exact)) return exact.slice(0, decimals === 0 ? -2 : -1);
  }
  return magnitude.toFixed(decimals);
}

function longFixedNotation(magnitude: number, decimals: number): string {
  let shift = 0n;
  for (; !Number.isInteger(magnitude); shift++) magnitude *= 2;
  const scaled = (BigInt(magnitude) * 10n ** BigInt(decimals) * 2n + (1n << shift)) >> (shift + 1n);
  const digits = String(scaled).padStart(decimals + 1, '0');
  return `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

export function scientificNotation(magnitude: number, decimals: number): string {
  const { digits, exponent } = significantDigits(magnitude, decimals + 1);
  const fraction = decimals > 0 ? `.${digits.slice(1).padEnd(decimals, '0')}` : '';
  return `${digits[0]}${fraction}e${exponent < 0 ? '' : '+'}${exponent}`;
}
