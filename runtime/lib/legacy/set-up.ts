import { autoloaders, hiddenLoaders } from '../../core/classes/registry.js';
import { discard } from '../../core/counting/counts.js';
import { errorState } from '../../core/errors/reporting.js';
import { invoke, wrapBuiltinCalls } from '../../core/functions/invocation.js';
import { declaredFunctions } from '../../core/functions/registry.js';
import { iniValues, settings } from '../../core/program/settings.js';
import { leniently } from './leniency.js';
import { formerReport } from './reports.js';
import { OLD_E_ALL } from './version.js';

/** `spl_autoload_register` takes its place. */
function callAutoloadFunction(name: string): void {
  const fn = declaredFunctions.get('__autoload');
  if (fn !== undefined && autoloaders.length === 0) discard(invoke(fn, undefined, [name]));
}

/** Gives the runtime the ways of PHP 5.6 (506) or 7.4 (704). */
export function behaveAs(version: number): void {
  settings.version = version;
  if (errorState.revise !== null) return;
  errorState.revise = formerReport;
  if (!iniValues.has('error_reporting')) settings.errorReporting = OLD_E_ALL;
  wrapBuiltinCalls(leniently);
  hiddenLoaders.push(callAutoloadFunction);
}
