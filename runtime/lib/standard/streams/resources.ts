import type { Value } from '../../../core/values/value.js';
import { resourceArgument } from './stream.js';

/** @php get_resource_type($resource): string */
export function get_resource_type(resource: Value): string {
  return resourceArgument('get_resource_type', resource, 'resource').type;
}

/** @php get_resource_id($resource): int */
export function get_resource_id(resource: Value): number {
  return resourceArgument('get_resource_id', resource, 'resource').id;
}
