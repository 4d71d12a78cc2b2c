/** Runs a script as PHP's CLI does, compiling each file when it is reached. */
import { readFileSync, realpathSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import type { SourceUnit } from '../../runtime/core/program/units.js';
import type * as RuntimeModule from '../../runtime/run.js';
import { versionNumber } from '../builtins/version.js';
import type { PhpVersion } from '../parse/syntax.js';
import type { CompiledUnit, CompileMessage, UnitRequest } from './compilation.js';

type Runtime = typeof RuntimeModule;

export interface RunOptions {
  path: string;
  args: string[];
  ini: [string, string][];
  phpVersion: PhpVersion;
  refcount: 'auto' | 'always';
  optimizes: boolean;
  encoding?: string;
  extensionNames?: UnitRequest['extensionNames'];
  /** `compileUnit`, which a run that finds everything in the cache never loads. */
  compile(request: UnitRequest): CompiledUnit;
  sink?: (bytes: string) => void;
  cache?: { get(key: string): string | undefined; set(key: string, code: string): void };
  /** Called once the runtime is set up, before the script. */
  prepare?: () => void;
}

const DEFAULT_INI: [string, string][] = [['include_path', '.:/usr/share/php']];

const toBytes = (text: string): string => Buffer.from(text).toString('latin1');
const toText = (bytes: string): string => Buffer.from(bytes, 'latin1').toString();

class Engine {
  /** The units that are not traced, by the name that their code has on JavaScript's stack. */
  private readonly untraced = new Map<string, { file: string; lines: CompiledUnit['lines'] }>();
  private readonly compiled = new Map<string, CompiledUnit>();
  private traced = true;

  constructor(
    private readonly options: RunOptions,
    private readonly runtime: Runtime,
  ) {}

  private compile(role: UnitRequest['role'], path: string, source: string): CompiledUnit {
    const {
      phpVersion,
      refcount,
      optimizes,
      encoding,
      cache,
      ini,
      extensionNames = { functions: [], classes: [] },
    } = this.options;
    const shortOpenTag = !ini.some(([name, value]) => name === 'short_open_tag' && !Number(value));
    const request: UnitRequest = {
      role,
      path: toText(path),
      source,
      phpVersion,
      refcount,
      optimizes,
      encoding,
      traced: this.traced,
      shortOpenTag,
      extensionNames,
    };
    const key = JSON.stringify(request);
    let unit = this.compiled.get(key);
    if (unit !== undefined) return unit;
    const stored = role === 'eval' ? undefined : cache?.get(key);
    unit = stored === undefined ? this.options.compile(request) : (JSON.parse(stored) as CompiledUnit);
    if (stored === undefined && role !== 'eval') cache?.set(key, JSON.stringify(unit));
    this.compiled.set(key, unit);
    return unit;
  }

  private tell({ level, message, line }: CompileMessage, role: UnitRequest['role'], file: string): void {
    const { runtime } = this;
    if ((level === 'parse' || level === 'thrown') && role !== 'script') {
      const thrown = level === 'parse' ? new runtime.ParseError() : new runtime.CompileError();
      throw runtime.raise(Object.assign(thrown, { message, file, line }));
    }
    const levels = {
      parse: runtime.E_PARSE,
      fatal: runtime.E_COMPILE_ERROR,
      thrown: runtime.E_COMPILE_ERROR,
      warning: runtime.E_COMPILE_WARNING,
      handleable: runtime.E_WARNING,
      deprecated: runtime.E_DEPRECATED,
    };
    runtime.report(levels[level], message, { file, line });
  }

  /** `path` and `source` are byte strings. */
  private load(role: UnitRequest['role'], path: string, source: string): SourceUnit {
    const { messages, code = '', lines } = this.compile(role, path, source);
    for (const message of messages) this.tell(message, role, path);
    const filename = `php2ts:${this.untraced.size}`;
    if (lines !== undefined) this.untraced.set(filename, { file: path, lines });
    return compileFunction(code, ['$modules'], { filename })(this.runtime.modules) as SourceUnit;
  }

  private loadFile(role: UnitRequest['role'], path: string): SourceUnit {
    return this.load(role, path, readFileSync(Buffer.from(path, 'latin1'), 'latin1'));
  }

  private readLinesFromStack(): void {
    this.runtime.readStackWith((depth) =>
      this.runtime.lazily(this.runtime.captureSites(depth), (site) => {
        const { file = '', lines } = this.untraced.get(site.file) ?? {};
        const entry = lines?.[Math.min(site.line, lines.length - 1)];
        return entry ? { file, line: entry[0], name: entry[1] } : undefined;
      }),
    );
  }

  run(): number {
    const { runtime, options } = this;
    runtime.provideEverything(versionNumber(options.phpVersion));
    for (const [name, value] of [...DEFAULT_INI, ...options.ini]) runtime.setIni(name, toBytes(value));
    if (options.sink) runtime.output.sink = options.sink;
    // Frames are kept for the sake of their arguments; without those, calls can be direct.
    this.traced = !runtime.settings.traceOmitsArguments;
    if (this.traced) runtime.startTracing();
    else this.readLinesFromStack();
    runtime.setCompiler({
      file: (path) => this.loadFile('include', path),
      code: (text, path) => this.load('eval', path, text),
    });
    options.prepare?.();
    const path = toBytes(realpathSync(options.path));
    return runtime.runMain(() => this.loadFile('script', path), [options.path, ...options.args].map(toBytes));
  }
}

/** Returns the exit status. */
export function runScript(options: RunOptions, runtime: Runtime): number {
  return new Engine(options, runtime).run();
}
