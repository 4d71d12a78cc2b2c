import { asciiLower } from '../../runtime/core/values/text.js';
import { builtinData } from '../builtins/table.js';
import type { PhpVersion } from '../parse/syntax.js';

export function isBuiltin(kind: 'functions' | 'classes' | 'constants', name: string, version?: PhpVersion): boolean {
  return Object.hasOwn(builtinData(version)[kind], kind === 'constants' ? name : asciiLower(name));
}
