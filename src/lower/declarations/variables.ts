/** How a function's variables come into being and go. */
import type { Local } from '../../analyze/scopes.js';
import { fixedStatics } from '../../analyze/static-variables.js';
import {
  asValue,
  FLOAT,
  floatType,
  join,
  mayBe,
  mixedType,
  objectType,
  UNSET,
  unsetType,
  without,
  type Type,
} from '../../analyze/types.js';
import { annotation, isAssignable } from '../annotations.js';
import { cast, create, id, invoke, member, number, object, perform, text, THIS, token } from '../build.js';
import { boxed, narrowed, typed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { isCountedLocal, isReleased, isUnboxed, storageType, variablesOf } from '../expressions/variable.js';
import { identifier } from '../names.js';
import { calledClassOrNull, objectOrNull, scopeOf } from '../surroundings.js';
import type { Binding, Declarator, Expr, Stmt } from '../tree.js';

export class Prologue {
  readonly statements: Stmt[] = [];
  /** Variables that start unset and are never released, which can be declared nearer their use. */
  readonly loose: Declarator[] = [];
  private readonly started = new Set<Local>();

  constructor(private readonly cx: Context) {}

  private annotationOf(local: Local): Declarator['type'] {
    const type = storageType(this.cx, local);
    return annotation(this.cx.module, local.readUnset ? join(type, unsetType) : type);
  }

  private entry(local: Local): Expr {
    const binding = this.cx.binding(local);
    this.statements.push({ kind: 'const', binding, value: invoke(variablesOf(this.cx), 'variable', text(local.name)) });
    return id(binding);
  }

  /** Starts a variable with a value, which `mayBeUnset`. */
  private start(local: Local, value: Code, mayBeUnset = false): void {
    const { cx } = this;
    this.started.add(local);
    const binding = cx.binding(local);
    if (local.storage === 'named') {
      const target = member(member(this.entry(local), 'ref'), 'value');
      return void this.statements.push(
        ...perform({ kind: 'assign', operator: '=', target, value: cx.rt('retain', boxed(cx, value)) }),
      );
    }
    if (local.storage === 'cell')
      return void this.statements.push({ kind: 'let', binding, value: cx.rt('cell', boxed(cx, value)) });
    const stored = isUnboxed(local) ? narrowed(cx, value, floatType).js : typed(cx, value, storageType(cx, local));
    const counted = isCountedLocal(cx, local) ? cx.rt('retain', stored) : stored;
    const type = mayBeUnset ? annotation(cx.module, join(storageType(cx, local), unsetType)) : this.annotationOf(local);
    this.statements.push({ kind: local.assigned ? 'let' : 'const', binding, type, value: counted });
  }

  private startShared(local: Local, cell: Expr): void {
    this.started.add(local);
    if (local.storage === 'named') this.statements.push(...perform(invoke(this.entry(local), 'bind', cell)));
    else if (this.cx.borrowed.has(local))
      this.statements.push({ kind: 'const', binding: this.cx.binding(local), value: cell });
    else this.statements.push({ kind: 'let', binding: this.cx.binding(local), value: this.cx.rt('retain', cell) });
  }

  /** Returns the JavaScript parameter, which is the variable itself if the two have the same form. */
  parameter(local: Local, type: Type, byRef: boolean): Binding {
    const { cx } = this;
    const isSameForm =
      (type.bits === FLOAT) === isUnboxed(local) &&
      !local.readUnset &&
      isAssignable(local.type.bits === 0 ? type : local.type, type);
    if (byRef ? local.storage === 'cell' : local.storage === 'plain' && isSameForm) {
      this.started.add(local);
      if (!byRef) cx.annotated.set(local, type);
      if (byRef || isCountedLocal(cx, local)) this.statements.push(...perform(cx.rt('retain', id(cx.binding(local)))));
      return cx.binding(local);
    }
    const binding = cx.module.local(`${identifier(local.name, true)}$given`);
    if (byRef) this.startShared(local, id(binding));
    else this.start(local, { js: id(binding), type });
    return binding;
  }

  captures(): void {
    const { cx } = this;
    cx.scope.captures.forEach((local, position) => {
      const slot: Expr = { kind: 'element', object: member(THIS, '$captured'), index: number(position) };
      // The closure holds what it has captured for as long as it runs.
      if (local.capture === 'reference' ? !local.rebound : !local.assigned) cx.borrowed.add(local);
      if (local.capture === 'reference') return this.startShared(local, cast(slot, [cx.module.helper('Ref', true)]));
      const type =
        isUnboxed(local) || local.storage !== 'plain' ? mixedType : asValue(without(storageType(cx, local), UNSET));
      this.start(local, { js: cast(slot, annotation(cx.module, type, true)), type }, mayBe(local.type, UNSET));
    });
  }

  /** Declares the variables that have not been started. */
  rest(): void {
    const { cx } = this;
    for (const local of cx.scope.locals.values()) {
      if (this.started.has(local) || fixedStatics(cx.program, cx.scope).has(local)) continue;
      const binding = cx.binding(local);
      const isNeededAtOnce = isReleased(cx, local) || (local.storage === 'cell' ? local.rebound : local.readUnset);
      const place = isNeededAtOnce ? this.statements : this.loose;
      if (local.storage === 'named') this.entry(local);
      else if (local.storage === 'cell')
        place.push({ kind: local.rebound ? 'let' : 'const', binding, value: cx.rt('cell') });
      else place.push({ kind: 'let', binding, type: this.annotationOf(local) });
    }
  }

  /** What the body has turned out to need. It goes before everything else. */
  helpers(): Stmt[] {
    const { cx } = this;
    const statements: Stmt[] = [];
    if (cx.scope.hasNamedVariables && cx.scope.kind !== 'main') {
      const context = object([
        ['scope', scopeOf(cx)],
        ['self', objectOrNull(cx)],
        ['called', calledClassOrNull(cx)],
      ]);
      statements.push({
        kind: 'const',
        binding: cx.named('$variables'),
        value: create(cx.helper('Variables'), context),
      });
    }
    if (cx.uses('$this')) {
      statements.unshift({
        kind: 'const',
        binding: cx.named('$this'),
        value: cast(member(THIS, '$this'), annotation(cx.module, objectType(cx.classScope ?? null))),
      });
    }
    if (cx.uses('$goto'))
      statements.push({ kind: 'let', binding: cx.named('$goto'), value: cast(token('0'), ['number']) });
    return statements;
  }
}

/** What must be released when the function ends, in PHP's order. */
export function heldVariables(cx: Context): Expr[] {
  if (cx.scope.hasNamedVariables && cx.scope.kind !== 'main') return [variablesOf(cx)];
  const held = [...cx.scope.locals.values()].filter((local) => isReleased(cx, local));
  return held.map((local) => id(cx.binding(local)));
}
