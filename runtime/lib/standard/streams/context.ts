import { PhpArray } from '../../../core/arrays/array.js';
import { retain } from '../../../core/counting/counts.js';
import { PhpTypeError } from '../../../core/errors/throwables.js';
import { argumentError, typeError } from '../../../core/errors/throwing.js';
import { Ref } from '../../../core/values/reference.js';
import { Resource } from '../../../core/values/resource.js';
import { valueName } from '../../../core/values/type-names.js';
import type { Slot, Value } from '../../../core/values/value.js';

/** The number that PHP's CLI leaves for the default context. */
const DEFAULT_ID = 4;

export class StreamContext extends Resource {
  /** Arrays of options by wrapper. */
  options = PhpArray.empty;
  readonly notification = retain(new Ref());

  constructor(id?: number) {
    super('stream-context', id);
  }

  override $held(): Slot[] {
    return [this.options, this.notification];
  }

  protected onClose(): void {}
}

let shared: StreamContext | undefined;

export function defaultContext(): StreamContext {
  return (shared ??= retain(new StreamContext(DEFAULT_ID)));
}

export function contextArgument(fn: string, value: Value, position: number): StreamContext {
  if (value === null) return defaultContext();
  if (value instanceof StreamContext) return value;
  if (value instanceof Resource) throw typeError(`${fn}(): supplied resource is not a valid Stream-Context resource`);
  throw argumentError(
    fn,
    position,
    'context',
    `must be of type resource or null, ${valueName(value)} given`,
    PhpTypeError,
  );
}
