/** The settings that the core reads. The initial values are those of PHP's CLI without a php.ini. */
export const settings = {
  /** The PHP version whose meaning the program was compiled with: 506, 704 or 805. */
  version: 805,
  errorReporting: 30719,
  displayErrors: true,
  precision: 14,
  serializePrecision: -1,
  traceOmitsArguments: false,
  traceStringLength: 15,
  includePath: '.',
  collectsCycles: true,
  /** Counts the calls of `setIni`, for code that keeps what it has read from `iniValues`. */
  revision: 0,
};

export const lifecycle = {
  /** After a fatal error no destructor runs. */
  crashed: false,
  shuttingDown: false,
};

/** Every setting that `-d` or `ini_set` has changed, as text. */
export const iniValues = /* @__PURE__ */ new Map<string, string>();

export function isIniTrue(text: string): boolean {
  return /^(?:on|yes|true|stdout|[+-]?0*[1-9].*)$/i.test(text);
}

export function setIni(name: string, text: string): void {
  iniValues.set(name, text);
  settings.revision++;
  const number = parseInt(text, 10) || 0;
  if (name === 'error_reporting') settings.errorReporting = number;
  else if (name === 'display_errors') settings.displayErrors = isIniTrue(text);
  else if (name === 'precision') settings.precision = number;
  else if (name === 'serialize_precision') settings.serializePrecision = number;
  else if (name === 'zend.exception_ignore_args') settings.traceOmitsArguments = isIniTrue(text);
  else if (name === 'zend.exception_string_param_max_len') settings.traceStringLength = number;
  else if (name === 'zend.enable_gc') settings.collectsCycles = isIniTrue(text);
  else if (name === 'include_path') settings.includePath = text;
}

/** Whether `assert` leaves its arguments unevaluated. */
export function skipsAssertions(): boolean {
  return Number(iniValues.get('zend.assertions') ?? 1) <= 0;
}
