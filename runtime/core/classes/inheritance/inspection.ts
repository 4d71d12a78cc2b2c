/** The state of checking one class. The checks have no effects: they leave findings for the caller to report. */
import { E_COMPILE_ERROR, E_DEPRECATED } from '../../errors/levels.js';
import type { Position } from '../../errors/stack.js';
import type { FunctionInfo } from '../../functions/function-info.js';
import { asciiLower } from '../../values/text.js';
import type { ClassInfo } from '../class-info.js';
import type { ClassMeta, Visibility } from '../meta.js';

export interface Finding {
  level: number;
  message: string;
  position: Position;
}

/** Thrown at the first fatal finding. */
export class InheritanceFault implements Finding {
  readonly level = E_COMPILE_ERROR;

  constructor(
    readonly message: string,
    readonly position: Position,
  ) {}
}

/** All that variance needs of a class, and that one whose ancestors are still loading can tell. */
export interface Lineage {
  readonly name: string;
  isNamed(lowerName: string): boolean;
}

/** Finds a class without loading it. */
export type ClassLookup = (name: string) => Lineage | undefined;

/** `undefined` when the answer depends on a class that is not there. */
export type Verdict = boolean | undefined;

export function positionOfClass({ meta }: { meta: ClassMeta }): Position {
  return { file: meta.unit?.().path ?? 'Unknown', line: meta.line ?? 0 };
}

export function refuse(info: ClassInfo, message: string, position = positionOfClass(info)): never {
  throw new InheritanceFault(message, position);
}

/** `Class`, `Interface`, `Trait` or `Enum`, and the name. */
export function titleOf({ form, label }: ClassInfo): string {
  return `${form[0].toUpperCase()}${form.slice(1)} ${label}`;
}

const STRICTNESS = { public: 0, protected: 1, private: 2 };

export function isNarrower(visibility: Visibility, than: Visibility): boolean {
  return STRICTNESS[visibility] > STRICTNESS[than];
}

export function accessComplaint(subject: string, visibility: Visibility, owner: ClassInfo): string {
  const weaker = visibility === 'public' ? '' : ' or weaker';
  return `Access level to ${subject} must be ${visibility} (as in class ${owner.label})${weaker}`;
}

export class Inspection {
  findings: Finding[] = [];
  /** The classes that undecided checks are waiting for, in the order that PHP loads them. */
  readonly missing = new Set<string>();
  private undecided: (() => void)[] = [];

  constructor(
    readonly info: ClassInfo,
    private readonly lookup: ClassLookup,
  ) {}

  get isUndecided(): boolean {
    return this.undecided.length > 0;
  }

  find(name: string): Lineage | undefined {
    return asciiLower(name) === asciiLower(this.info.name) ? this.info : this.lookup(name);
  }

  positionOf(method: FunctionInfo): Position {
    const { unit, details } = method;
    return unit === undefined || method.builtin
      ? positionOfClass(this.info)
      : { file: unit.path, line: details.line ?? 0 };
  }

  deprecate(message: string, position = positionOfClass(this.info)): void {
    this.findings.push({ level: E_DEPRECATED, message, position });
  }

  /** Runs `test` now, and again in `conclude` if it is undecided. `complain` is told which class never came. */
  demand(test: () => Verdict, complain: (missing?: string) => void): void {
    const verdict = test();
    if (verdict === false) complain();
    if (verdict !== undefined) return;
    this.undecided.push(() => {
      this.missing.clear();
      const final = test();
      if (final !== true) complain(final === false ? undefined : [...this.missing][0]);
    });
  }

  /** Runs checks up to the first fatal finding. */
  run(checks: () => void): this {
    try {
      checks();
    } catch (thrown) {
      if (!(thrown instanceof InheritanceFault)) throw thrown;
      this.findings.push(thrown);
    }
    return this;
  }

  /** Decides what is left, once the missing classes have had their chance to load. */
  conclude(): this {
    return this.run(() => this.undecided.splice(0).forEach((check) => check()));
  }
}
