import { argumentError } from '../../../core/errors/throwing.js';
import { stringToInt } from '../../../core/values/conversions.js';
import type { Int } from '../../../core/values/value.js';
import { beforeNul, isDigit, isLetter } from './character-mask.js';

const DOT = 46;

/** The parts of a version: it divides at punctuation, and between digits and letters. */
function partsOf(version: string): string[] {
  if (version[0] === '#') return version.split('.');
  const parts: string[] = [];
  let start = 0;
  let previous = version.charCodeAt(0);
  if (previous === DOT) parts.push(version.slice(start++, 0));
  for (let at = 1; at < version.length; at++) {
    const char = version.charCodeAt(at);
    const isSeparator = char === DOT || char === 45 || char === 95 || char === 43;
    const changesKind = previous !== DOT && !isSeparator && isDigit(previous) !== isDigit(char);
    const isKept = changesKind || isDigit(char) || isLetter(char);
    if ((changesKind || !isKept) && at > start) parts.push(version.slice(start, at));
    if (changesKind || !isKept) start = isKept ? at : at + 1;
    previous = char;
  }
  parts.push(version.slice(start));
  return parts;
}

function isNumeric(part: string): boolean {
  return part !== '' && isDigit(part.charCodeAt(0));
}

function numberIn(part: string): Int {
  return part.length < 16 ? parseInt(part, 10) : stringToInt(part.replace(/\D.*/s, ''));
}

const STAGES = ['dev', 'a', 'b', 'RC', '#', 'p'];

function stageOf(part: string): number {
  const word = isNumeric(part) ? '#' : part.startsWith('rc') ? 'RC' : part;
  let stage = STAGES.length - 1;
  while (stage >= 0 && !word.startsWith(STAGES[stage])) stage--;
  return stage;
}

function compareParts(left: string, right: string): number {
  if (isNumeric(left) && isNumeric(right)) {
    const first = numberIn(left);
    const second = numberIn(right);
    return first < second ? -1 : Number(first > second);
  }
  return Math.sign(stageOf(left) - stageOf(right));
}

function compareVersions(left: string, right: string): number {
  if (left === '' || right === '') return Math.sign(left.length - right.length);
  const first = partsOf(left);
  const second = partsOf(right);
  let at = 0;
  const hasMore = (parts: string[]): boolean => at < parts.length - 1 || (at < parts.length && parts[at] !== '');
  for (; hasMore(first) && hasMore(second); at++) {
    const order = compareParts(first[at], second[at]);
    if (order !== 0) return order;
  }
  if (at < first.length) return isNumeric(first[at]) ? 1 : compareVersions(first.slice(at).join('.'), '#N#');
  if (at < second.length) return isNumeric(second[at]) ? -1 : compareVersions('#N#', second.slice(at).join('.'));
  return 0;
}

/** The end of a run of digits that has no leading zero and certainly fits an int; `start` for any other. */
function plainNumberEnd(version: string, start: number): number {
  let end = start;
  while (end < version.length && isDigit(version.charCodeAt(end))) end++;
  return end - start > 18 || (end - start > 1 && version[start] === '0') ? start : end;
}

/** Most versions differ in their leading numbers, which can be compared where they stand. */
function compareFromNumbers(left: string, right: string): number {
  let settled = 0;
  for (let at = 0; ; at++) {
    const end = plainNumberEnd(left, at);
    const otherEnd = plainNumberEnd(right, at);
    if (end === at || otherEnd === at) break;
    if (end !== otherEnd) return end < otherEnd ? -1 : 1;
    for (settled = at; at < end; at++) {
      const difference = left.charCodeAt(at) - right.charCodeAt(at);
      if (difference !== 0) return difference < 0 ? -1 : 1;
    }
    if (end === left.length && end === right.length) return 0;
    if (end === left.length || end === right.length || left[end] !== '.' || right[end] !== '.') break;
  }
  return compareVersions(beforeNul(left.slice(settled)), beforeNul(right.slice(settled)));
}

/** @php version_compare(string $version1, string $version2, ?string $operator = null): int|bool */
export function version_compare(left: string, right: string, operator: string | null = null): number | boolean {
  const order = compareFromNumbers(left, right);
  if (operator === null) return order;
  if (operator === '<' || operator === 'lt') return order < 0;
  if (operator === '<=' || operator === 'le') return order <= 0;
  if (operator === '>' || operator === 'gt') return order > 0;
  if (operator === '>=' || operator === 'ge') return order >= 0;
  if (operator === '==' || operator === '=' || operator === 'eq') return order === 0;
  if (operator === '!=' || operator === '<>' || operator === 'ne') return order !== 0;
  throw argumentError('version_compare', 3, 'operator', 'must be a valid comparison operator');
}
