/** Which builtins keep state between calls: a generator of random numbers, a stream, a setting, a last error. */
import type { FunctionSymbol } from './symbols.js';

/** Their functions may follow a setting or leave a last error, since those that change or read one are not among them. */
const STATELESS_MODULES = [
  /^lib\/(?:bcmath|ctype|filter|tokenizer)\//,
  /^lib\/standard\/(?:arrays|math|strings|url|variables)\//,
  /^lib\/standard\/digests\/(?!files)/,
  /^lib\/core\/(?:class-members|class-relations|language-functions|strings)$/,
  /^lib\/hash\/(?:equality|hashing|key-derivation)$/,
  /^lib\/mbstring\/(?:characters|conversion|letter-case|searching|trimming|validation|width)$/,
  /^lib\/(?:iconv\/(?!charsets)|json\/(?!errors)|pcre\/(?!matcher)|spl\/objects)/,
];

const EXCEPTIONS = new Set(
  'array_rand bcscale highlight_file highlight_string setlocale show_source str_shuffle strtok'.split(' '),
);

/** Whether it can show that a call of the builtin came before or after another. */
export function keepsState({ builtin, info }: FunctionSymbol): boolean {
  return EXCEPTIONS.has(info.name) || !STATELESS_MODULES.some((modules) => modules.test(builtin?.module ?? ''));
}
