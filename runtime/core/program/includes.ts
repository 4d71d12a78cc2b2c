import { realFilePath } from '../../host/sources.js';
import { declaredClasses, hiddenLoaders, lastLoaders } from '../classes/registry.js';
import { discard } from '../counting/counts.js';
import { warn } from '../errors/reporting.js';
import { moveTo, popFrame, pushFrame, tracing } from '../errors/stack.js';
import { error, valueError } from '../errors/throwing.js';
import { toStr } from '../values/conversions.js';
import type { Value } from '../values/value.js';
import { settings } from './settings.js';
import { includedPaths, type SourceUnit } from './units.js';
import { globals, Variables } from './variables.js';

export type IncludeForm = 'include' | 'include_once' | 'require' | 'require_once';

/** What `run` has at hand. */
export interface Compiler {
  file(path: string): SourceUnit;
  code(text: string, path: string): SourceUnit;
}

const compiledUnits = /* @__PURE__ */ new Map<string, SourceUnit>();
export let compiler: Compiler | null = null;

export function setCompiler(value: Compiler): void {
  compiler = value;
}

/** Reads a path that a stream wrapper serves: `false` after a failure, `undefined` for any other path. */
export type SourceReader = (form: IncludeForm, path: string) => string | false | undefined;

let readSource: SourceReader | undefined;

export function setSourceReader(reader: SourceReader): void {
  readSource = reader;
}

/** Makes compiled files includable by their paths. */
export function provideUnits(...units: SourceUnit[]): void {
  for (const unit of units) compiledUnits.set(unit.path, unit);
}

/** Makes classes load on demand. `units` is keyed by lower-case class name. */
export function provideClassMap(units: Record<string, SourceUnit>, loaders = hiddenLoaders): void {
  loaders.push((_, lowerName) => {
    if (Object.hasOwn(units, lowerName) && !declaredClasses.has(lowerName)) loadUnit(units[lowerName]);
  });
}

/** As `provideClassMap`, for when the program's own autoloaders have not found a class. */
export function provideLastClassMap(units: Record<string, SourceUnit>): void {
  provideClassMap(units, lastLoaders);
}

let globalPaths: readonly string[] | undefined;

/** Names the files whose top-level variables are global when `loadUnit` runs them. */
export function loadGlobally(paths: readonly string[]): void {
  globalPaths = paths;
}

/** Runs a unit as `require_once` does, by default from inside a function. */
export function loadUnit(unit: SourceUnit): void {
  if (includedPaths.has(unit.path)) return;
  includedPaths.add(unit.path);
  if (globalPaths !== undefined && globalPaths.includes(unit.path)) return discard(unit.main?.(globals));
  const variables = new Variables();
  try {
    discard(unit.main?.(variables));
  } finally {
    variables.close();
  }
}

export function normalize(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return `/${parts.join('/')}`;
}

export function compiledPaths(): Iterable<string> {
  return compiledUnits.keys();
}

/** Whether a PHP file was compiled into the program, so that it counts as existing. */
export function isCompiledPath(path: string): boolean {
  return compiledUnits.has(normalize(path));
}

function locate(path: string): string | undefined {
  return isCompiledPath(path) ? normalize(path) : realFilePath(path);
}

/** Finds a file as `include` does: by the include path, then beside the file `from`. */
export function resolveInclude(path: string, from?: string): string | undefined {
  if (path.startsWith('file://')) path = path.slice(7);
  if (/^\.{0,2}\//.test(path)) return locate(path);
  const folders = settings.includePath.split(':');
  if (from !== undefined) folders.push(from.slice(0, from.lastIndexOf('/')));
  for (const folder of folders) {
    const found = locate(`${folder}/${path}`);
    if (found !== undefined) return found;
  }
  return undefined;
}

function runUnit(unit: SourceUnit, form: string, args: Value[], variables: Variables): Value | void {
  if (!tracing) return unit.main?.(variables);
  const frame = pushFrame(form, undefined, args);
  moveTo({ file: unit.path, line: 1 });
  try {
    return unit.main?.(variables);
  } finally {
    popFrame(frame);
  }
}

/** An error handler sees the construct in its trace. */
function warnInside(form: IncludeForm, message: string): void {
  const frame = pushFrame(form, undefined, []);
  try {
    warn(message);
  } finally {
    popFrame(frame);
  }
}

export function include(form: IncludeForm, operand: Value, variables: Variables, from: SourceUnit): Value {
  const path = toStr(operand);
  if (path === '') throw valueError('Path must not be empty');
  if (form.endsWith('_once') && includedPaths.has(path)) return true;
  const source = readSource?.(form, path);
  const isOnDisk = source === undefined && !path.includes('\0');
  const found = typeof source === 'string' ? path : isOnDisk ? resolveInclude(path, from.path) : undefined;
  if (found === undefined) {
    const shown = path.split('\0')[0];
    const searched = `(include_path='${settings.includePath}')`;
    if (isOnDisk) warnInside(form, `${form}(${path}): Failed to open stream: No such file or directory`);
    else if (shown !== path) warn(`${form}(): Filename cannot contain null bytes`);
    if (form.startsWith('require')) throw error(`Failed opening required '${shown}' ${searched}`);
    warnInside(form, `${form}(): Failed opening '${shown}' for inclusion ${searched}`);
    return false;
  }
  if (form.endsWith('_once') && includedPaths.has(found)) return true;
  includedPaths.add(found);
  const unit =
    compiledUnits.get(found) ??
    (typeof source === 'string' ? compiler?.code(`?>${source}`, found) : compiler?.file(found));
  if (unit === undefined)
    throw error(`Cannot include ${found}: it was not compiled into this program, which has no compiler`);
  const result = runUnit(unit, form, [found], variables);
  return result === undefined ? 1 : result;
}

export function evaluate(code: Value, variables: Variables, from: SourceUnit, line: number): Value {
  if (compiler === null) throw error('eval() needs the compiler, which only "php2ts run" has at hand');
  return runUnit(compiler.code(toStr(code), `${from.path}(${line}) : eval()'d code`), 'eval', [], variables) ?? null;
}
