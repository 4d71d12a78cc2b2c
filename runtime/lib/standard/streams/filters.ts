import { list, type PhpArray } from '../../../core/arrays/array.js';
import { typeError } from '../../../core/errors/throwing.js';
import { Resource } from '../../../core/values/resource.js';
import type { Value } from '../../../core/values/value.js';
import { warnFromCall } from './call.js';
import { STREAM_FILTER_ALL, STREAM_FILTER_READ, STREAM_FILTER_WRITE } from './constants.js';
import { attachFilter, createFilter, filterFactories, usedSides, type Chain, type Filter } from './filter-chain.js';
import { resourceArgument, streamArgument } from './stream.js';

/** A filter stays on its stream when this goes. */
class FilterHandle extends Resource {
  constructor(
    readonly chain: Chain,
    readonly filter: Filter,
  ) {
    super('stream filter');
  }

  protected onClose(): void {}
}

function addFilter(fn: string, handle: Value, name: string, mode: number, parameters: Value | undefined): Value {
  const stream = streamArgument(fn, handle);
  const { reads, writes } = usedSides(stream.mode);
  if (!(mode & STREAM_FILTER_ALL)) mode = (reads ? STREAM_FILTER_READ : 0) | (writes ? STREAM_FILTER_WRITE : 0);
  let last: [Chain, Filter] | undefined;
  for (const side of ['readFilters', 'writeFilters'] as const) {
    if (!(mode & (side === 'readFilters' ? STREAM_FILTER_READ : STREAM_FILTER_WRITE))) continue;
    const filter = createFilter(name, parameters);
    if (filter === undefined) return false;
    last = [attachFilter(stream, side, filter, fn === 'stream_filter_prepend'), filter];
  }
  return last !== undefined && new FilterHandle(...last);
}

/** @php stream_filter_append($stream, string $filter_name, int $mode = 0, mixed $params = UNKNOWN) */
export function stream_filter_append(handle: Value, name: string, mode = 0, parameters?: Value): Value {
  return addFilter('stream_filter_append', handle, name, mode, parameters);
}

/** @php stream_filter_prepend($stream, string $filter_name, int $mode = 0, mixed $params = UNKNOWN) */
export function stream_filter_prepend(handle: Value, name: string, mode = 0, parameters?: Value): Value {
  return addFilter('stream_filter_prepend', handle, name, mode, parameters);
}

/** @php stream_filter_remove($stream_filter): bool */
export function stream_filter_remove(value: Value): boolean {
  const handle = resourceArgument('stream_filter_remove', value, 'stream_filter');
  if (!(handle instanceof FilterHandle) || !handle.chain.filters.includes(handle.filter)) {
    throw typeError('stream_filter_remove(): supplied resource is not a valid stream filter resource');
  }
  const { chain, filter } = handle;
  const { stream, filters } = chain;
  const position = filters.indexOf(filter);
  const rest = chain.apply(filter.apply('', 'close', stream), 'data', position + 1);
  if (rest === false) return warnFromCall('Unable to flush filter, not removing');
  if (chain === stream.writeFilters) stream.writeUnfiltered(rest);
  else stream.rewriteUnread((bytes) => bytes + rest);
  filters.splice(position, 1);
  handle.close();
  filter.close?.();
  return true;
}

/** @php stream_get_filters(): array */
export function stream_get_filters(): PhpArray {
  return list([...filterFactories().keys()]);
}
