import { usesFastPaths } from '../program/features.js';

/**
 * V8 takes a field for a constant until one is written again, and then throws away all the code that has read it. It
 * does the same when the last object of a class dies. So the hottest classes keep a specimen that has had every field
 * written twice.
 */
export function specimen<T extends object>(object: T): T {
  return usesFastPaths ? Object.assign(object, object) : object;
}
