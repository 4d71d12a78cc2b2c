import { asciiLower } from '../../runtime/core/values/text.js';
import type { BuiltinData } from '../builtins/data.js';
import { builtinJson } from '../generated/builtins.js';

let data: BuiltinData | undefined;

export function builtinData(): BuiltinData {
  return (data ??= JSON.parse(builtinJson) as BuiltinData);
}

export function isBuiltin(kind: 'functions' | 'classes' | 'constants', name: string): boolean {
  return Object.hasOwn(builtinData()[kind], kind === 'constants' ? name : asciiLower(name));
}
