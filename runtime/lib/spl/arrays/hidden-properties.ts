/** Whether the program was compiled to expect that an `ArrayObject` changes private and protected properties. */
let isExpected = false;

export function expectHiddenChanges(): void {
  isExpected = true;
}

export function mayChangeHidden(): boolean {
  return isExpected;
}
