/** From a path to its wrapper, and to a stream. */
import { release, retain } from '../../../core/counting/counts.js';
import { valueError } from '../../../core/errors/throwing.js';
import { searchIncludePath } from './include-path.js';
import { warnFromCall } from './call.js';
import { STREAM_USE_PATH } from './constants.js';
import { defaultContext } from './context.js';
import { openDataUrl } from './data-stream.js';
import type { DirectoryStream } from './directory-stream.js';
import { diskWrapper } from './disk-wrapper.js';
import { openPhpUrl } from './php-wrapper.js';
import type { Stream } from './stream.js';
import type { Wrapper } from './wrapper.js';
import { openGlobUrl } from '../files/glob.js';

export function builtinWrappers(): Map<string, Wrapper> {
  return (builtins ??= new Map<string, Wrapper>([
    ['php', { label: 'PHP', open: openPhpUrl }],
    ['file', diskWrapper],
    ['glob', { label: 'glob', openDirectory: openGlobUrl }],
    ['data', { label: 'RFC2397', isRemote: true, open: openDataUrl }],
  ]));
}

let builtins: Map<string, Wrapper> | undefined;
let registered: Map<string, Wrapper> | undefined;

/** By protocol. */
export function wrappers(): Map<string, Wrapper> {
  return (registered ??= new Map(builtinWrappers()));
}

/** Code that only asks whether a URL is a local file gets PHP's answer, with no warning. */
const NETWORK: Wrapper = { label: 'network', isRemote: true, open: () => 'php2ts does not support the network' };

export function wrapperFor(path: string): Wrapper | undefined {
  const [, protocol = path.startsWith('data:') ? 'data' : undefined] = /^([a-z\d+.-]{2,}):\/\//i.exec(path) ?? [];
  if (protocol !== undefined) {
    const wrapper = wrappers().get(protocol) ?? wrappers().get(protocol.toLowerCase());
    if (wrapper === diskWrapper && !/^file:\/\/(?:\/|localhost\/|$)/i.test(path)) {
      return void warnFromCall(`Remote host file access not supported, ${path}`);
    }
    if (wrapper !== undefined) return wrapper;
    if (/^(?:https?|ftps?)$/i.test(protocol)) return NETWORK;
    warnFromCall(`Unable to find the wrapper "${protocol}" - did you forget to enable it when you configured PHP?`);
  }
  return wrappers().get('file') ?? void warnFromCall('file:// wrapper is disabled in the server configuration');
}

const NO_WRAPPER = 'no suitable wrapper could be found';

/** Opens a stream for the call that has begun, or warns. Nothing holds the stream yet. */
export function openStream(path: string, mode: string, options = 0, context = defaultContext()): Stream | false {
  if (path === '') throw valueError('Path must not be empty');
  if (options & STREAM_USE_PATH) path = searchIncludePath(path) ?? path;
  const wrapper = wrapperFor(path);
  const stream = wrapper
    ? (wrapper.open?.(path, mode, options, context) ?? 'wrapper does not support stream open')
    : NO_WRAPPER;
  if (typeof stream === 'string') return warnFromCall(`Failed to open stream: ${stream}`, path);
  stream.uri = path;
  if (wrapper !== diskWrapper) stream.context ??= retain(context);
  return stream;
}

export function openDirectory(path: string, context = defaultContext()): DirectoryStream | false {
  if (path === '') return false;
  const wrapper = wrapperFor(path);
  const stream = wrapper ? (wrapper.openDirectory?.(path, context) ?? 'not implemented') : NO_WRAPPER;
  if (typeof stream === 'string') return warnFromCall(`Failed to open directory: ${stream}`, path);
  if (wrapper !== undefined) stream.wrapperType = wrapper.label;
  return stream;
}

/** Closes a stream when `step` is done with it. */
export function usingStream<S extends Stream, T>(stream: S | false, step: (stream: S) => T): T | false {
  if (stream === false) return false;
  retain(stream);
  try {
    return step(stream);
  } finally {
    stream.close();
    release(stream);
  }
}
