/** Changes the text of a bundle and keeps its source map true. No line moves. */
import { decodedMappings, encodedMappings, presortedDecodedMap, TraceMap } from '@jridgewell/trace-mapping';
import type { Edit } from './javascript-tree.js';
import type { MappedCode } from './pruning.js';

/** An edit inside another is left out. */
export function edited({ code, mappings }: MappedCode, edits: Edit[]): MappedCode {
  const frame = { version: 3 as const, sources: [], names: [] };
  const lines = [...decodedMappings(new TraceMap({ ...frame, mappings }))];
  let [result, copied] = ['', 0];
  let [line, lineStart, shift] = [0, 0, 0];
  for (const { start, end, text } of edits.toSorted((left, right) => left.start - right.start)) {
    if (start < copied) continue;
    for (let next; (next = code.indexOf('\n', lineStart) + 1) > 0 && next <= start; lineStart = next)
      [line, shift] = [line + 1, 0];
    const column = start - lineStart + shift;
    const growth = text.length - (end - start);
    for (const segment of lines[line] ?? [])
      if (segment[0] > column) segment[0] = Math.max(column, segment[0] + growth);
    shift += growth;
    result += code.slice(copied, start) + text + code.slice(start, end).replace(/[^\n]/g, '');
    copied = end;
  }
  return {
    code: result + code.slice(copied),
    mappings: encodedMappings(presortedDecodedMap({ ...frame, mappings: lines })),
  };
}
