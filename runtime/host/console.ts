import { decodeUtf8 } from '../core/values/text.js';
import { nodeFileSystem } from './node.js';

function write(descriptor: 1 | 2, bytes: string): void {
  const files = nodeFileSystem();
  if (files === undefined) return console[descriptor === 1 ? 'log' : 'error'](decodeUtf8(bytes).replace(/\n$/, ''));
  const buffer = Buffer.from(bytes, 'latin1');
  for (let written = 0; written < buffer.length;) {
    try {
      written += files.writeSync(descriptor, buffer, written);
    } catch (failure) {
      const { code } = failure as NodeJS.ErrnoException;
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
