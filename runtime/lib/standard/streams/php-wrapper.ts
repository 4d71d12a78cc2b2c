/** The `php://` streams. */
import { fileStatus } from '../../../host/descriptors.js';
import { warnFromCall } from './call.js';
import type { StreamContext } from './context.js';
import { openFiltered } from './filter-chain.js';
import { MemoryStream } from './memory-stream.js';
import { OutputStream, StandardStream } from './standard-streams.js';
import type { Stream } from './stream.js';

function memoryMode(mode: string): string {
  return mode.includes('a') ? 'a+b' : /[wxc+]/.test(mode) ? 'w+b' : 'rb';
}

function openDescriptor(digits: string, mode: string): Stream | string {
  if (!/^\d+$/.test(digits)) return 'php://fd/ stream must be specified in the form php://fd/<orig fd>';
  const descriptor = Number(digits);
  if (fileStatus(descriptor) !== undefined) return new StandardStream(descriptor, mode);
  return `Error duping file descriptor ${descriptor}; possibly it doesn't exist: [9]: Bad file descriptor`;
}

export function openPhpUrl(url: string, mode: string, options: number, context: StreamContext): Stream | string {
  const name = url.slice('php://'.length).toLowerCase();
  if (name === 'memory') return new MemoryStream('MEMORY', memoryMode(mode));
  if (name.startsWith('temp')) return new MemoryStream('TEMP', memoryMode(mode));
  if (name === 'output') return new OutputStream('wb');
  if (name === 'input') return new MemoryStream('Input', 'rb');
  const descriptor = ['stdin', 'stdout', 'stderr'].indexOf(name);
  if (descriptor >= 0) return new StandardStream(descriptor, mode);
  if (name.startsWith('fd/')) return openDescriptor(name.slice(3), mode);
  if (name.startsWith('filter/')) return openFiltered(url.slice('php://filter'.length), mode, options, context);
  warnFromCall('Invalid php:// URL specified');
  return 'operation failed';
}
