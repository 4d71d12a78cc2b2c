import { toolError, toolWarning } from '../entry.js';

export const sourceEntries = {
  'source-too-large': toolError(
    'The file is larger than the limit of {0} MiB',
    'Split it, or load its data at run time.',
  ),
  'too-many-tokens': toolError('The file has more than {0} tokens', 'Split it, or load its data at run time.'),
  'nesting-too-deep': toolError(
    'The code is nested more than {0} levels deep',
    'Move inner parts into variables or functions.',
  ),
  'chain-too-long': toolError('The expression chains more than {0} operations', 'Split it into several statements.'),
  'unknown-encoding': toolError(
    'Unknown encoding "{0}"',
    'Give --encoding a name such as windows-1252, windows-1251, gbk or shift_jis.',
  ),
  'wrong-encoding': toolError('The file is not valid {0}', 'Give --encoding the encoding that the file was saved in.'),
  'not-utf8': toolWarning(
    'The file is not valid UTF-8; its bytes are kept as they are',
    'To convert it, name its encoding with --encoding, such as --encoding windows-1252.',
  ),
  'curly-quotes': toolWarning(
    'PHP reads curly quotes as part of a name, not as quotes',
    `Replace them with straight quotes: ' or ".`,
  ),
  'legacy-constructor': toolWarning(
    '{0}::{1}() is named after its class, but PHP 8 does not call it as a constructor',
    'If this is old code, pass --php-version 5.6 or --php-version 7.4.',
  ),
  'legacy-function': toolWarning('{0}() was removed from PHP', 'If this is old code, pass --php-version {1}.'),
  'legacy-precedence': toolWarning(
    '"{0}" binds tighter than "." since PHP 8, so this expression has changed its meaning',
    'If this is old code, pass --php-version 7.4. Otherwise add parentheses.',
  ),
};
