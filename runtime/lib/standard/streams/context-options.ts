import { PhpArray } from '../../../core/arrays/array.js';
import { stringKey } from '../../../core/arrays/keys.js';
import { retain } from '../../../core/counting/counts.js';
import { deprecate } from '../../../core/errors/reporting.js';
import { PhpTypeError } from '../../../core/errors/throwables.js';
import { argumentError, typeError, valueError } from '../../../core/errors/throwing.js';
import type { Value } from '../../../core/values/value.js';
import { defaultContext, StreamContext } from './context.js';
import { resourceArgument, Stream } from './stream.js';

function contextOf(fn: string, value: Value, name = 'context'): StreamContext {
  const resource = resourceArgument(fn, value, name);
  if (resource instanceof StreamContext) return resource;
  if (resource instanceof Stream && !resource.closed) return (resource.context ??= retain(new StreamContext()));
  throw argumentError(fn, 1, name, 'must be a valid stream/context', PhpTypeError);
}

function setOption(context: StreamContext, wrapper: string, name: string, value: Value): void {
  const current = (context.options.get(stringKey(wrapper)) ?? PhpArray.empty) as PhpArray;
  context.options = context.options.with(stringKey(wrapper), current.copy().set(stringKey(name), value));
}

function setOptions(context: StreamContext, options: PhpArray | null): StreamContext {
  options?.forEach((values, wrapper) => {
    if (typeof wrapper !== 'string' || !(values instanceof PhpArray)) {
      throw valueError('Options should have the form ["wrappername"]["optionname"] = $value');
    }
    values.forEach((value, name) => typeof name === 'string' && setOption(context, wrapper, name, value));
  });
  return context;
}

function setParameters(context: StreamContext, parameters: PhpArray | null): StreamContext {
  const [notification, options = PhpArray.empty] = [parameters?.get('notification'), parameters?.get('options')];
  if (notification !== undefined) context.notification.set(notification);
  if (!(options instanceof PhpArray)) throw typeError('Invalid stream/context parameter');
  return setOptions(context, options);
}

/** @php stream_context_create(?array $options = null, ?array $params = null) */
export function stream_context_create(options: PhpArray | null = null, parameters: PhpArray | null = null): Value {
  return setParameters(setOptions(new StreamContext(), options), parameters);
}

/**
 * @php stream_context_get_default(?array $options = null)
 * @php stream_context_set_default(array $options)
 */
export function stream_context_get_default(options: PhpArray | null = null): Value {
  return setOptions(defaultContext(), options);
}

/** @php stream_context_get_options($stream_or_context): array */
export function stream_context_get_options(context: Value): PhpArray {
  return contextOf('stream_context_get_options', context, 'stream_or_context').options;
}

/** @php stream_context_set_options($context, array $options): true */
export function stream_context_set_options(context: Value, options: PhpArray): true {
  setOptions(contextOf('stream_context_set_options', context), options);
  return true;
}

/** @php stream_context_set_option($context, array|string $wrapper_or_options, ?string $option_name = null, mixed $value = UNKNOWN): true */
export function stream_context_set_option(
  handle: Value,
  wrapper: PhpArray | string,
  name?: string | null,
  value?: Value,
): true {
  const fn = 'stream_context_set_option';
  const context = contextOf(fn, handle);
  if (name === undefined && value === undefined) {
    deprecate(`Calling ${fn}() with 2 arguments is deprecated, use stream_context_set_options() instead`);
  }
  const when = `when argument #2 ($wrapper_or_options) is ${typeof wrapper === 'string' ? 'a string' : 'an array'}`;
  if (typeof wrapper === 'string') {
    if (typeof name !== 'string') throw argumentError(fn, 3, 'option_name', `cannot be null ${when}`);
    if (value === undefined) throw argumentError(fn, 4, 'value', `must be provided ${when}`);
    setOption(context, wrapper, name, value);
  } else {
    if (typeof name === 'string') throw argumentError(fn, 3, 'option_name', `must be null ${when}`);
    if (value !== undefined) throw argumentError(fn, 4, 'value', `cannot be provided ${when}`);
    setOptions(context, wrapper);
  }
  return true;
}

/** @php stream_context_set_params($context, array $params): true */
export function stream_context_set_params(context: Value, parameters: PhpArray): true {
  setParameters(contextOf('stream_context_set_params', context), parameters);
  return true;
}

/** @php stream_context_get_params($context): array */
export function stream_context_get_params(handle: Value): PhpArray {
  const { notification, options } = contextOf('stream_context_get_params', handle);
  const result = new PhpArray();
  if (notification.value !== undefined) result.add('notification', notification.value);
  return result.add('options', options);
}
