/** Moves a variable's declaration to its first assignment, or else to the first statement that uses it. */
import { literalsOf } from '../simplify.js';
import type { Declarator, Expr, Stmt } from '../tree.js';
import { LoopDependencies } from './circularity.js';
import { addUses, usesIn, type Uses } from './uses.js';
import { blocksOf, isLoop } from '../walk.js';

/** The declaration goes before all that the user's PHP statement has become, and after that statement's comments. */
function declareBefore(block: Stmt[], { origin }: Stmt, declaration: Declarator): void {
  const first = block.findIndex((each) => each.origin?.start === origin?.start);
  block.splice(origin?.start === undefined ? 0 : first, 0, {
    ...declaration,
    origin: origin && { ...origin, end: undefined },
  });
}

/** Returns the declarations that stay at the top. Those that no assignment takes over move only in code that `isRead` by people. */
export function placeDeclarations(body: Stmt[], declarations: Declarator[], isRead: boolean): Declarator[] {
  if (declarations.length === 0) return declarations;
  const total: Uses = new Map();
  const writes: Uses = new Map();
  addUses(body, total, writes);
  const waiting = new Map(declarations.filter(({ binding }) => total.has(binding)).map((each) => [each.binding, each]));

  const declaring = (
    expression: Expr | Declarator | undefined,
    uses: Uses,
    loop?: LoopDependencies,
  ): Declarator | undefined => {
    if (expression?.kind !== 'assign' || expression.operator !== '=' || expression.target.kind !== 'id')
      return undefined;
    const { binding } = expression.target;
    const declaration = waiting.get(binding);
    if (!declaration || uses.get(binding) !== total.get(binding) || usesIn(expression.value).has(binding))
      return undefined;
    const isCircular = loop?.isCircular(binding, expression.value) === true;
    // A variable that is declared with neither type nor value is followed round a loop without trouble.
    if (isCircular && declaration.type === undefined) return undefined;
    waiting.delete(binding);
    // A literal type would make a comparison with any other literal an error.
    const needsType = isCircular || literalsOf(expression.value) !== undefined;
    return writes.get(binding) === 1
      ? { kind: 'const', binding, type: needsType ? declaration.type : undefined, value: expression.value }
      : { ...declaration, value: expression.value };
  };

  const place = (block: Stmt[], loop?: LoopDependencies): void => {
    // The uses from each statement to the end of the block.
    const remaining = usesIn(block);
    const bare: [Stmt, Declarator][] = [];
    block.forEach((statement, position) => {
      if (waiting.size === 0) return;
      const own = usesIn(statement);
      const declared = statement.kind === 'expression' ? declaring(statement.expression, remaining, loop) : undefined;
      if (declared) block[position] = { ...declared, origin: statement.origin };
      if (statement.kind === 'for') statement.init = declaring(statement.init, own, loop) ?? statement.init;
      const around = loop ?? (isLoop(statement) ? new LoopDependencies(statement) : undefined);
      for (const inner of blocksOf(statement)) place(inner, around);
      for (const [binding, count] of own) {
        // In a loop, a value may be meant for the next round.
        const declaration = isRead && loop === undefined ? waiting.get(binding) : undefined;
        if (declaration && remaining.get(binding) === total.get(binding)) {
          waiting.delete(binding);
          bare.push([statement, declaration]);
        }
        remaining.set(binding, (remaining.get(binding) ?? 0) - count);
      }
    });
    for (const [user, declaration] of bare) declareBefore(block, user, declaration);
  };
  place(body);
  return [...waiting.values()];
}
