import { isIniTrue, iniValues, settings } from '../../../core/program/settings.js';
import { PREG_BACKTRACK_LIMIT_ERROR, PREG_JIT_STACKLIMIT_ERROR, PREG_RECURSION_LIMIT_ERROR } from '../constants.js';
import {
  failure,
  isLowSurrogate,
  NOT_EMPTY,
  WITH_OFFSETS,
  type Match,
  type Matcher,
  type Outcome,
} from '../matcher.js';
import { maskSource } from '../syntax/character-sets.js';
import { compound, isNullable, type Tree } from '../syntax/tree.js';
import { Translation } from '../translation.js';
import { ambiguousCharacters } from './ambiguity.js';
import { contains, firstOf, requiredCharacter, stepsOf } from './lookahead.js';
import { groupRegister, Machine, Register, shrinkStack, Stop } from './machine.js';
import { Program } from './program.js';

const DEFAULT_STEP_LIMIT = 1_000_000;
/** In stack cells. It is far more than PCRE's JIT has, so whatever PHP can match fits. */
const STACK_LIMIT = 6_000_000;
/** PCRE's interpreter spends this many frames before it reads a character. One does the work of so many cells. */
const OPENING_FRAMES = 2;
const CELLS_PER_FRAME = 9;
/** How many leading items of a pattern are tried as its prefix. */
const PREFIX_LIMIT = 12;

function limitSetting(name: string, initial: number): number {
  const text = iniValues.get(name);
  const limit = text === undefined ? initial : parseInt(text, 10) || 0;
  return limit < 0 ? Infinity : limit;
}

interface Limits {
  revision: number;
  usesJit: boolean;
  steps: number;
  frames: number;
}

let limits: Limits | undefined;

function currentLimits(): Limits {
  if (limits?.revision === settings.revision) return limits;
  const usesJit = isIniTrue(iniValues.get('pcre.jit') ?? '1');
  const steps = limitSetting('pcre.backtrack_limit', DEFAULT_STEP_LIMIT);
  const frames = usesJit ? Infinity : limitSetting('pcre.recursion_limit', 100_000);
  return (limits = { revision: settings.revision, usesJit, steps, frames });
}

/** Whether the settings are low enough to stop ordinary patterns. */
export function hasTightLimits(): boolean {
  const { steps, frames } = currentLimits();
  return steps < DEFAULT_STEP_LIMIT / 10 || frames < 10_000;
}

/** A RegExp that finds the places where a match can start, from as much of the pattern's beginning as translates. */
function locatorOf(tree: Tree, wide: boolean): RegExp | null {
  const accepts = contains(tree.root, (node) => node.type === 'verb' && node.name === 'ACCEPT');
  if (accepts || tree.directives.has('NO_START_OPT')) return null;
  const steps = stepsOf(tree.root).slice(0, PREFIX_LIMIT);
  // PCRE looks for the first character before it obeys a leading verb.
  while (steps[0]?.type === 'verb') steps.shift();
  const flags = wide ? 'u' : '';
  for (; steps.length > 0; steps.pop()) {
    const root = compound('sequence', steps);
    if (contains(root, ({ type }) => type === 'verb') || ambiguousCharacters(root) !== 0n) continue;
    const prefix = new Translation({ ...tree, root }, wide);
    const startsAtTop = prefix.source.startsWith('^');
    if (prefix.faithful && (startsAtTop || !isNullable(root))) return new RegExp(prefix.source, `g${flags}`);
  }
  return isNullable(tree.root) ? null : new RegExp(maskSource(firstOf(tree.root)), `g${flags}`);
}

/** Runs any pattern, within PHP's limits on backtracking. */
export class CountingMatcher implements Matcher {
  private readonly machine: Machine;
  private readonly locator: RegExp | null;
  private readonly required: string | undefined;
  private readonly anchored: boolean;
  private readonly ownStepLimit: number;

  constructor(
    private readonly tree: Tree,
    private readonly wide: boolean,
  ) {
    const [opening] = stepsOf(tree.root);
    this.machine = new Machine(new Program(tree, wide), wide);
    this.anchored = tree.anchored || (opening?.type === 'verb' && opening.name === 'G');
    this.ownStepLimit = Math.min(tree.directives.get('LIMIT_MATCH') ?? Infinity, 2 ** 30 - 1);
    this.locator = this.anchored ? null : locatorOf(tree, wide);
    const hasVerbs = contains(tree.root, ({ type }) => type === 'verb');
    this.required = hasVerbs || this.anchored ? undefined : requiredCharacter(tree.root);
  }

  private configure(offset: number, mode: number): void {
    const { machine } = this;
    const { directives } = this.tree;
    const { usesJit, steps, frames } = currentLimits();
    machine.stepLimit = Math.min(steps, this.ownStepLimit) - (usesJit ? 0 : OPENING_FRAMES);
    machine.stackLimit = Math.min(STACK_LIMIT, CELLS_PER_FRAME * (frames - OPENING_FRAMES));
    machine.searchStart = offset;
    machine.emptyUntil = mode & NOT_EMPTY ? offset : -1;
    if (directives.size === 0) return;
    if (directives.has('NOTEMPTY_ATSTART')) machine.emptyUntil = offset;
    if (directives.has('NOTEMPTY')) machine.emptyUntil = 2 ** 30 - 1;
  }

  find(text: string, offset: number, mode: number): Outcome {
    const { machine, locator, required } = this;
    const isAnchored = this.anchored || (mode & NOT_EMPTY) !== 0;
    let isConfigured = false;
    for (let start = offset; start <= text.length;) {
      if (locator !== null && !isAnchored) {
        locator.lastIndex = start;
        if ((start = locator.exec(text)?.index ?? -1) < 0) break;
      }
      if (!isConfigured) {
        // As PCRE does, which spares many a pattern its worst case.
        if (required !== undefined && !isAnchored && !text.includes(required, start)) break;
        this.configure(offset, mode);
        isConfigured = true;
      }
      machine.skipTo = 0;
      const end = this.wide && isLowSurrogate(text, start) ? Stop.NoMatch : machine.run(text, start);
      shrinkStack();
      if (end >= 0) return this.matchOf(text, end, mode);
      if (end === Stop.OutOfSteps) return failure(PREG_BACKTRACK_LIMIT_ERROR);
      if (end === Stop.OutOfStack)
        return failure(currentLimits().usesJit ? PREG_JIT_STACKLIMIT_ERROR : PREG_RECURSION_LIMIT_ERROR);
      if (isAnchored || end === Stop.Committed) break;
      const isPair = isLowSurrogate(text, start + 1) || (this.tree.pairedNewline && text.startsWith('\r\n', start));
      start = Math.max(machine.skipTo, start + (isPair ? 2 : 1));
    }
    return null;
  }

  private matchOf(text: string, end: number, mode: number): Match {
    const { registers, program } = this.machine;
    const start = Math.min(registers[Register.MatchStart], end);
    const match = [text.slice(start, end)] as Match;
    match.index = start;
    if (mode & WITH_OFFSETS) match.indices = [[start, end]];
    for (let group = 1; group < this.tree.groups.length; group++) {
      const from = registers[groupRegister(group)];
      const to = registers[groupRegister(group) + 1];
      match.push(to < 0 ? undefined : text.slice(from, to));
      match.indices?.push(to < 0 ? undefined : [from, to]);
    }
    if (registers[Register.Mark] >= 0) match.mark = program.code[registers[Register.Mark]].verb?.label;
    return match;
  }
}
