import { asciiLower } from '../../runtime/core/values/text.js';
import { builtinData } from '../builtins/table.js';

export function isBuiltin(kind: 'functions' | 'classes' | 'constants', name: string): boolean {
  return Object.hasOwn(builtinData()[kind], kind === 'constants' ? name : asciiLower(name));
}
