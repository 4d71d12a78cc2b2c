import type { Visibility } from '../../../core/classes/meta.js';

type Reach = 'none' | 'public' | 'all';

/** Which declared properties the program was compiled to see changed through an `ArrayObject`. The others have inferred types. */
let expected: Reach = 'none';

export function expectChanges(reach: Reach): void {
  expected = reach;
}

export function isChangeExpected(visibility: Visibility): boolean {
  return expected === 'all' || expected === visibility;
}
