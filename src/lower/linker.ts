/** The names by which modules know one another's classes and functions. */
import { printedName } from '../../runtime/core/values/type-names.js';
import type { Program } from '../analyze/program.js';
import type { ClassSymbol, FunctionSymbol } from '../analyze/symbols.js';
import type { SourceFile } from '../parse/syntax.js';
import { claim, identifier, shortName } from './names.js';

export const UNIT_EXPORT = '$unit';
export const PROGRAM_MODULE = 'program';

export class Linker {
  private readonly names = new Map<ClassSymbol | FunctionSymbol, string>();
  /** The builtin classes that a class which is put together at run time names. */
  readonly namedBuiltins = new Set<string>();
  /** Whether some pattern may need the full PCRE engine. */
  needsPatternFallback = false;
  /** The methods that are called on objects of unknown class. */
  readonly forwardedMethods = new Set<string>();

  constructor(
    readonly program: Program,
    readonly modulePath: (file: SourceFile) => string,
  ) {
    const taken = new Map(program.files.map((file) => [file, new Set<string>()]));
    const name = (symbol: ClassSymbol | FunctionSymbol, file: SourceFile, phpName: string): void => {
      const short = shortName(printedName(phpName)).replace(/^(?:class)?(.*)@anonymous$/, 'Anonymous$1');
      this.names.set(symbol, claim(taken.get(file) as Set<string>, identifier(short)));
    };
    for (const type of program.classOf.values()) name(type, type.file as SourceFile, type.name);
    for (const fn of [...program.functions.values()].flat()) name(fn, fn.scope?.file as SourceFile, fn.info.name);
  }

  /** The export of a native class, or of a function's body. A function's `FunctionInfo` is this name and `$info`. */
  exportName(symbol: ClassSymbol | FunctionSymbol): string {
    return this.names.get(symbol) as string;
  }
}
