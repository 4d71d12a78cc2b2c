import type { PhpArray } from '../../../core/arrays/array.js';
import { warn } from '../../../core/errors/reporting.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { openForReading } from '../files/contents.js';
import { usingStream } from '../streams/opening.js';
import { INI_SCANNER_NORMAL, INI_SCANNER_TYPED } from './constants.js';
import { IniReader, IniSyntaxError } from './ini-reader.js';

function parseIni(fn: string, text: string, file: string, keepsSections: boolean, mode: number): PhpArray | false {
  if (mode < INI_SCANNER_NORMAL || mode > INI_SCANNER_TYPED) {
    throw argumentError(
      fn,
      3,
      'scanner_mode',
      'must be one of INI_SCANNER_NORMAL, INI_SCANNER_RAW, or INI_SCANNER_TYPED',
    );
  }
  try {
    return new IniReader(text, keepsSections, mode).read();
  } catch (thrown) {
    if (!(thrown instanceof IniSyntaxError)) throw thrown;
    warn(`${thrown.message} in ${file} on line ${thrown.line}\n`);
    return false;
  }
}

/** @php parse_ini_string(string $ini_string, bool $process_sections = false, int $scanner_mode = INI_SCANNER_NORMAL): array|false */
export function parse_ini_string(text: string, keepsSections = false, mode = INI_SCANNER_NORMAL): PhpArray | false {
  return parseIni('parse_ini_string', text.split('\0', 1)[0], 'Unknown', keepsSections, mode);
}

/** @php parse_ini_file(string $filename, bool $process_sections = false, int $scanner_mode = INI_SCANNER_NORMAL): array|false */
export function parse_ini_file(path: string, keepsSections = false, mode = INI_SCANNER_NORMAL): PhpArray | false {
  if (path === '') throw argumentError('parse_ini_file', 1, 'filename', 'must not be empty');
  const text = usingStream(openForReading('parse_ini_file', path, true, null), (stream) => stream.readAll(Infinity));
  return text !== false && parseIni('parse_ini_file', text, path, keepsSections, mode);
}
