import { toolWarning } from '../entry.js';

/** What only shows when files are compiled together, ahead of time. */
export const projectEntries = {
  'include-not-found': toolWarning(
    'The required file "{0}" was not found, so reaching this line throws',
    'If it is in a library folder, name that folder with --include-path.',
  ),
  'computed-include': toolWarning(
    'This path is computed, and can only lead to files that are compiled with it',
    'Add the files that it may name to the inputs.',
  ),
  'computed-function': toolWarning(
    'This name is computed, and function_exists() finds only the builtins that the program names',
    'Add the others that it may name with --keep.',
  ),
  'eval-needs-compiler': toolWarning(
    'eval is not supported in compiled output, so reaching it throws',
    'It works under "php2ts run", which has the compiler at hand.',
  ),
  'unsupported-feature': toolWarning('{0} are not supported, so reaching this throws'),
  'data-file': toolWarning(
    'The output will not find "{0}", which is not compiled in because {1}',
    'Pass its path in when the program runs.',
  ),
  'file-left-out': toolWarning('This file is left out, since nothing is known to need it and it has an error: {0}'),
  'missing-function': toolWarning(
    'Function {0}() is not declared and is not a supported builtin',
    'Add the file that declares it, or supply it in PHP or with --extension.',
  ),
  'missing-class': toolWarning(
    'Class {0} is not declared and is not a supported builtin',
    'Add the file that declares it, install its Composer package, or supply it with --extension.',
  ),
  'missing-constant': toolWarning('Constant {0} is not defined and is not a supported builtin'),
  'missing-extension': toolWarning(
    '{0} belongs to the {1} extension, which is not supported',
    'Supply what is needed in PHP, as a polyfill does, or in TypeScript with --extension.',
  ),
};
