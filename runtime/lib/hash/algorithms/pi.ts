/** π × `scale`, rounded down, by Machin's formula. MD2 and HAVAL take their constants from its digits. */
export function scaledPi(scale: bigint): bigint {
  const guard = 1n << 32n;
  const arcCotangent = (base: bigint): bigint => {
    let sum = 0n;
    for (let power = (scale * guard) / base, odd = 1n; power !== 0n; power /= -base * base, odd += 2n)
      sum += power / odd;
    return sum;
  };
  return (16n * arcCotangent(5n) - 4n * arcCotangent(239n)) / guard;
}
