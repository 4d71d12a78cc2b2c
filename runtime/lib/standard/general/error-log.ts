import { argumentError, valueError } from '../../../core/errors/throwing.js';
import { flushOutput } from '../../../core/program/output.js';
import { iniValues } from '../../../core/program/settings.js';
import { writeStandardError } from '../../../host/console.js';
import { call } from '../streams/call.js';
import { openStream, usingStream } from '../streams/opening.js';

function append(path: string, text: string): boolean {
  call.name = 'error_log';
  return usingStream(openStream(path, 'a'), (stream) => stream.write(text)) !== false;
}

function timestamp(): string {
  const [, day, month, year, time] = new Date().toUTCString().split(' ');
  return `[${day}-${month}-${year} ${time} UTC]`;
}

/** @php error_log(string $message, int $message_type = 0, ?string $destination = null, ?string $additional_headers = null): bool */
export function error_log(
  message: string,
  type = 0,
  destination: string | null = null,
  _headers?: string | null,
): boolean {
  if (destination?.includes('\0'))
    throw argumentError('error_log', 3, 'destination', 'must not contain any null bytes');
  // Type 1 is mail, which cannot be sent.
  if (type === 1) return false;
  if (type === 2) throw valueError('TCP/IP option is not available for error logging');
  if (type === 3) return append(destination ?? '', message);
  const path = type === 4 ? undefined : iniValues.get('error_log');
  if (path && path !== 'syslog' && append(path, `${timestamp()} ${message}\n`)) return true;
  flushOutput();
  writeStandardError(`${message}\n`);
  return true;
}
