import Parser from 'php-parser/src/parser.js';
import { readArray, toPattern } from './grammar/arrays.js';
import { withTicks } from './grammar/declare.js';
import { readDiscarded, readExpression, startsExpression } from './grammar/expressions.js';
import { isControlStructure, readInnerStatement, readSimpleStatement, startsStatement } from './grammar/statements.js';
import { readPostfixes, readVariable } from './grammar/variables.js';
import { Reader } from './reader.js';
import type { Token } from './scanner/tokens.js';
import type { Expression, Statement, SwitchCase } from './syntax.js';

// With `node` overridden below, these return our statements.
const inherited = Parser.prototype as unknown as Record<
  'read_statement' | 'read_if' | 'read_elseif_short',
  () => Statement
>;

interface ForeachTarget {
  target: Expression;
  byRef: boolean;
}

/**
 * php-parser reads `if`, `switch` and the loops, in both of their syntaxes. The methods here are the ones it calls
 * back: they supply the parts from our grammar, build our nodes in place of its own, and word its errors as PHP does.
 */
export class ControlReader extends Reader {
  /** The token after the last expression. So many operators could stand there that PHP lists none. */
  private afterExpression: Token | null = null;
  private afterVariable: Token | null = null;
  /** The keywords of the structures being read, innermost last. */
  private readonly open: string[] = [];

  override read_statement(): Statement[] {
    const isGroup = this.at('{') || this.at('declare');
    this.descend();
    const statements = isControlStructure(this.token) ? [this.readControlStructure()] : readSimpleStatement(this);
    this.depth--;
    return this.ticks > 0 && !isGroup ? withTicks(this, statements) : statements;
  }

  private readControlStructure(): Statement {
    this.open.push(this.token);
    const statement = inherited.read_statement.call(this);
    this.open.pop();
    return statement;
  }

  read_if(): Statement {
    return this.readBranch('read_if');
  }

  read_elseif_short(): Statement {
    return this.readBranch('read_elseif_short');
  }

  private readBranch(method: 'read_if' | 'read_elseif_short'): Statement {
    const step = this.at('elseif') ? 1 : 0;
    if (step) this.descend();
    const statement = inherited[method].call(this);
    this.depth -= step;
    return statement;
  }

  read_inner_statement(): Statement[] {
    if (!startsStatement(this)) {
      const structure = this.open[this.open.length - 1];
      this.unexpected(
        structure === 'if' ? ['elseif', 'else', 'endif'] : structure === 'switch' ? ['case', 'default', '}'] : [],
      );
    }
    return readInnerStatement(this);
  }

  read_expr(): Expression {
    const expression = readExpression(this);
    this.afterExpression = this.current;
    return expression;
  }

  /** Reads one of the three parts of a `for`. */
  read_list(): Expression[] {
    return this.at('(void)') || startsExpression(this) ? this.separated(',', () => readDiscarded(this)) : [];
  }

  read_foreach_variable(): ForeachTarget {
    const start = this.current;
    if (!this.at('list') && !this.at('[')) {
      const variable = { byRef: this.accept('&'), target: readVariable(this) };
      this.afterVariable = this.current;
      return variable;
    }
    const array = readArray(this);
    return { byRef: false, target: toPattern(this, start.type === '[' ? readPostfixes(this, start, array) : array) };
  }

  expect(expected: string | string[]): boolean {
    const types = [expected].flat();
    if (types[0] === '{') types.reverse();
    if (!types.includes(this.token)) {
      if (types.includes('case')) this.unexpected([...types, '}']);
      if (this.current === this.afterVariable) this.unexpected(['->', '?->', '[']);
      this.unexpected(this.current === this.afterExpression ? [] : types);
    }
    if (types.length > 1 && this.at(';') && this.modern) this.defer('case-semicolon', this.current);
    return true;
  }

  expectEndOfStatement(): void {
    this.take(';');
  }

  /** php-parser calls this where a node starts, and calls the result with the node's parts where it ends. */
  node(kind: string): (...parts: never[]) => unknown {
    const start = this.current;
    switch (kind) {
      case 'if':
        return (condition: Expression, then: Statement[], otherwise: Statement[] | Statement | null) =>
          this.make('if', start, { condition, then, otherwise: [otherwise ?? []].flat() });
      case 'while':
        return (condition: Expression, body: Statement[]) => this.make('while', start, { condition, body });
      case 'do':
        return (condition: Expression, body: Statement[]) => this.make('doWhile', start, { body, condition });
      case 'for':
        return (init: Expression[], conditions: Expression[], step: Expression[], body: Statement[]) => {
          const last = conditions[conditions.length - 1];
          if (last?.kind === 'cast' && last.type === 'void')
            this.fail('syntax-error', last, 'token ";", expecting ","');
          return this.make('for', start, { init, conditions, step, body });
        };
      case 'foreach':
        return (
          subject: Expression,
          key: ForeachTarget | null,
          { target, byRef }: ForeachTarget,
          body: Statement[],
        ) => {
          if (key?.byRef) this.defer('foreach-key-reference', start);
          return this.make('foreach', start, { subject, key: key?.target ?? null, value: target, byRef, body });
        };
      case 'switch':
        return (subject: Expression, cases: SwitchCase[]) => this.make('switch', start, { subject, cases });
      case 'case':
        return (test: Expression | null, body: Statement[]) => this.make('switchCase', start, { test, body });
      default:
        return (_label: null, children: (Statement[] | SwitchCase)[]) => children.flat();
    }
  }
}
