/** Filters that are written in PHP. */
import { classOf } from '../../../core/classes/linking.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { findClass, typeOf } from '../../../core/classes/registry.js';
import { discard, discarding, release, retain } from '../../../core/counting/counts.js';
import { argumentError, typeError } from '../../../core/errors/throwing.js';
import { instantiate } from '../../../core/objects/construction.js';
import { callMethod } from '../../../core/objects/methods.js';
import { PhpObject } from '../../../core/objects/object.js';
import { getProperty } from '../../../core/objects/property-reads.js';
import { setProperty } from '../../../core/objects/property-writes.js';
import { toInt, toStr } from '../../../core/values/conversions.js';
import { Ref } from '../../../core/values/reference.js';
import { Resource } from '../../../core/values/resource.js';
import type { Value } from '../../../core/values/value.js';
import { outsideCall, warnFromCall } from './call.js';
import { PSFS_ERR_FATAL, PSFS_PASS_ON } from './constants.js';
import { filterFactories, type Filter } from './filter-chain.js';
import { resourceArgument, streamArgument, type FilterPhase, type Stream } from './stream.js';

export class php_user_filter extends PhpObject {
  filtername = '';
  params: Value = '';
  stream: Value = null;

  filter(): number {
    return PSFS_ERR_FATAL;
  }

  onCreate(): boolean {
    return true;
  }

  onClose(): void {}

  static override readonly $meta: ClassMeta = {
    declaration: 'class php_user_filter',
    members: [
      'string $filtername = ""',
      'mixed $params = ""',
      '$stream = null',
      'tentative function filter($in, $out, &$consumed, bool $closing): int',
      'tentative function onCreate(): bool',
      'tentative function onClose(): void',
    ],
  };
}

export class StreamBucket extends PhpObject {
  bucket: Value = null;
  data: string | undefined = undefined;
  datalen: number | undefined = undefined;
  dataLength: number | undefined = undefined;

  static override readonly $meta: ClassMeta = {
    declaration: 'final class StreamBucket',
    members: ['$bucket = null', 'string $data', 'int $datalen', 'int $dataLength'],
  };
}

/** A brigade, or the token that stands for one bucket. */
class Buckets extends Resource {
  constructor(
    kind: string,
    readonly chunks: string[] = [],
  ) {
    super(`userfilter.${kind}`);
  }

  protected onClose(): void {}
}

class UserFilter implements Filter {
  constructor(private readonly object: PhpObject) {}

  apply(bytes: string, phase: FilterPhase, stream: Stream): string | false {
    const { object } = this;
    const [input, result] = [new Buckets('bucket brigade', bytes === '' ? [] : [bytes]), new Buckets('bucket brigade')];
    const lendsStream = classOf(object).properties.has('stream');
    const { guarded } = stream;
    // The stream may be closing because nothing holds it any more, so the loan must not free it again.
    stream.$count++;
    stream.guarded = true;
    try {
      if (lendsStream) setProperty(object, 'stream', stream, typeOf(object));
      const verdict = toInt(
        outsideCall(() => callMethod(object, 'filter', input, result, new Ref(0), phase === 'close')),
      );
      if (input.chunks.length > 0) warnFromCall('Unprocessed filter buckets remaining on input brigade');
      return verdict === PSFS_PASS_ON ? result.chunks.join('') : verdict !== PSFS_ERR_FATAL && '';
    } finally {
      if (lendsStream) setProperty(object, 'stream', null, typeOf(object));
      stream.guarded = guarded;
      stream.$count--;
    }
  }

  close(): void {
    if (classOf(this.object).method('onClose')) discard(outsideCall(() => callMethod(this.object, 'onClose')));
    release(this.object);
  }
}

function createUserFilter(className: string, name: string, parameters: Value | undefined): Filter | undefined {
  const type = outsideCall(() => findClass(className));
  if (type === undefined) {
    return void warnFromCall(`User-filter "${name}" requires class "${className}", but that class is not defined`);
  }
  const object = retain(instantiate(type));
  setProperty(object, 'filtername', name, type);
  if (parameters !== undefined) setProperty(object, 'params', parameters, type);
  const answer = classOf(object).method('onCreate') ? outsideCall(() => callMethod(object, 'onCreate')) : null;
  return discarding(answer, answer === false) ? void release(object) : new UserFilter(object);
}

/** @php observer reflective stream_filter_register(string $filter_name, string $class): bool */
export function stream_filter_register(name: string, className: string): boolean {
  if (name === '') throw argumentError('stream_filter_register', 1, 'filter_name', 'must be a non-empty string');
  if (className === '') throw argumentError('stream_filter_register', 2, 'class', 'must be a non-empty string');
  if (filterFactories().has(name)) return false;
  filterFactories().set(name, (actual, parameters) => createUserFilter(className, actual, parameters));
  return true;
}

function chunksOf(fn: string, value: Value): string[] {
  const brigade = resourceArgument(fn, value, 'brigade');
  if (brigade instanceof Buckets) return brigade.chunks;
  throw typeError(`${fn}(): supplied resource is not a valid userfilter.bucket brigade resource`);
}

function newBucket(data: string): StreamBucket {
  const bucket = new StreamBucket();
  bucket.bucket = retain(new Buckets('bucket'));
  bucket.data = data;
  bucket.datalen = bucket.dataLength = data.length;
  return bucket;
}

/** @php stream_bucket_make_writeable($brigade): ?StreamBucket */
export function stream_bucket_make_writeable(brigade: Value): StreamBucket | null {
  const data = chunksOf('stream_bucket_make_writeable', brigade).shift();
  return data === undefined ? null : newBucket(data);
}

/** @php stream_bucket_append($brigade, StreamBucket $bucket): void */
export function stream_bucket_append(brigade: Value, bucket: StreamBucket): void {
  chunksOf('stream_bucket_append', brigade).push(toStr(getProperty(bucket, 'data')));
}

/** @php stream_bucket_prepend($brigade, StreamBucket $bucket): void */
export function stream_bucket_prepend(brigade: Value, bucket: StreamBucket): void {
  chunksOf('stream_bucket_prepend', brigade).unshift(toStr(getProperty(bucket, 'data')));
}

/** @php stream_bucket_new($stream, string $buffer): StreamBucket */
export function stream_bucket_new(stream: Value, data: string): StreamBucket {
  streamArgument('stream_bucket_new', stream);
  return newBucket(data);
}
