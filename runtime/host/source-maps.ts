import type { SourceMap } from './node-api.js';
import { nodeFileSystem, nodeProcess } from './node.js';

const maps = /* @__PURE__ */ new Map<string, SourceMap | undefined>();

function readMap(script: string): SourceMap | undefined {
  try {
    const path = script.startsWith('file:') ? new URL(`${script}.map`) : `${script}.map`;
    const modules = nodeProcess()?.getBuiltinModule('node:module');
    return modules && new modules.SourceMap(JSON.parse(nodeFileSystem()?.readFileSync(path, 'utf8') ?? ''));
  } catch {
    return undefined;
  }
}

/** The line that a place in a script was compiled from, according to the `.map` beside it. All are 1-based. */
export function originalLine(script: string, line: number, column: number): number | undefined {
  if (!maps.has(script)) maps.set(script, readMap(script));
  const found = maps.get(script)?.findEntry(line - 1, column - 1).originalLine;
  return found === undefined ? undefined : found + 1;
}
