/** The search that `mb_ereg_search_init` begins. Its position counts bytes of the regex encoding. */
import { list, type PhpArray } from '../../../core/arrays/array.js';
import { argumentError, error } from '../../../core/errors/throwing.js';
import { Expression, groupArray, Subject, type Found } from './expression.js';
import { parseOptions } from './options.js';

const search: { subject?: Subject; expression?: Expression | null; found?: Found; position: number } = { position: 0 };

/** @php mb_ereg_search_init(string $string, ?string $pattern = null, ?string $options = null): bool */
export function mb_ereg_search_init(
  text: string,
  pattern: string | null = null,
  letters: string | null = null,
): boolean {
  if (pattern === '') throw argumentError('mb_ereg_search_init', 2, 'pattern', 'must not be empty');
  const options = parseOptions(letters);
  if (pattern !== null && !(search.expression = Expression.compile('mb_ereg_search_init', pattern, options)))
    return false;
  search.subject = new Subject(text);
  search.found = undefined;
  search.position = search.subject.isValid ? 0 : text.length;
  return search.subject.isValid;
}

function byteOffset(subject: Subject, offset: number): number {
  return subject.restore(subject.utf8.slice(0, offset)).length;
}

/** The offset and length of the next match. */
function step(fn: string, pattern: string | null, letters: string | null): number[] | undefined {
  const options = parseOptions(letters);
  search.found = undefined;
  if (pattern !== null && !(search.expression = Expression.compile(fn, pattern, options))) return undefined;
  const { subject, expression, position } = search;
  if (!expression) throw error('No pattern was provided');
  if (!subject) throw error('No string was provided');
  const found =
    position <= subject.bytes.length &&
    expression.find(subject, new Subject(subject.bytes.slice(0, position)).utf8.length);
  search.position = found ? byteOffset(subject, found.end) : subject.bytes.length;
  if (!found) return undefined;
  search.found = found;
  const start = byteOffset(subject, found.start);
  return [start, search.position - start];
}

/** @php mb_ereg_search(?string $pattern = null, ?string $options = null): bool */
export function mb_ereg_search(pattern: string | null = null, options: string | null = null): boolean {
  return step('mb_ereg_search', pattern, options) !== undefined;
}

/** @php mb_ereg_search_pos(?string $pattern = null, ?string $options = null): array|false */
export function mb_ereg_search_pos(pattern: string | null = null, options: string | null = null): PhpArray | false {
  const place = step('mb_ereg_search_pos', pattern, options);
  return place !== undefined && list(place);
}

/** @php mb_ereg_search_regs(?string $pattern = null, ?string $options = null): array|false */
export function mb_ereg_search_regs(pattern: string | null = null, options: string | null = null): PhpArray | false {
  return step('mb_ereg_search_regs', pattern, options) !== undefined && mb_ereg_search_getregs();
}

/** @php mb_ereg_search_getregs(): array|false */
export function mb_ereg_search_getregs(): PhpArray | false {
  return search.found && search.subject ? groupArray(search.found, search.subject, true) : false;
}

/** @php mb_ereg_search_getpos(): int */
export function mb_ereg_search_getpos(): number {
  return search.position;
}

/** @php mb_ereg_search_setpos(int $offset): bool */
export function mb_ereg_search_setpos(offset: number): boolean {
  const length = search.subject?.bytes.length;
  if (offset < 0) offset += length ?? 0;
  if (offset < 0 || offset > (length ?? Infinity))
    throw argumentError('mb_ereg_search_setpos', 1, 'offset', 'is out of range');
  search.position = offset;
  return true;
}
