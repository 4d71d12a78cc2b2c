import { INT_MAX, INT_MIN } from '../../core/values/value.js';

export * from '../../core/errors/levels.js';

export const PHP_EOL = '\n';
export const PHP_INT_MAX = INT_MAX;
export const PHP_INT_MIN = INT_MIN;
export const PHP_INT_SIZE = 8;
