import type { FileSystem, NodeBuffer, NodeGlobals, NodeProcess } from './node-api.js';

export const nodeGlobals = globalThis as unknown as NodeGlobals;

/** Node's `process`, or `undefined` in a browser. Nothing is imported, so bundlers need no shims. */
export function nodeProcess(): NodeProcess | undefined {
  return nodeGlobals.process?.getBuiltinModule === undefined ? undefined : nodeGlobals.process;
}

export function nodeFileSystem(): FileSystem | undefined {
  return nodeProcess()?.getBuiltinModule('node:fs');
}

/** Only for code that has found that it runs on Node. */
export function bufferOf(bytes: string): NodeBuffer {
  return nodeGlobals.Buffer.from(bytes, 'latin1');
}
