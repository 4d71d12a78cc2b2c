import { processEnvironment } from '../../host/sources.js';
import { list, PhpArray } from '../arrays/array.js';
import { stringKey } from '../arrays/keys.js';
import { discard } from '../counting/counts.js';
import { moveTo } from '../errors/stack.js';
import { utf8 } from '../values/text.js';
import { float, type Value } from '../values/value.js';
import { runToEnd } from './shutdown.js';
import { includedPaths, type SourceUnit } from './units.js';
import { globals, type Variable } from './variables.js';

export let scriptArguments: string[] = [];

function environment(): PhpArray {
  const array = new PhpArray();
  for (const [name, value] of Object.entries(processEnvironment())) array.set(stringKey(utf8(name)), utf8(value ?? ''));
  return array;
}

function server(): PhpArray {
  const array = environment();
  const now = Date.now() / 1000;
  for (const name of ['PHP_SELF', 'SCRIPT_NAME', 'SCRIPT_FILENAME', 'PATH_TRANSLATED'])
    array.set(name, scriptArguments[0] ?? '');
  array.set('DOCUMENT_ROOT', '').set('REQUEST_TIME', Math.floor(now)).set('REQUEST_TIME_FLOAT', float(now));
  return array.set('argv', list([...scriptArguments])).set('argc', scriptArguments.length);
}

const filled = /* @__PURE__ */ new Set<string>();

/** `$_SERVER` and the like, which are filled when first used. */
export function superglobal(name: string): Variable {
  const variable = globals.variable(name);
  if (!filled.has(name) && name !== '_SESSION') {
    filled.add(name);
    variable.ref.set(name === '_SERVER' ? server() : name === '_ENV' ? environment() : PhpArray.empty);
  }
  return variable;
}

/** Hands the plain variables of a script to the table of globals, where shutdown finds them. Keys begin with `$`. */
export function adoptGlobals(variables: Record<string, Value | undefined>): void {
  for (const name in variables) globals.variable(name.slice(1)).ref.value = variables[name];
}

/** Runs a unit as PHP's CLI runs a script. `argv` is in bytes, and starts with the script's name. Returns the exit status. */
export function runMain(load: () => SourceUnit, argv: string[]): number {
  scriptArguments = argv;
  for (const name of ['_GET', '_POST', '_COOKIE', '_FILES']) superglobal(name);
  globals.variable('argv').ref.set(list([...argv]));
  globals.variable('argc').ref.set(argv.length);
  return runToEnd(() => {
    const unit = load();
    includedPaths.add(unit.path);
    moveTo({ file: unit.path, line: 1 });
    discard(unit.main?.(globals));
  });
}
