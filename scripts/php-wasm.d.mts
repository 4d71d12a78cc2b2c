import type { PHP } from '@php-wasm/universal';

/** Starts PHP 8.5 in WebAssembly, with the settings of the reference. It can serve many requests. */
export function startWebAssembly(): Promise<PHP>;

/** Runs a script on PHP 8.5 in WebAssembly. Gives its standard output. */
export function runInWebAssembly(script: string): Promise<Uint8Array>;
