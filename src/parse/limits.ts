/** Input past these limits is refused, because every later pass recurses over the tree and holds all of it. */

export const MAX_SOURCE_BYTES = 16 * 1024 * 1024;
export const MAX_TOKENS = 2_000_000;
/** Brackets, blocks, prefix operators and `elseif` branches inside one another. */
export const MAX_NESTING_DEPTH = 500;
/** The height of one expression, which a flat chain such as `a . b . c` also adds to. */
export const MAX_EXPRESSION_HEIGHT = 1500;
