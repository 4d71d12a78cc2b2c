/** Streams that have something to do when they close, which must happen even if the program never lets go of them. */
import { finalizers } from '../../../core/program/shutdown.js';
import type { Stream } from './stream.js';

export const unfinishedStreams = /* @__PURE__ */ new Set<Stream>();

function closeAll(): void {
  for (const stream of [...unfinishedStreams].reverse()) stream.close();
}

export function closeAtShutdown(stream: Stream): void {
  unfinishedStreams.add(stream);
  if (!finalizers.includes(closeAll)) finalizers.push(closeAll);
}
