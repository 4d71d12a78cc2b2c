/** Filters, and how they are found and attached to a stream. */
import { asciiLower, asciiUpper } from '../../../core/values/text.js';
import type { Value } from '../../../core/values/value.js';
import { error } from '../../../core/errors/throwing.js';
import { warnFromCall } from './call.js';
import { closeAtShutdown, unfinishedStreams } from './closing.js';
import type { StreamContext } from './context.js';
import { openStream } from './opening.js';
import type { FilterChain, FilterPhase, Stream } from './stream.js';

export interface Filter {
  apply(bytes: string, phase: FilterPhase, stream: Stream): string | false;
  close?(): void;
}

export type FilterFactory = (name: string, parameters: Value | undefined) => Filter | undefined;

export class Chain implements FilterChain {
  filters: Filter[] = [];

  constructor(readonly stream: Stream) {}

  apply(bytes: string | false, phase: FilterPhase, from = 0): string | false {
    for (const filter of this.filters.slice(from)) {
      if (bytes === false || (bytes === '' && phase === 'data')) break;
      bytes = filter.apply(bytes, phase, this.stream);
    }
    return bytes;
  }

  close(): void {
    unfinishedStreams.delete(this.stream);
    for (const filter of this.filters.splice(0)) filter.close?.();
  }
}

function rotate(bytes: string): string {
  return bytes.replace(/[a-z]/gi, (letter) =>
    String.fromCharCode(letter.charCodeAt(0) + (/[a-m]/i.test(letter) ? 13 : -13)),
  );
}

/** Converts whole groups of bytes, and keeps the remainder for later. */
function inGroups(size: number, convert: (bytes: string) => string | false, ignored?: RegExp): Filter {
  let pending = '';
  return {
    apply(bytes, phase) {
      bytes = pending + (ignored ? bytes.replace(ignored, '') : bytes);
      const whole = phase === 'data' ? bytes.length - (bytes.length % size) : bytes.length;
      pending = bytes.slice(whole);
      return convert(bytes.slice(0, whole));
    },
  };
}

function decodeBase64(text: string): string | false {
  try {
    return atob(text);
  } catch {
    return warnFromCall('Stream filter (convert.base64-decode): invalid byte sequence');
  }
}

let factories: Map<string, FilterFactory> | undefined;

/** By name, which may end in `.*`. */
export function filterFactories(): Map<string, FilterFactory> {
  return (factories ??= new Map<string, FilterFactory>([
    ['string.rot13', () => ({ apply: rotate })],
    ['string.toupper', () => ({ apply: asciiUpper })],
    ['string.tolower', () => ({ apply: asciiLower })],
    ['convert.base64-encode', () => inGroups(3, btoa)],
    ['convert.base64-decode', () => inGroups(4, decodeBase64, /\s/g)],
  ]));
}

export function createFilter(name: string, parameters?: Value): Filter | undefined {
  let factory = filterFactories().get(name);
  for (const words = name.split('.').slice(0, -1); factory === undefined && words.length > 0; words.pop()) {
    factory = filterFactories().get(`${words.join('.')}.*`);
  }
  const filter = factory?.(name, parameters);
  if (filter === undefined) warnFromCall(`Unable to ${factory ? 'create or ' : ''}locate filter "${name}"`);
  return filter;
}

export function attachFilter(
  stream: Stream,
  side: 'readFilters' | 'writeFilters',
  filter: Filter,
  first = false,
): Chain {
  const chain = (stream[side] ??= new Chain(stream)) as Chain;
  chain.filters[first ? 'unshift' : 'push'](filter);
  closeAtShutdown(stream);
  if (side === 'readFilters' && !first && stream.unread > 0) {
    stream.rewriteUnread((bytes) => filter.apply(bytes, 'data', stream) || '');
  }
  return chain;
}

/** The sides of a stream that its mode opens. */
export function usedSides(mode: string): { reads: boolean; writes: boolean } {
  return { reads: /[r+]/.test(mode), writes: /[wa+]/.test(mode) };
}

/** `php://filter`, given what follows that. */
export function openFiltered(spec: string, mode: string, options: number, context: StreamContext): Stream | string {
  const [, steps, path] = /^(.*?)\/resource=(.*)$/s.exec(spec) ?? [];
  if (path === undefined) throw error('No URL resource specified');
  const stream = openStream(path, mode, options, context);
  if (stream === false) return 'operation failed';
  const { reads, writes } = usedSides(mode);
  for (const step of steps.split('/')) {
    const [, side, names] = /^(?:(read|write)=)?(.*)$/is.exec(unescape(step)) ?? [];
    for (const name of names.split('|').filter((each) => each !== '')) {
      for (const target of ['read', 'write'] as const) {
        if (side === undefined ? !(target === 'read' ? reads : writes) : side.toLowerCase() !== target) continue;
        const filter = createFilter(name);
        if (filter === undefined) warnFromCall(`Unable to create filter (${name})`);
        else attachFilter(stream, `${target}Filters`, filter);
      }
    }
  }
  return stream;
}
