/** Finds every scope, class, function and constant in a file. */
import { constantKey } from '../../runtime/core/program/constants.js';
import { asciiLower } from '../../runtime/core/values/text.js';
import { printedName } from '../../runtime/core/values/type-names.js';
import type {
  Annotated,
  Call,
  ClassConstant,
  ClassDeclaration,
  EnumCase,
  Method,
  Property,
  Expression,
  FunctionLike,
  Hook,
  SourceFile,
  Statement,
  SyntaxNode,
} from '../parse/syntax.js';
import { forEachChild, walk } from '../parse/walk.js';
import { describeAssertion } from './assertions.js';
import { landmarksOfFunction } from './landmarks.js';
import { addUserMembers, userFunction, addMember } from './members.js';
import { append, type Program } from './program.js';
import { CodeScope, type ScopeKind } from './scopes.js';
import { ClassSymbol, type FunctionSymbol, type PropertySymbol } from './symbols.js';

/** The name by which `__METHOD__` and the names of closures know a scope. */
export function scopeName({ symbol, kind, lexicalClass, hookedProperty, writtenAs }: CodeScope): string {
  if (symbol === null) return '';
  if (writtenAs !== null) return `${writtenAs.trait.name}::${writtenAs.name}`;
  if (kind === 'hook') return `${lexicalClass?.name}::$${hookedProperty}::${symbol.info.name}`;
  return kind === 'method' ? `${lexicalClass?.name}::${symbol.info.name}` : symbol.info.name;
}

type MagicNames = Record<string, string | undefined>;

/** The magic constants that depend on the function. */
export function functionMagicNames(scope: CodeScope): MagicNames {
  const name = scope.writtenAs?.name ?? scope.symbol?.info.name ?? '';
  return {
    __FUNCTION__: scope.kind === 'hook' ? `$${scope.hookedProperty}::${name}` : name,
    __METHOD__: scopeName(scope),
    __PROPERTY__: scope.hookedProperty ?? '',
  };
}

/** Visits the code of one scope: not the functions and classes inside it, though their nodes are visited. */
export function walkScope(scope: CodeScope, visit: (node: SyntaxNode) => boolean | void): void {
  walk(scope.kind === 'initializers' ? scope.expressions : scope.body, (node) => {
    return visit(node) !== false && node.kind !== 'closure' && node.kind !== 'function' && node.kind !== 'class';
  });
}

function usesThis(node: FunctionLike): boolean {
  let found = false;
  walk(node.body ?? [], (child) => {
    found ||= child.kind === 'variable' && child.name === 'this';
    return child.kind !== 'class' && child.kind !== 'function' && child.kind !== 'closure';
  });
  return found;
}

class Collector {
  private anonymousCount = 0;
  private readonly topLevel: Set<Statement>;

  constructor(
    private readonly program: Program,
    private readonly file: SourceFile,
    private readonly writtenAs: CodeScope['writtenAs'] = null,
  ) {
    this.topLevel = new Set(file.body);
  }

  addFile(): void {
    const { program, file } = this;
    const main = this.addScope('main', null, null, null);
    program.mains.set(file, main);
    program.fileInitializers.set(file, this.addScope('initializers', null, null, null));
    for (const node of file.body) this.visit(node, main);
  }

  addCopy(type: ClassSymbol, member: Method | Property | ClassConstant): void {
    const { program } = this;
    type.copies.push(member);
    addMember(type, type.node as ClassDeclaration, member);
    if (member.kind === 'method') return this.addMethod(type, asciiLower(member.name));
    if (member.kind === 'propertyDeclaration')
      append(program.propertiesNamed, member.name, type.properties.get(member.name) as PropertySymbol);
    this.addValueMember(type, member);
  }

  private addMethod(type: ClassSymbol, lowerName: string): void {
    const method = type.methods.get(lowerName) as FunctionSymbol;
    append(this.program.methodsNamed, lowerName, method);
    if (method.node !== null) this.addFunction('method', method, type, null);
  }

  private addValueMember(type: ClassSymbol, member: Property | ClassConstant | EnumCase): void {
    const names = member.kind === 'propertyDeclaration' ? { __PROPERTY__: member.name } : {};
    this.addAttributes(member, type, names);
    this.addInitializer(member.kind === 'propertyDeclaration' ? member.default : member.value, type, names);
    if (member.kind === 'propertyDeclaration') this.addHooks(member.hooks, member.name, type);
  }

  private addScope(
    kind: ScopeKind,
    node: FunctionLike | null,
    type: ClassSymbol | null,
    parent: CodeScope | null,
  ): CodeScope {
    const scope = new CodeScope(kind, this.file, node, type, parent);
    this.program.scopes.push(scope);
    if (node !== null) this.program.scopeOf.set(node, scope);
    return scope;
  }

  private visit(node: SyntaxNode, scope: CodeScope): void {
    if (node.kind === 'class') return this.addClass(node);
    if (node.kind === 'function') {
      const symbol = userFunction(node, node.name, [], null);
      symbol.isNative = this.topLevel.has(node);
      append(this.program.functions, asciiLower(node.name), symbol);
      return void this.addFunction('function', symbol, null, null);
    }
    if (node.kind === 'closure') {
      const outer =
        scope.symbol === null ? this.file.path : printedName(scopeName(scope)) + (scope.kind === 'closure' ? '' : '()');
      const words = [...(node.static ? ['static'] : []), ...(usesThis(node) ? ['bound'] : [])];
      const symbol = userFunction(node, `{closure:${outer}:${node.line}}`, words, scope.lexicalClass);
      return void this.addFunction('closure', symbol, scope.lexicalClass, scope);
    }
    if (node.kind === 'const') {
      this.addConstant(node.name, node.attributes.length === 0 ? node.value : null, node, scope);
      this.addAttributes(node, null);
      return this.visit(node.value, scope);
    }
    const call = node.kind === 'expression' && node.expression.kind === 'call' ? node.expression : node;
    if (call.kind === 'call') this.noteCall(call, node, scope);
    forEachChild(call, (child) => this.visit(child, scope));
  }

  /** `at` is the statement, if the call is all of it. */
  private noteCall(call: Call, at: SyntaxNode, scope: CodeScope): void {
    describeAssertion(call, this.file);
    if (call.callee.kind !== 'name' || asciiLower(call.callee.fallback ?? call.callee.name) !== 'define') return;
    const [name, value] = call.args ?? [];
    if (name?.value.kind === 'string' && value) this.addConstant(name.value.value, value.value, at, scope);
  }

  private addConstant(name: string, value: Expression | null, at: SyntaxNode, scope: CodeScope): void {
    const isCertain = value !== null && this.topLevel.has(at as Statement);
    append(this.program.constants, constantKey(name), isCertain ? { name, value, scope, start: at.start } : null);
  }

  /** `names` gives the magic constants that mean what the expression belongs to, and not its class. */
  private addInitializer(expression: Expression | null, type: ClassSymbol | null, names: MagicNames = {}): void {
    if (expression === null) return;
    walk([expression], (node) => {
      if (node.kind === 'magic' && node.name in names) this.program.folded.set(node, names[node.name]);
      return node.kind !== 'closure';
    });
    const scope = type?.initializers ?? (this.program.fileInitializers.get(this.file) as CodeScope);
    scope.expressions.push(expression);
    this.visit(expression, scope);
  }

  private addAttributes({ attributes }: Annotated, type: ClassSymbol | null, names?: MagicNames): void {
    for (const { name, args } of attributes) {
      this.program.facts.attributes.add(asciiLower(name));
      for (const { value } of args) this.addInitializer(value, type, names);
    }
  }

  private addFunction(
    kind: ScopeKind,
    symbol: FunctionSymbol,
    type: ClassSymbol | null,
    parent: CodeScope | null,
    property: string | null = null,
  ): void {
    const node = symbol.node as FunctionLike;
    const scope = this.addScope(kind, node, type, parent);
    scope.symbol = symbol;
    scope.hookedProperty = property;
    if (kind === 'method') scope.writtenAs = this.writtenAs;
    symbol.scope = scope;
    const names = functionMagicNames(scope);
    this.addAttributes(node, type, names);
    for (const parameter of node.parameters) {
      this.addAttributes(parameter, type, names);
      this.addInitializer(parameter.default, type, names);
      if (type !== null) this.addHooks(parameter.hooks, parameter.name, type);
    }
    for (const each of node.body ? landmarksOfFunction(node.body).nodes : []) {
      if (each.kind === 'call') this.noteCall(each, each, scope);
      else if (each.kind === 'closure' || each.kind === 'function' || each.kind === 'class') this.visit(each, scope);
    }
  }

  private addHooks(hooks: Hook[], property: string, type: ClassSymbol): void {
    for (const hook of hooks) {
      const words = [...(hook.final ? ['final'] : []), ...(hook.body === null ? ['abstract'] : [])];
      const { node } = type.properties.get(property) ?? {};
      const typed = hook.name === 'get' ? { ...hook, returnType: node?.type ?? null } : hook;
      const described = userFunction(typed, hook.name, words, type);
      const symbol = Object.assign(described, { node: hook, key: `${property}$${hook.name}` });
      this.program.facts.hookedProperties.add(property);
      this.addFunction('hook', symbol, type, null, property);
    }
  }

  private addClass(node: ClassDeclaration): void {
    const { program, file } = this;
    const stem = node.parent?.name ?? node.interfaces[0]?.name ?? 'class';
    const name = node.name ?? `${stem}@anonymous\0${file.path}:${node.line}$${(this.anonymousCount++).toString(16)}`;
    const type = new ClassSymbol(
      name,
      node.form,
      node.modifiers.abstract,
      node.modifiers.final || node.form === 'enum',
      node,
      file,
    );
    // Until the hierarchy is known, this says only that it could be.
    type.isNative = node.name === null || this.topLevel.has(node);
    type.initializers = this.addScope('initializers', null, type, null);
    program.classOf.set(node, type);
    append(program.classes, asciiLower(name), type);
    addUserMembers(type, node);
    this.addAttributes(node, type);
    for (const property of type.properties.values()) append(program.propertiesNamed, property.name, property);
    for (const lowerName of type.methods.keys()) this.addMethod(type, lowerName);
    for (const member of node.members) {
      for (const rule of member.kind === 'traitUse' ? member.rules : []) {
        if (rule.kind === 'alias' && rule.alias !== null) program.facts.traitAliases.add(asciiLower(rule.alias));
      }
      if (member.kind !== 'method' && member.kind !== 'traitUse') this.addValueMember(type, member);
    }
  }
}

export function collect(program: Program, file: SourceFile): void {
  new Collector(program, file).addFile();
  const isDeclaration = ({ kind }: Statement): boolean => kind === 'class' || kind === 'function';
  if (file.body.every(isDeclaration)) program.pureFiles.add(file);
}

/** Adds a member that has been copied from a trait. */
export function collectCopy(
  program: Program,
  type: ClassSymbol,
  member: Method | Property | ClassConstant,
  writtenAs: NonNullable<CodeScope['writtenAs']>,
): void {
  new Collector(program, writtenAs.trait.file as SourceFile, writtenAs).addCopy(type, member);
}
