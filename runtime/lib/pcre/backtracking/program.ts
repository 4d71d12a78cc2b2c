/** Compiles a pattern to instructions for the backtracking machine. */
import { EVERY_BYTE } from '../syntax/character-sets.js';
import {
  either,
  isNullable,
  type CharacterSet,
  type Lookaround,
  type Node,
  type Repeat,
  type Tree,
  type Verb,
} from '../syntax/tree.js';
import { contains, firstOf } from './lookahead.js';
import { groupRegister, Operation, Register } from './machine.js';

const NO_TABLE = /* @__PURE__ */ new Uint8Array(0);

/** One class for all, so that the machine's loop sees one shape. */
export class Instruction {
  target = 0;
  min = 0;
  max = 0;
  /** By character, up to 255: the members of a set, or what the first way of a fork can begin with. */
  table: Uint8Array = NO_TABLE;
  /** An anchor, or a set's test for decoded characters beyond ASCII. */
  regex: RegExp | null = null;
  groups: readonly number[] = [];
  caseless = false;
  verb: Verb | null = null;

  constructor(
    readonly operation: Operation,
    readonly register = -1,
  ) {}
}

export class Program {
  readonly code: Instruction[] = [];
  registerCount: number;
  /** Where each group's code starts. */
  readonly entries: number[] = [0];
  private readonly tables = new Map<bigint, Uint8Array>();
  /** The groups that an ACCEPT would close, and its jumps to the end of the assertion or pattern that it is in. */
  private open: number[] = [];
  private accepts: Instruction[] = [];
  /** The registers with the stack heights that verbs go back to: of the current branch and assertion. */
  private branch = -1;
  private assertion = -1;

  constructor(
    tree: Tree,
    private readonly wide: boolean,
  ) {
    this.registerCount = groupRegister(tree.groups.length);
    this.compile(tree.root);
    this.land(this.accepts);
    this.emit(Operation.Succeed);
  }

  private emit(operation: Operation, register?: number): Instruction {
    const instruction = new Instruction(operation, register);
    this.code.push(instruction);
    return instruction;
  }

  /** Points jumps at the next instruction. */
  private land(jumps: Instruction[]): void {
    for (const jump of jumps) jump.target = this.code.length;
  }

  private enter(): number {
    this.registerCount += 2;
    return this.emit(Operation.Enter, this.registerCount - 2).register;
  }

  private tableOf(mask: bigint): Uint8Array {
    let table = this.tables.get(mask);
    if (table === undefined) {
      table = new Uint8Array(256);
      const bits = mask.toString(2);
      for (let code = 0; code < bits.length; code++) table[code] = bits.charCodeAt(bits.length - 1 - code) & 1;
      this.tables.set(mask, table);
    }
    return table;
  }

  private regexOf(source: string): RegExp {
    return new RegExp(source, this.wide ? 'uy' : 'y');
  }

  private characters(operation: Operation, set: CharacterSet, min = 1, max = 1): void {
    const instruction = this.emit(operation);
    instruction.table = this.tableOf(set.mask);
    instruction.min = min;
    instruction.max = Math.min(max, 2 ** 30 - 1);
    if (this.wide) instruction.regex = this.regexOf(set.wide);
  }

  /** A fork whose first way begins with `next`. */
  private fork(next?: Node): Instruction {
    const fork = this.emit(Operation.Fork);
    const first = next === undefined || isNullable(next) ? EVERY_BYTE : firstOf(next);
    if (first !== EVERY_BYTE) fork.table = this.tableOf(first);
    return fork;
  }

  private compile(node: Node): void {
    switch (node.type) {
      case 'set':
        return this.characters(Operation.Character, node);
      case 'anchor':
        this.emit(Operation.Anchor).regex = this.regexOf(this.wide ? node.wide : node.narrow);
        return;
      case 'sequence':
        return node.items.forEach((item) => this.compile(item));
      case 'choice':
        return this.choice(node.items, null);
      case 'group':
        this.entries[node.index] ??= this.code.length;
        this.emit(Operation.Save, groupRegister(node.index) + 2);
        this.open.push(node.index);
        this.compile(node.items[0]);
        this.open.pop();
        return this.close(node.index);
      case 'atomic':
        return this.atomic(node.items[0]);
      case 'look':
        return this.lookaround(node);
      case 'repeat':
        return this.repeat(node);
      case 'conditional':
        return this.conditional(node.items);
      case 'verb':
        return this.verb(node);
      default: {
        const instruction = this.emit(node.type === 'call' ? Operation.Call : Operation.Backreference);
        instruction.groups = node.groups;
        instruction.caseless = node.caseless;
      }
    }
  }

  private close(group: number): void {
    this.emit(Operation.Close, groupRegister(group)).target = group;
  }

  private choice(branches: readonly Node[], widths: number[] | null): void {
    const outer = this.branch;
    const exits: Instruction[] = [];
    branches.forEach((branch, index) => {
      const fork = index < branches.length - 1 ? this.fork(widths === null ? branch : undefined) : null;
      const hasThen = branches.length > 1 && contains(branch, (node) => node.type === 'verb' && node.name === 'THEN');
      if (hasThen) this.branch = this.enter();
      if (widths !== null) this.emit(Operation.StepBack).min = widths[index];
      this.compile(branch);
      if (fork === null) return;
      exits.push(this.emit(Operation.Jump));
      this.land([fork]);
    });
    this.land(exits);
    this.branch = outer;
  }

  private atomic(body: Node): void {
    if (body.type === 'repeat' && !body.lazy && body.items[0].type === 'set') {
      return this.characters(Operation.Possessive, body.items[0], body.min, body.max);
    }
    const register = this.enter();
    this.compile(body);
    this.emit(Operation.Cut, register);
  }

  /** Tries an assertion's body, and goes on from where it began. Returns the fork that is taken if it fails. */
  private attempt(node: Lookaround): Instruction {
    const { open, accepts, branch, assertion } = this;
    const register = this.enter();
    const fork = this.fork(node.widths === null ? either(node.items) : undefined);
    [this.open, this.accepts] = [[], []];
    if (contains(node, ({ type }) => type === 'verb')) this.branch = this.assertion = this.enter();
    this.choice(node.items, node.widths);
    this.land(this.accepts);
    this.emit(Operation.Rewind, register);
    [this.open, this.accepts, this.branch, this.assertion] = [open, accepts, branch, assertion];
    return fork;
  }

  private lookaround(node: Lookaround): void {
    const fork = this.attempt(node);
    const success = node.negative ? fork : this.emit(Operation.Jump);
    this.land([fork]);
    this.emit(Operation.Fail);
    this.land([success]);
  }

  private conditional([test, yes, no]: readonly Node[]): void {
    let otherwise: Instruction;
    if (test.type === 'captured' || test.type === 'recursing') {
      otherwise = this.emit(test.type === 'captured' ? Operation.IfCaptured : Operation.IfRecursing);
      otherwise.groups = test.groups;
    } else
      otherwise = this.attempt(
        test.type === 'look' ? test : { type: 'look', items: [test], negative: false, widths: null },
      );
    const isInverted = test.type === 'look' && test.negative;
    this.compile(isInverted ? no : yes);
    const exit = this.emit(Operation.Jump);
    this.land([otherwise]);
    this.compile(isInverted ? yes : no);
    this.land([exit]);
  }

  /** Emits the choice of one more round. Returns what leaves the loop. */
  private offerRound(body: Node, lazy: boolean): Instruction {
    if (!lazy) return this.fork(body);
    const fork = this.fork();
    const exit = this.emit(Operation.Jump);
    this.land([fork]);
    return exit;
  }

  private repeat({ items: [body], min, max, lazy }: Repeat): void {
    if (body.type === 'set') return this.characters(lazy ? Operation.Lazy : Operation.Greedy, body, min, max);
    const exits: Instruction[] = [];
    if (max === 0) {
      // Its groups can still be called.
      exits.push(this.emit(Operation.Jump));
      this.compile(body);
    } else if (max === Infinity) {
      for (let round = 1; round < min; round++) this.compile(body);
      const firstRound = min > 0 ? [this.emit(Operation.Jump)] : [];
      const top = this.code.length;
      exits.push(this.offerRound(body, lazy));
      this.land(firstRound);
      const register = isNullable(body) ? this.emit(Operation.Save, this.registerCount++).register : -1;
      this.compile(body);
      this.emit(register < 0 ? Operation.Jump : Operation.Again, register).target = top;
    } else {
      for (let round = 0; round < max; round++) {
        if (round >= min) exits.push(this.offerRound(body, lazy));
        this.compile(body);
      }
    }
    this.land(exits);
  }

  private verb(node: Verb): void {
    const { name } = node;
    if (node.label !== '' && name !== 'SKIP') this.emit(Operation.Mark).verb = node;
    if (name === 'K') this.emit(Operation.Save, Register.MatchStart);
    else if (name === 'G') this.emit(Operation.SearchStart);
    else if (name === 'FAIL') this.emit(Operation.Fail);
    else if (name === 'ACCEPT') {
      this.open.toReversed().forEach((group) => this.close(group));
      this.accepts.push(this.emit(Operation.Jump));
    } else if (name !== 'MARK') this.emit(Operation.Verb, name === 'THEN' ? this.branch : this.assertion).verb = node;
  }
}
