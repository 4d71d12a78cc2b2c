import type * as FileSystem from 'node:fs';

/** Node's `process`, or `undefined` in a browser. Nothing is imported, so bundlers need no shims. */
export function nodeProcess(): NodeJS.Process | undefined {
  return globalThis.process?.getBuiltinModule === undefined ? undefined : globalThis.process;
}

export function nodeFileSystem(): typeof FileSystem | undefined {
  return nodeProcess()?.getBuiltinModule('node:fs');
}
