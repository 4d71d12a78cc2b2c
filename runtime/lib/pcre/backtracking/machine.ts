/** Runs a program at one position. Its stack is an array, so no subject is too long for JavaScript's. */
import { asciiLower } from '../../../core/values/text.js';
import { isLowSurrogate } from '../matcher.js';
import type { Instruction, Program } from './program.js';

// Declared beside the loop, so that a file-by-file build inlines them and the switch becomes a jump table.
export const enum Operation {
  Character,
  /** Between `min` and `max` characters of a set. */
  Greedy,
  Possessive,
  Lazy,
  Anchor,
  SearchStart,
  /** Goes on, and to `target` if that fails. */
  Fork,
  Jump,
  /** Puts the position in `register`. */
  Save,
  Close,
  /** Goes back to `target`, unless the round that began at the position in `register` was empty. */
  Again,
  /** Puts the stack's height in `register`, and the position in the next. */
  Enter,
  /** Drops the choices made since the `Enter`; `Rewind` also returns to its position. */
  Cut,
  Rewind,
  StepBack,
  Backreference,
  Call,
  /** These two go to `target` if the test fails. */
  IfCaptured,
  IfRecursing,
  Mark,
  Verb,
  Fail,
  Succeed,
}

/** The registers that outlive a call come first. */
export const enum Register {
  MatchStart,
  Mark,
  FramesEnd,
  Frame,
  /** Then three for each group: its start, its end, and where it was last opened. */
  Groups,
}

export function groupRegister(group: number): number {
  return Register.Groups + 3 * group;
}

/** How an attempt ends, when it is not with the end of a match. */
export const enum Stop {
  NoMatch = -1,
  /** No later start may be tried. */
  Committed = -2,
  OutOfSteps = -3,
  OutOfStack = -4,
}

/**
 * A stack entry is three numbers: an instruction to come back to with two operands,
 * or `UNDO` with a register and its earlier value.
 */
const UNDO = -1;
const ENTRY = 3;
/** A call's frame has these, and then the caller's registers. */
const enum Frame {
  Return,
  Group,
  Height,
  Position,
  Registers,
}

const INITIAL_STACK = 3072;
/** No attempt calls PHP code, so all can share these. */
let stack = /* @__PURE__ */ new Int32Array(INITIAL_STACK);
const frames: number[] = [];

function push(height: number, instruction: number, first: number, second: number): number {
  if (height === stack.length) {
    const larger = new Int32Array(2 * height);
    larger.set(stack);
    stack = larger;
  }
  stack[height] = instruction;
  stack[height + 1] = first;
  stack[height + 2] = second;
  return height + ENTRY;
}

/** Drops the choices above `base`, and keeps what restores registers. */
function cut(base: number, height: number): number {
  let kept = base;
  for (let at = base; at < height; at += ENTRY) {
    if (stack[at] === UNDO) kept = push(kept, UNDO, stack[at + 1], stack[at + 2]);
  }
  return kept;
}

/** Gives back the room that a long match took. */
export function shrinkStack(): void {
  if (stack.length > 256 * INITIAL_STACK) stack = new Int32Array(INITIAL_STACK);
  if (frames.length > INITIAL_STACK) frames.length = 0;
}

/** The position after the character at `at` if it is in the instruction's set, else -1. */
function step({ table, regex }: Instruction, text: string, at: number): number {
  if (at >= text.length) return -1;
  const code = text.charCodeAt(at);
  if (code < 128 || regex === null) return table[code] === 1 ? at + 1 : -1;
  regex.lastIndex = at;
  return regex.test(text) ? regex.lastIndex : -1;
}

/** The position after as many characters of the instruction's set as there are, up to `limit`. */
function advance(instruction: Instruction, text: string, at: number, limit: number): number {
  if (instruction.regex === null) {
    const { table } = instruction;
    const end = Math.min(text.length, at + limit);
    while (at < end && table[text.charCodeAt(at)] === 1) at++;
  } else for (let after; limit > 0 && (after = step(instruction, text, at)) >= 0; limit--) at = after;
  return at;
}

export class Machine {
  readonly registers: Int32Array;
  stepLimit = 0;
  stackLimit = 0;
  /** Where the search began, for `\G`. */
  searchStart = 0;
  /** An empty match is refused up to this position. */
  emptyUntil = -1;
  /** After a failed attempt: where a SKIP wants the next to begin. */
  skipTo = 0;

  constructor(
    readonly program: Program,
    private readonly wide: boolean,
  ) {
    this.registers = new Int32Array(program.registerCount);
  }

  private assign(height: number, register: number, value: number): number {
    const previous = this.registers[register];
    this.registers[register] = value;
    return previous === value ? height : push(height, UNDO, register, previous);
  }

  private undoTo(base: number, height: number): number {
    for (let at = height - ENTRY; at >= base; at -= ENTRY) {
      if (stack[at] === UNDO) this.registers[stack[at + 1]] = stack[at + 2];
    }
    return Math.min(base, height);
  }

  /** Whether a call would only repeat one that is under way, without end. */
  private isCircular(group: number, at: number): boolean {
    let frame = this.registers[Register.Frame];
    for (; frame >= 0 && frames[frame + Frame.Position] === at; frame = frames[frame + Frame.Registers]) {
      if (frames[frame + Frame.Group] === group) return true;
    }
    return false;
  }

  private call(height: number, group: number, at: number, returnTo: number): number {
    const { registers } = this;
    const frame = registers[Register.FramesEnd];
    let end = frame;
    frames[end++] = returnTo;
    frames[end++] = group;
    frames[end++] = height;
    frames[end++] = at;
    for (let register = Register.Frame; register < registers.length; register++) frames[end++] = registers[register];
    return this.assign(this.assign(height, Register.FramesEnd, end), Register.Frame, frame);
  }

  /** Leaves a call: what it captured is forgotten. */
  private restore(height: number, frame: number): number {
    let saved = frame + Frame.Registers;
    for (let register = Register.Frame; register < this.registers.length; register++) {
      height = this.assign(height, register, frames[saved++]);
    }
    return height;
  }

  private capturedGroup({ groups }: Instruction): number | undefined {
    return groups.find((group) => this.registers[groupRegister(group) + 1] >= 0);
  }

  private backreference(instruction: Instruction, text: string, at: number): number {
    const group = this.capturedGroup(instruction);
    if (group === undefined) return -1;
    const wanted = text.slice(this.registers[groupRegister(group)], this.registers[groupRegister(group) + 1]);
    const found = text.slice(at, at + wanted.length);
    if (found === wanted) return at + wanted.length;
    if (!instruction.caseless || found.length < wanted.length) return -1;
    const fold = (part: string): string => (this.wide ? part.toLowerCase().replaceAll('ς', 'σ') : asciiLower(part));
    return fold(found) === fold(wanted) ? at + wanted.length : -1;
  }

  /** The position of the latest MARK with a label, or -1. */
  private markPosition(label: string, height: number): number {
    for (let at = height - ENTRY; at >= 0; at -= ENTRY) {
      const verb = stack[at] === UNDO ? null : this.program.code[stack[at]].verb;
      if (verb?.name === 'MARK' && verb.label === label) return stack[at + 1];
    }
    return -1;
  }

  /** Backtracks into a verb that was passed at `at`. Returns the height to go on failing from, or a `Stop`. */
  private retreat({ verb, register }: Instruction, at: number, height: number): number {
    const { name, label } = verb!;
    if (name === 'SKIP' && label !== '' && (at = this.markPosition(label, height)) < 0) return height;
    const frame = this.registers[Register.Frame];
    const base = Math.max(register < 0 ? -1 : this.registers[register], frame < 0 ? -1 : frames[frame + Frame.Height]);
    if (base >= 0) return this.undoTo(base, height);
    if (name === 'SKIP') this.skipTo = at;
    return name === 'COMMIT' ? Stop.Committed : Stop.NoMatch;
  }

  /** The end of the match that starts at `start`, or a `Stop`. */
  run(text: string, start: number): number {
    const { registers, wide, stackLimit } = this;
    const { code, entries } = this.program;
    for (let register = 0; register < registers.length; register++) registers[register] = -1;
    registers[Register.MatchStart] = start;
    registers[Register.FramesEnd] = 0;
    let steps = this.stepLimit;
    let height = 0;
    let next = 0;
    // A negative position means that the last instruction failed.
    let at = start;
    for (;;) {
      while (at < 0) {
        if (height === 0) return Stop.NoMatch;
        height -= ENTRY;
        const origin = stack[height];
        const position = stack[height + 1];
        const operand = stack[height + 2];
        if (origin === UNDO) {
          registers[position] = operand;
          continue;
        }
        const instruction = code[origin];
        next = origin + 1;
        switch (instruction.operation) {
          case Operation.Fork:
            at = position;
            next = instruction.target;
            break;
          case Operation.Greedy:
            // The operand is the shortest end. Positions where the next character cannot match are passed over.
            at = position - (wide && isLowSurrogate(text, position - 1) ? 2 : 1);
            if (code[next].operation === Operation.Character && !wide) {
              const { table } = code[next];
              while (at > operand && table[text.charCodeAt(at)] === 0) at--;
            }
            if (at > operand) height = push(height, origin, at, operand);
            break;
          case Operation.Lazy:
            // The operand is how many more it may take.
            at = step(instruction, text, position);
            if (at >= 0 && operand > 1) height = push(height, origin, at, operand - 1);
            break;
          case Operation.Verb:
            if ((height = this.retreat(instruction, position, height)) < 0) return height;
        }
        if (--steps < 0) return Stop.OutOfSteps;
      }

      const instruction = code[next++];
      switch (instruction.operation) {
        case Operation.Character:
          at = step(instruction, text, at);
          break;
        case Operation.Greedy:
        case Operation.Possessive:
        case Operation.Lazy: {
          const { min, max, operation } = instruction;
          for (let count = 0; count < min && at >= 0; count++) at = step(instruction, text, at);
          if (at < 0 || min === max) break;
          if (operation === Operation.Lazy) {
            height = push(height, next - 1, at, max - min);
            break;
          }
          const shortest = at;
          at = advance(instruction, text, at, max - min);
          if (operation === Operation.Greedy && at > shortest) height = push(height, next - 1, at, shortest);
          break;
        }
        case Operation.Anchor:
          instruction.regex!.lastIndex = at;
          if (!instruction.regex!.test(text)) at = -1;
          break;
        case Operation.SearchStart:
          if (at !== this.searchStart) at = -1;
          break;
        case Operation.Fork: {
          const { table } = instruction;
          if (table.length > 0 && (at >= text.length || table[Math.min(text.charCodeAt(at), 255)] === 0)) {
            next = instruction.target;
          } else if ((height = push(height, next - 1, at, 0)) > stackLimit) return Stop.OutOfStack;
          break;
        }
        case Operation.Jump:
          next = instruction.target;
          break;
        case Operation.Save:
          if ((height = this.assign(height, instruction.register, at)) > stackLimit) return Stop.OutOfStack;
          break;
        case Operation.Again:
          if (at !== registers[instruction.register]) next = instruction.target;
          break;
        case Operation.Enter:
          height = push(height, UNDO, instruction.register, registers[instruction.register]);
          height = this.assign(height, instruction.register + 1, at);
          registers[instruction.register] = height;
          break;
        case Operation.Cut:
        case Operation.Rewind:
          height = cut(registers[instruction.register], height);
          if (instruction.operation === Operation.Rewind) at = registers[instruction.register + 1];
          break;
        case Operation.StepBack:
          for (let count = instruction.min; count > 0 && at >= 0; count--)
            at -= wide && isLowSurrogate(text, at - 1) ? 2 : 1;
          break;
        case Operation.Backreference:
          at = this.backreference(instruction, text, at);
          break;
        case Operation.Call:
          if (this.isCircular(instruction.groups[0], at)) return Stop.OutOfStack;
          height = this.call(height, instruction.groups[0], at, next);
          if (height > stackLimit || registers[Register.FramesEnd] > stackLimit) return Stop.OutOfStack;
          if (--steps < 0) return Stop.OutOfSteps;
          next = entries[instruction.groups[0]];
          break;
        case Operation.IfCaptured:
          if (this.capturedGroup(instruction) === undefined) next = instruction.target;
          break;
        case Operation.IfRecursing: {
          const frame = registers[Register.Frame];
          const { groups } = instruction;
          if (frame < 0 || (groups.length > 0 && !groups.includes(frames[frame + Frame.Group])))
            next = instruction.target;
          break;
        }
        case Operation.Mark:
          height = push(this.assign(height, Register.Mark, next - 1), next - 1, at, 0);
          break;
        case Operation.Verb:
          height = push(height, next - 1, at, 0);
          break;
        case Operation.Fail:
          at = -1;
          break;
        case Operation.Close:
        case Operation.Succeed: {
          const { register, target: group } = instruction;
          const frame = registers[Register.Frame];
          if (frame >= 0 && (group === 0 || frames[frame + Frame.Group] === group)) {
            next = frames[frame + Frame.Return];
            height = this.restore(height, frame);
          } else if (group > 0) {
            height = this.assign(this.assign(height, register, registers[register + 2]), register + 1, at);
          } else if (at > this.emptyUntil || at !== registers[Register.MatchStart]) return at;
          else at = -1;
        }
      }
    }
  }
}
