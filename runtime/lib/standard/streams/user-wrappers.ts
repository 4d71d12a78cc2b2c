import { list, type PhpArray } from '../../../core/arrays/array.js';
import { findClass, nameOf } from '../../../core/classes/registry.js';
import { classOf } from '../../../core/classes/linking.js';
import { release, retain } from '../../../core/counting/counts.js';
import { notice, warn } from '../../../core/errors/reporting.js';
import { PhpTypeError } from '../../../core/errors/throwables.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { initialize, instantiate } from '../../../core/objects/construction.js';
import type { PhpClass, PhpObject } from '../../../core/objects/object.js';
import { setProperty } from '../../../core/objects/property-writes.js';
import { dynamicProperties } from '../../../core/objects/storage.js';
import { setSourceReader } from '../../../core/program/includes.js';
import { toBool } from '../../../core/values/conversions.js';
import { Ref } from '../../../core/values/reference.js';
import type { Slot, Value } from '../../../core/values/value.js';
import type { FileStatus } from '../../../host/disk.js';
import { call, outsideCall, warnFromCall } from './call.js';
import * as constants from './constants.js';
import type { StreamContext } from './context.js';
import { builtinWrappers, openStream, usingStream, wrapperFor, wrappers } from './opening.js';
import { askMethod, statusFromArray, tryMethod, UserDirectory, UserStream } from './user-streams.js';
import type { Change, Wrapper } from './wrapper.js';

function metadataArguments(change: Change): [option: number, value: Value] {
  if (change.kind === 'times') return [constants.STREAM_META_TOUCH, list([...(change.times ?? [])])];
  if (change.kind === 'mode') return [constants.STREAM_META_ACCESS, change.mode];
  const byName = typeof change.account === 'string';
  if (change.kind === 'user')
    return [byName ? constants.STREAM_META_OWNER_NAME : constants.STREAM_META_OWNER, change.account];
  return [byName ? constants.STREAM_META_GROUP_NAME : constants.STREAM_META_GROUP, change.account];
}

class UserWrapper implements Wrapper {
  readonly label = 'user-space';
  private opening: string | undefined;

  constructor(
    private readonly type: PhpClass,
    readonly isRemote: boolean,
  ) {}

  /** Each operation gets an object of its own, with its context set before its constructor runs. */
  private withHandler<T>(context: StreamContext | null, step: (handler: PhpObject) => T): T {
    const handler = instantiate(this.type);
    if (classOf(handler).properties.has('context')) setProperty(handler, 'context', context, this.type);
    else dynamicProperties(handler).set('context', context);
    retain(outsideCall(() => initialize(handler, [])));
    try {
      return step(handler);
    } finally {
      release(handler);
    }
  }

  private perform(context: StreamContext | null, method: string, ...args: Slot[]): boolean {
    const answer = this.withHandler(context, (handler) => tryMethod(handler, method, ...args));
    return answer === undefined ? warnFromCall(`${nameOf(this.type)}::${method} is not implemented!`) : answer === true;
  }

  /** The object that accepted the path, counted, or why there is none. */
  private begin(context: StreamContext, method: string, path: string, ...args: Slot[]): PhpObject | string {
    if (this.opening === path) return 'infinite recursion prevented';
    this.opening = path;
    try {
      return this.withHandler(context, (handler) => {
        const answer = tryMethod(handler, method, path, ...args);
        if (answer !== undefined && toBool(answer)) return retain(handler);
        return `"${nameOf(this.type)}::${method}" ${answer === undefined ? 'is not implemented' : 'call failed'}`;
      });
    } finally {
      this.opening = undefined;
    }
  }

  open(path: string, mode: string, options: number, context: StreamContext): UserStream | string {
    const handler = this.begin(context, 'stream_open', path, mode, options, new Ref(null));
    return typeof handler === 'string' ? handler : new UserStream(handler, mode);
  }

  openDirectory(path: string, context: StreamContext): UserDirectory | string {
    const handler = this.begin(context, 'dir_opendir', path, 0);
    return typeof handler === 'string' ? handler : new UserDirectory(handler);
  }

  status(path: string, flags: number): FileStatus | undefined {
    return this.withHandler(null, (handler) => statusFromArray(askMethod(handler, 'url_stat', path, flags)));
  }

  unlink(path: string, context: StreamContext): boolean {
    return this.perform(context, 'unlink', path);
  }

  rename(from: string, to: string, context: StreamContext): boolean {
    return this.perform(context, 'rename', from, to);
  }

  makeDirectory(path: string, mode: number, recursive: boolean, context: StreamContext): boolean {
    const options = constants.STREAM_REPORT_ERRORS | (recursive ? constants.STREAM_MKDIR_RECURSIVE : 0);
    return this.perform(context, 'mkdir', path, mode, options);
  }

  removeDirectory(path: string, context: StreamContext): boolean {
    return this.perform(context, 'rmdir', path, constants.STREAM_REPORT_ERRORS);
  }

  change(path: string, change: Change): boolean {
    return this.perform(null, 'stream_metadata', path, ...metadataArguments(change));
  }
}

function readSource(form: string, path: string): string | false | undefined {
  call.name = form;
  if (!path.includes('://') || !(wrapperFor(path) instanceof UserWrapper)) return undefined;
  return usingStream(openStream(path, 'rb'), (stream) => stream.readAll());
}

/**
 * @php observer reflective stream_wrapper_register(string $protocol, string $class, int $flags = 0): bool
 * @php observer reflective stream_register_wrapper(string $protocol, string $class, int $flags = 0): bool
 */
export function stream_wrapper_register(protocol: string, className: string, flags = 0): boolean {
  const fn = 'stream_wrapper_register';
  const type = findClass(className);
  if (type === undefined)
    throw argumentError(fn, 2, 'class', `must be a valid class name, ${className} given`, PhpTypeError);
  if (wrappers().has(protocol)) warn(`${fn}(): Protocol ${protocol}:// is already defined.`);
  else if (/[^a-z\d+.-]/i.test(protocol)) {
    warn(
      `${fn}(): Invalid protocol scheme specified. Unable to register wrapper class ${nameOf(type)} to ${protocol}://`,
    );
  } else {
    setSourceReader(readSource);
    wrappers().set(protocol, new UserWrapper(type, (flags & constants.STREAM_IS_URL) !== 0));
    return true;
  }
  return false;
}

/** @php stream_wrapper_unregister(string $protocol): bool */
export function stream_wrapper_unregister(protocol: string): boolean {
  if (wrappers().delete(protocol)) return true;
  warn(`stream_wrapper_unregister(): Unable to unregister protocol ${protocol}://`);
  return false;
}

/** @php stream_wrapper_restore(string $protocol): bool */
export function stream_wrapper_restore(protocol: string): boolean {
  const original = builtinWrappers().get(protocol);
  if (original === undefined) warn(`stream_wrapper_restore(): ${protocol}:// never existed, nothing to restore`);
  else if (original === wrappers().get(protocol)) {
    notice(`stream_wrapper_restore(): ${protocol}:// was never changed, nothing to restore`);
  } else {
    wrappers().delete(protocol);
    wrappers().set(protocol, original);
  }
  return original !== undefined;
}

/** @php stream_get_wrappers(): array */
export function stream_get_wrappers(): PhpArray {
  return list([...wrappers().keys()]);
}
