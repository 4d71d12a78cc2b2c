export const COUNT_NORMAL = 0;
export const COUNT_RECURSIVE = 1;

export const CASE_LOWER = 0;
export const CASE_UPPER = 1;

export const ARRAY_FILTER_USE_BOTH = 1;
export const ARRAY_FILTER_USE_KEY = 2;

export const SORT_REGULAR = 0;
export const SORT_NUMERIC = 1;
export const SORT_STRING = 2;
export const SORT_DESC = 3;
export const SORT_ASC = 4;
export const SORT_LOCALE_STRING = 5;
export const SORT_NATURAL = 6;
export const SORT_FLAG_CASE = 8;

export const EXTR_OVERWRITE = 0;
export const EXTR_SKIP = 1;
export const EXTR_PREFIX_SAME = 2;
export const EXTR_PREFIX_ALL = 3;
export const EXTR_PREFIX_INVALID = 4;
export const EXTR_PREFIX_IF_EXISTS = 5;
export const EXTR_IF_EXISTS = 6;
export const EXTR_REFS = 256;
