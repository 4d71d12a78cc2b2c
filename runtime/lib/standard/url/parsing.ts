import { PhpArray } from '../../../core/arrays/array.js';
import { argumentError } from '../../../core/errors/throwing.js';

export interface UrlParts {
  scheme?: string;
  host?: string;
  port?: number;
  user?: string;
  pass?: string;
  path?: string;
  query?: string;
  fragment?: string;
}

const COMPONENTS = ['scheme', 'host', 'port', 'user', 'pass', 'path', 'query', 'fragment'] as const;

const CONTROL = /[^ -~\x80-\xff]/g;

function withPath(parts: UrlParts, text: string): UrlParts {
  let end = text.indexOf('#');
  if (end < 0) end = text.length;
  else parts.fragment = text.slice(end + 1);
  const mark = text.indexOf('?');
  if (mark >= 0 && mark < end) {
    parts.query = text.slice(mark + 1, end);
    end = mark;
  }
  if (end > 0 || text === '') parts.path = text.slice(0, end);
  return parts;
}

function portOf(digits: string): number | undefined {
  const port = Number(/^[ \t-\r]*[+-]?\d+/.exec(digits)?.[0]) + 0;
  return digits.length <= 5 && port >= 0 && port <= 65535 ? port : undefined;
}

function withAuthority(parts: UrlParts, text: string): UrlParts | null {
  const end = text.search(/[/?#]|$/);
  const at = text.slice(0, end).lastIndexOf('@');
  if (at >= 0) [, parts.user, parts.pass] = /^([^:]*)(?::(.*))?$/s.exec(text.slice(0, at)) ?? [];
  let host = text.slice(at + 1, end);
  const colon = host[0] === '[' && host.endsWith(']') ? -1 : host.lastIndexOf(':');
  if (colon >= 0) {
    if (!parts.port && colon + 1 < host.length) {
      parts.port = portOf(host.slice(colon + 1));
      if (parts.port === undefined) return null;
    }
    host = host.slice(0, colon);
  }
  if (host === '') return null;
  parts.host = host;
  return end === text.length ? parts : withPath(parts, text.slice(end));
}

function withoutScheme(url: string): UrlParts | null {
  return url.startsWith('//') ? withAuthority({}, url.slice(2)) : withPath({}, url);
}

/** The first colon ends no scheme, so it may start a port. */
function withEarlyPort(url: string, colon: number): UrlParts | null {
  const digits = /^\d{1,5}(?=\/|$)/.exec(url.slice(colon + 1))?.[0];
  if (digits === undefined) return colon + 1 === url.length ? null : withoutScheme(url);
  const port = portOf(digits);
  return port === undefined ? null : withAuthority({ port }, url.replace(/^\/\//, ''));
}

/** The parts of a URL as PHP divides it, control characters still in them; `null` if it is malformed. */
export function splitUrl(url: string): UrlParts | null {
  const colon = url.indexOf(':');
  if (colon < 0) return withoutScheme(url);
  if (colon === 0) return withEarlyPort(url, colon);
  const scheme = url.slice(0, colon);
  const rest = url.slice(colon + 1);
  if (/[^a-z\d+.-]/i.test(scheme))
    return rest !== '' && !/[?#]/.test(scheme) ? withEarlyPort(url, colon) : withoutScheme(url);
  if (rest === '') return { scheme };
  if (/^\d{1,5}(?:\/|$)/.test(rest)) return withEarlyPort(url, colon);
  if (!rest.startsWith('//')) return withPath({ scheme }, rest);
  // In `file:///c:/folder`, the path starts at the drive.
  if (/^file:\/\/\//i.test(url)) return withPath({ scheme }, rest.slice(rest[4] === ':' ? 3 : 2));
  return withAuthority({ scheme }, rest.slice(2));
}

function shown(part: string | number | null): string | number | null {
  return typeof part === 'string' && part.search(CONTROL) >= 0 ? part.replace(CONTROL, '_') : part;
}

/** @php parse_url(string $url, int $component = -1): array|string|int|false|null */
export function parse_url(url: string, component = -1): PhpArray | string | number | false | null {
  const parts = splitUrl(url);
  if (parts === null) return false;
  if (component >= COMPONENTS.length) {
    throw argumentError('parse_url', 2, 'component', `must be a valid URL component identifier, ${component} given`);
  }
  if (component >= 0) return shown(parts[COMPONENTS[component]] ?? null);
  const result = new PhpArray();
  const hasControls = url.search(CONTROL) >= 0;
  for (const name of COMPONENTS) {
    const part = parts[name];
    if (part !== undefined) result.add(name, hasControls ? shown(part) : part);
  }
  return result;
}
