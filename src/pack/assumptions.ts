/** What a bundle is first assumed to do without, and the signs in it that this was wrong. */
import { versionNumber } from '../builtins/version.js';
import type { PhpVersion } from '../parse/syntax.js';
import type { Feature, Features } from './features.js';

const VERSION_TEST = /\bsettings\.version(?= [<>]=? \d)/g;
const REFERENCE_TEST = /(?<![\w$.#])[\w$]+(?:\.[\w$]+)*(?: instanceof Ref\b|\.hasRefs\b(?! \|*=[^=]))/g;
const REFERENCE_TEST_OF_CALL = /(?<![\w$.#])(\w+\(\w+\)) instanceof Ref\b/g;
/** In the `$meta` of a builtin class that a function links without returning it. */
const CONSTANT_MEMBER = /["`]const [\w$]/;

/** Variables that are reached by name are held in references. */
function mayHaveReferences(used: Features): boolean {
  return used.has('usesReferences') || used.has('usesGlobals');
}

/** Settles a runtime module's tests of the version and for a reference, which lets Rollup drop their branches. */
export function settleTests(code: string, used: Features, version: PhpVersion): string {
  const versioned = code.replace(VERSION_TEST, `${versionNumber(version)}`);
  if (mayHaveReferences(used)) return versioned;
  return versioned.replace(REFERENCE_TEST, 'false').replace(REFERENCE_TEST_OF_CALL, '($1, false)');
}

/** Rollup puts `$` and a number after a name that is taken. */
export function missedFeatures(bundle: string, used: Features): Feature[] {
  const missed: Feature[] = [];
  if (!mayHaveReferences(used) && /\bnew Ref(?:\$\w+)?\(/.test(bundle)) missed.push('usesReferences');
  if (!used.has('usesFunctionNames') && /\bbuiltins(?:\$\w+)?\.functions\b/.test(bundle))
    missed.push('usesFunctionNames');
  if (!used.has('usesConstants') && CONSTANT_MEMBER.test(bundle)) missed.push('usesConstants');
  return missed;
}
