/** The entry of the bundle that `php2ts run` evaluates: the whole runtime, with every builtin. */
import { specializeFields } from './core/classes/inheritance/assembly.js';
import { verifyInheritance } from './core/classes/inheritance/verification.js';
import { splitDeclared, type Body } from './core/classes/meta.js';
import { builtins, provideBuiltins } from './core/program/builtins.js';
import { isExpected, noteUse } from './core/program/surprises.js';
import { library, oldLibrary } from './generated/library.js';
import { enableSnefru } from './lib/hash/algorithms/snefru.js';
import { absentBuiltins } from './lib/legacy/absent.js';
import { behaveAs } from './lib/legacy/set-up.js';
import { enablePatternFallback } from './lib/pcre/fallback.js';

export { E_COMPILE_ERROR, E_COMPILE_WARNING, E_DEPRECATED, E_PARSE, E_WARNING } from './core/errors/levels.js';
export { report } from './core/errors/reporting.js';
export { startTracing } from './core/errors/stack.js';
export { CompileError, ParseError } from './core/errors/throwables.js';
export { raise } from './core/errors/throwing.js';
export { setCompiler } from './core/program/includes.js';
export { output } from './core/program/output.js';
export { runMain } from './core/program/script.js';
export { setIni, settings } from './core/program/settings.js';
export { modules } from './generated/library.js';
export { installExtension } from './interop/extensions.js';
export { captureSites, lazily, readStackWith } from './interop/stack-reader.js';

function turnBackTo(version: number): void {
  provideBuiltins(oldLibrary);
  const absent = absentBuiltins(version);
  for (const name of absent.functions) builtins.functions.delete(name);
  for (const name of absent.classes) builtins.classes.delete(name);
  behaveAs(version);
}

/** Here a computed name finds any builtin, also one that the script was not compiled for. */
function watchFunctions(): void {
  for (const [name, [body, declared]] of builtins.functions) {
    const [head] = splitDeclared(declared)[0].split('(', 1);
    const uses = (['observer', 'reflective'] as const).filter((use) => head.includes(`${use} `));
    if (uses.length === 0) continue;
    const watched = (...args: unknown[]): unknown => {
      if (!name.startsWith('array_walk') || !isExpected('walk')) for (const use of uses) noteUse(use, name);
      return Reflect.apply(body, undefined, args);
    };
    builtins.functions.set(name, [watched, declared]);
  }
}

/** `version` is as in `settings`. */
export function provideEverything(version: number): void {
  provideBuiltins(library);
  if (version < 800) turnBackTo(version);
  watchFunctions();
  enablePatternFallback();
  enableSnefru();
  verifyInheritance();
  specializeFields((parameters, body) => new Function(...parameters, body) as Body);
}
