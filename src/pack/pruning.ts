/** Takes out of a linked bundle the parts of the runtime that Rollup cannot see are unused. */
import type { OutputChunk } from 'rollup';
import { findUnused } from './unused-code.js';

export interface MappedCode {
  code: string;
  mappings: string;
}

/** The text of the prunable modules, with empty lines in place of all other code so that offsets hold, and that other code. */
function separate({ code, modules }: OutputChunk, isPrunable: (id: string) => boolean): [string, string] {
  let [runtime, rest] = ['', ''];
  for (const [id, { code: text }] of Object.entries(modules)) {
    const start = text && isPrunable(id) ? code.indexOf(text, runtime.length) : -1;
    if (start < 0) continue;
    rest += `${code.slice(runtime.length, start)}\n`;
    runtime += `${'\n'.repeat(start - runtime.length)}${text}`;
  }
  return [runtime, rest + code.slice(runtime.length)];
}

/** Only whole lines go. The runtime has no mappings, so those of the other lines stay valid. */
export function prune(chunk: OutputChunk, isPrunable: (id: string) => boolean): MappedCode {
  const unused = findUnused(...separate(chunk, isPrunable));
  const mappings = (chunk.map?.mappings ?? '').split(';');
  const kept: { rows: string[]; mappings: string[] } = { rows: [], mappings: [] };
  let [offset, next] = [0, 0];
  chunk.code.split('\n').forEach((row, index) => {
    while (next < unused.length && unused[next].end < offset) next++;
    const isUnused = next < unused.length && unused[next].start <= offset;
    offset += row.length + 1;
    if (isUnused) return;
    kept.rows.push(row);
    kept.mappings.push(mappings[index] ?? '');
  });
  return { code: kept.rows.join('\n'), mappings: kept.mappings.join(';') };
}
