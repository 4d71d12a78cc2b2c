/** Runs a script on PHP 8.5 in WebAssembly. Gives its standard output. */
export function runInWebAssembly(script: string): Promise<Uint8Array>;
