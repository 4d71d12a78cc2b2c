/** The shell's wildcards. */
import { pathArgument, warnFromCall } from '../streams/call.js';
import { FNM_CASEFOLD, FNM_NOESCAPE, FNM_PATHNAME, FNM_PERIOD } from './constants.js';

export const PATH_LIMIT = 4096;

const CLASSES: Record<string, string> = {
  alnum: 'a-zA-Z\\d',
  alpha: 'a-zA-Z',
  blank: ' \\t',
  cntrl: '\\0-\\x1f\\x7f',
  digit: '\\d',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@[-`{-~',
  space: ' \\t-\\r',
  upper: 'A-Z',
  xdigit: '\\da-fA-F',
};

function literal(char: string): string {
  return `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`;
}

function bracketSource(members: string, escapes: boolean): string {
  const member = escapes ? /\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gs : /\[:(\w+):\]|(.)(?:-(.))?/gs;
  return members.replace(member, (_, name?: string, from = '', to = from) => {
    if (name !== undefined) return Object.hasOwn(CLASSES, name) ? CLASSES[name] : '';
    return from > to ? '' : `${literal(from)}-${literal(to)}`;
  });
}

/** A test for each character of a pattern; `null` stands for a star. */
function parse(pattern: string, flags: number): ({ test: RegExp; isLiteral: boolean } | null)[] {
  const escapes = !(flags & FNM_NOESCAPE);
  const token = escapes
    ? /\[(?=([!^]?))\1(?=(\]?))\2((?:\[:\w+:\]|\\.|[^\]\\])*?)\]|\\?(.)/gs
    : /\[(?=([!^]?))\1(?=(\]?))\2((?:\[:\w+:\]|[^\]])*?)\]|(.)/gs;
  return Array.from(pattern.matchAll(token), ([text, negation, bracket, members, char]) => {
    if (text === '*') return null;
    const set = char === undefined && `[${negation && '^'}${bracketSource(bracket + members, escapes)}]`;
    // A backslash with nothing to escape matches nothing.
    const source = set || (text === '?' ? '[^]' : text === '\\' && escapes ? '[]' : literal(char));
    return { test: new RegExp(source, flags & FNM_CASEFOLD ? 'i' : ''), isLiteral: !set && text !== '?' };
  });
}

/** Only the latest star is ever retried, so no pattern takes more than quadratic time. */
export function wildcardMatcher(pattern: string, flags: number): (name: string) => boolean {
  const steps = parse(pattern, flags);
  return (name) => {
    const isBoundary = (at: number): boolean => (flags & FNM_PATHNAME) !== 0 && name[at] === '/';
    const isHidden = (at: number): boolean =>
      (flags & FNM_PERIOD) !== 0 && name[at] === '.' && (at === 0 || isBoundary(at - 1));
    let [index, at, star, resume] = [0, 0, -1, 0];
    while (at < name.length) {
      const step = steps[index];
      if (step === null && !isHidden(at)) [star, resume] = [index++, at];
      else if (step?.test.test(name[at]) && (step.isLiteral || !(isBoundary(at) || isHidden(at))))
        [index, at] = [index + 1, at + 1];
      else if (star < 0 || isBoundary(resume)) return false;
      else [index, at] = [star + 1, ++resume];
    }
    return steps.slice(index).every((step) => step === null);
  };
}

/** @php fnmatch(string $pattern, string $filename, int $flags = 0): bool */
export function fnmatch(pattern: string, name: string, flags = 0): boolean {
  pathArgument('fnmatch', pattern, 'pattern');
  pathArgument('fnmatch', name, 'filename', 2);
  if (name.length < PATH_LIMIT && pattern.length < PATH_LIMIT) return wildcardMatcher(pattern, flags)(name);
  return warnFromCall(
    `${name.length < PATH_LIMIT ? 'Pattern' : 'Filename'} exceeds the maximum allowed length of ${PATH_LIMIT} characters`,
  );
}
