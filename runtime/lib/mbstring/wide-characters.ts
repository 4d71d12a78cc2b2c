/** In base 36, the steps between the code points at which East Asian Width turns from narrow to wide and back. */
const STEPS = `3cw 2o 3i2 2 d 2 5a 4 3 1 2 1 eh 2 l 2 q 8 g c 17 1 a 6 3 1 d 1 8 2 h 2 5 2 8 1 5 1 l 1 7 2 1 1 4 1 2 1 7 1 4 2 s 1 z
1 1 1 4 3 1 1 1p 3 o 1 e 1 nv 2 1f 1 4 1 mi q 1 2h c 5y q 27 2 2e 2 2v 5 17 1 2m 1 2e 9 1c 1 14 8 mkd 3 1j wp t hv
8mc 6l8 e8 ls a m z 1 j 1 4 45 2o 3j 7 m49 5 b 7 9 5p2 15 w 2p 37 6pp 4 1 7 1 2 1 83 f 1 t 3 2 1 e 4 8 b0 6bo 2f 9 n
5n1 1 5m 1 5a 1 2 a 2t 3 d 18 4 9 7 2 e 6 4a x c 9 1 1y 1 m c 17 4 5 c h 3 1 3 1z 1 1 1 57 2 1r d 4 1 o i 1 q 2 d 1
2e 2d 1c 1y 6 1 3 3 2 4 3 4 b 2 7 9 6b c 4 1 7v 1b 1 a 1 55 34 d 3 b 3 1l 1 1 4 g 2 c 4 a zr 1eke 2 1eke`;

let boundaries: number[] | undefined;

function readBoundaries(): number[] {
  let sum = 0;
  return STEPS.split(/\s/).map((step) => (sum += parseInt(step, 36)));
}

/** The columns that a character takes. */
export function widthOf(code: number): 1 | 2 {
  if (code < 0x1100) return 1;
  boundaries ??= readBoundaries();
  let passed = 0;
  for (let end = boundaries.length; passed < end;) {
    const middle = (passed + end) >> 1;
    if (boundaries[middle] > code) end = middle;
    else passed = middle + 1;
  }
  return passed % 2 === 1 ? 2 : 1;
}
