/** A program that makes no reference needs none of the runtime's tests for one, nor the code behind them. */

const TEST = /(?<![\w$.#])[\w$]+(?:\.[\w$]+)*(?: instanceof Ref\b|\.hasRefs\b(?! \|*=[^=]))/g;
const TEST_OF_CALL = /(?<![\w$.#])(\w+\(\w+\)) instanceof Ref\b/g;

/** Settles those tests in a module of the runtime, which lets Rollup drop their branches. */
export function withoutReferences(code: string): string {
  return code.replace(TEST, 'false').replace(TEST_OF_CALL, '($1, false)');
}

/** Whether a bundle can make a reference after all. Rollup numbers a name that is taken. */
export function makesReferences(code: string): boolean {
  return /\bnew Ref(?:\$\w+)?\(/.test(code);
}
