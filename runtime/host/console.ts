import { decodeUtf8 } from '../core/values/text.js';
import { bufferOf, nodeFileSystem } from './node.js';

function write(descriptor: 1 | 2, bytes: string): void {
  const files = nodeFileSystem();
  if (files === undefined) return console[descriptor === 1 ? 'log' : 'error'](decodeUtf8(bytes).replace(/\n$/, ''));
  const buffer = bufferOf(bytes);
  for (let written = 0; written < buffer.length;) {
    try {
      written += files.writeSync(descriptor, buffer, written);
    } catch (failure) {
      const { code } = failure as { code?: unknown };
      if (code === 'EPIPE') return;
      if (code !== 'EAGAIN') throw failure;
    }
  }
}

export function writeStandardOutput(bytes: string): void {
  write(1, bytes);
}

export function writeStandardError(bytes: string): void {
  write(2, bytes);
}
