import type { ClassMember, ClassShape, Declarator, Origin, Stmt } from '../lower/tree.js';
import { ExpressionPrinter } from './expression-printer.js';
import { docLines, propertyKey } from './literals.js';
import type { Remarks } from './remarks.js';

const TYPE_MODIFIERS = new Set(['private', 'protected', 'abstract', 'readonly']);

/** Whether TypeScript would infer just this type for a variable that starts with the value. */
function isEvident({ kind, type, value }: Declarator): boolean {
  if (kind !== 'let' || type?.length !== 1) return false;
  if (value?.kind === 'string') return type[0] === 'string';
  if (value?.kind !== 'token') return false;
  return type[0] === 'number'
    ? /^[\d.]+$/.test(value.text)
    : type[0] === 'boolean' && /^(?:true|false)$/.test(value.text);
}

export class StatementPrinter extends ExpressionPrinter {
  /** How far into the PHP source the statements so far have reached. */
  private reached = 0;

  constructor(
    withTypes: boolean,
    /** What goes before an exported declaration. */
    private readonly exportKeyword = 'export ',
    private readonly remarks?: (origin: Origin) => Remarks,
  ) {
    super(withTypes);
  }

  block(statements: Stmt[]): void {
    if (statements.length === 0) return this.out.write('{}');
    this.out.write('{');
    this.lines(() => this.statements(statements));
    this.out.write('}');
  }

  statements(statements: Stmt[]): void {
    statements.forEach((statement, position) => {
      const standsApart = statement.kind === 'class' || statement.kind === 'function';
      if (standsApart || statements[position - 1]?.kind === 'class') this.out.blankLine();
      if (statement.kind !== 'class') this.remarksAbove(statement.origin);
      if (standsApart) this.doc(statement.doc);
      const { enclosing } = this;
      this.enclosing = standsApart ? undefined : (statement.origin ?? enclosing);
      this.out.mark(statement.origin ?? enclosing);
      this.statement(statement);
      this.enclosing = enclosing;
      this.endLine(statements[position + 1]?.origin === statement.origin ? undefined : statement.origin);
    });
  }

  private remarksAbove(origin: Origin | undefined): void {
    if (this.remarks === undefined || origin?.start === undefined) return;
    for (const line of this.remarks(origin).above(origin, this.reached <= origin.start ? this.reached : 0)) {
      if (line === '') this.out.blankLine();
      else {
        this.out.write(line);
        this.out.endLine();
      }
    }
  }

  /** Ends the last line of what was made from `origin`. */
  private endLine(origin: Origin | undefined): void {
    const comment = origin && this.remarks?.(origin).beside(origin);
    if (comment) this.out.write(` ${comment}`);
    this.reached = origin?.end ?? this.reached;
    this.out.endLine();
  }

  private doc(doc: string | null | undefined): void {
    for (const line of doc && this.withTypes ? docLines(doc) : []) {
      this.out.write(line);
      this.out.endLine();
    }
  }

  private declarator(node: Declarator): void {
    const { kind, binding, type, value, exported, pure } = node;
    const isAsserted = this.withTypes && value === undefined && type !== undefined && !type.includes('undefined');
    this.out.write(`${exported ? this.exportKeyword : ''}${kind} ${binding.name}${isAsserted ? '!' : ''}`);
    if (!isEvident(node)) this.annotation(type);
    if (value === undefined) return;
    this.out.write(pure && (value.kind === 'call' || value.kind === 'new') ? ' = /* @__PURE__ */ ' : ' = ');
    this.expression(value, 1);
  }

  private member(member: ClassMember): void {
    const { out, withTypes } = this;
    if (!withTypes && member.kind === 'method' && member.shape.body === null) return;
    const modifiers = member.modifiers.filter((word) => withTypes || !TYPE_MODIFIERS.has(word));
    const head = [
      ...modifiers,
      ...(member.kind === 'getter' ? ['get'] : member.kind === 'setter' ? ['set'] : []),
      propertyKey(member.key),
    ].join(' ');
    if (member.kind !== 'field' || member.key === '$meta') out.blankLine();
    this.remarksAbove(member.origin);
    this.doc(member.doc);
    out.mark(member.origin);
    if (member.kind === 'field') {
      out.write(withTypes && member.value === undefined ? `${head}!` : head);
      this.annotation(member.type);
      if (member.value !== undefined) {
        out.write(' = ');
        this.expression(member.value, 1);
      }
      out.write(';');
      return this.endLine(member.origin);
    }
    const overloads = (withTypes && member.overloads) || [];
    for (const shape of member.shape.body === null && overloads.length > 0 ? overloads : [...overloads, member.shape]) {
      out.write(head);
      this.signature(shape);
      if (shape.body === null) out.write(';');
      out.endLine();
    }
  }

  private class({ binding, isAbstract, base, members }: ClassShape): void {
    this.out.write(
      `${this.exportKeyword}${isAbstract && this.withTypes ? 'abstract ' : ''}class ${binding.name} extends `,
    );
    this.expression(base);
    this.out.write(' {');
    this.out.indented(() => members.forEach((member) => this.member(member)));
    this.out.write('}');
  }

  private if(node: Extract<Stmt, { kind: 'if' }>): void {
    const { out } = this;
    out.write('if ');
    this.condition(node.test);
    out.write(' ');
    this.block(node.then);
    if (node.otherwise.length === 0) return;
    out.write(' else ');
    const [first] = node.otherwise;
    if (node.otherwise.length === 1 && first.kind === 'if') {
      out.mark(first.origin);
      this.if(first);
    } else this.block(node.otherwise);
  }

  private forOf({ bindings, items, body }: Extract<Stmt, { kind: 'forOf' }>): void {
    const names = bindings.map(({ name }) => name).join(', ');
    this.out.write(`for (const ${bindings.length > 1 ? `[${names}]` : names} of `);
    this.expression(items);
    this.out.write(') ');
    this.block(body);
  }

  private for({ init, test, step, body }: Extract<Stmt, { kind: 'for' }>): void {
    const { out } = this;
    const start = (): void => {
      if (init?.kind === 'let' || init?.kind === 'const') this.declarator(init);
      else if (init !== undefined) this.expression(init as Exclude<typeof init, Declarator>);
    };
    const head = (isBroken: boolean): void => {
      start();
      for (const part of [test, step]) {
        out.write(part === undefined || isBroken ? ';' : '; ');
        if (part === undefined) continue;
        if (isBroken) out.endLine();
        this.expression(part);
      }
      if (isBroken) out.endLine();
    };
    out.write('for (');
    this.group(
      () => head(false),
      () => this.lines(() => head(true)),
    );
    out.write(') ');
    this.block(body);
  }

  private switch({ subject, cases }: Extract<Stmt, { kind: 'switch' }>): void {
    const { out } = this;
    out.write('switch (');
    this.expression(subject);
    out.write(') {');
    out.indented(() => {
      for (const { test, body } of cases) {
        out.write(test === null ? 'default' : 'case ');
        if (test !== null) this.expression(test, 1);
        out.write(':');
        out.indented(() => this.statements(body));
      }
    });
    out.write('}');
  }

  private statement(node: Stmt): void {
    const { out } = this;
    if ('label' in node && node.label !== undefined && 'cases' in node !== 'body' in node) out.write(`${node.label}: `);
    switch (node.kind) {
      case 'expression':
        this.expression(node.expression);
        return out.write(';');
      case 'let':
      case 'const':
        this.declarator(node);
        return out.write(';');
      case 'var':
        return out.write(`var ${node.bindings.map(({ name }) => name).join(', ')};`);
      case 'return':
      case 'throw':
        out.write(node.value === undefined ? node.kind : `${node.kind} `);
        if (node.value !== undefined) this.expression(node.value);
        return out.write(';');
      case 'if':
        return this.if(node);
      case 'while':
        out.write('while ');
        this.condition(node.test);
        out.write(' ');
        return this.block(node.body);
      case 'doWhile':
        out.write('do ');
        this.block(node.body);
        out.write(' while ');
        this.condition(node.test);
        return out.write(';');
      case 'for':
        return this.for(node);
      case 'forOf':
        return this.forOf(node);
      case 'switch':
        return this.switch(node);
      case 'break':
      case 'continue':
        return out.write(node.label === undefined ? `${node.kind};` : `${node.kind} ${node.label};`);
      case 'try':
        out.write('try ');
        this.block(node.body);
        if (node.handler) {
          out.write(` catch (${node.handler.binding.name}) `);
          this.block(node.handler.body);
        }
        if (node.finalizer) {
          out.write(' finally ');
          this.block(node.finalizer);
        }
        return;
      case 'function':
        out.write(`${this.exportKeyword}function ${node.binding.name}`);
        return this.signature(node.shape);
      case 'class':
        return this.class(node);
    }
  }
}
