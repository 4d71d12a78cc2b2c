/** The classes and functions that the face may speak of, as PHP syntax. Builtin classes are given syntax too. */
import { splitDeclared, type Declared } from '../../runtime/core/classes/meta.js';
import type { BuiltinClassData } from '../builtins/data.js';
import { CompileError, readableText } from '../diagnostics/index.js';
import { parseSource } from '../parse/index.js';
import type { ClassDeclaration, FunctionDeclaration, Statement } from '../parse/syntax.js';
import { builtinData } from '../builtins/table.js';
import type { ProjectFile } from '../project/project.js';

export interface PhpSymbol<Node = ClassDeclaration | FunctionDeclaration> {
  /** In full, as text. */
  name: string;
  shortName: string;
  namespace: string;
  node: Node;
  /** Absent for a builtin. */
  file?: ProjectFile;
}

export type ClassSymbol = PhpSymbol<ClassDeclaration>;

function symbolOf<Node extends { name: string | null }>(node: Node, file?: ProjectFile): PhpSymbol<Node> {
  const name = readableText(node.name ?? '');
  const cut = name.lastIndexOf('\\');
  return { name, shortName: name.slice(cut + 1), namespace: name.slice(0, Math.max(cut, 0)), node, file };
}

/** What a file declares when it is included, if only under a condition. */
function declarationsIn(body: readonly Statement[]): (ClassDeclaration | FunctionDeclaration)[] {
  return body.flatMap((statement) => {
    if (statement.kind === 'if') return declarationsIn([...statement.then, ...statement.otherwise]);
    return statement.kind === 'class' || statement.kind === 'function' ? [statement] : [];
  });
}

function builtinMember(declared: Declared): string {
  const text = splitDeclared(declared)[0]
    .replace(/\bint64\b/g, 'int')
    .replaceAll('&?', '&');
  const start = text.indexOf('function ');
  if (start >= 0)
    return `${
      text
        .slice(0, start)
        .match(/\b(?:private|protected|static)\b/g)
        ?.join(' ') ?? ''
    } ${text.slice(start)} {}`;
  const isShown = text.includes('$') && !/\b(?:private|protected) /.test(text);
  return isShown ? `public ${text.replace(/\b(?:public|virtual) | = .*/g, '')};` : '';
}

function builtinSyntax({ name, meta, parent, interfaces }: BuiltinClassData): ClassDeclaration | undefined {
  const heritage = `${parent ? `extends ${parent}` : ''} ${interfaces.length > 0 ? `implements ${interfaces.join()}` : ''}`;
  const text = `<?php class Stub ${heritage} { ${meta.members?.map(builtinMember).join('\n') ?? ''} }`;
  try {
    const [node] = parseSource(text, name, { phpVersion: '8.5' }).file.body;
    return { ...(node as ClassDeclaration), name, form: /\binterface /.test(meta.declaration) ? 'interface' : 'class' };
  } catch (failure) {
    if (failure instanceof CompileError) return undefined;
    throw failure;
  }
}

export class Symbols {
  /** Without repeats, in the order of the files. */
  readonly declared: PhpSymbol[] = [];
  readonly #classes = new Map<string, ClassSymbol | undefined>();
  readonly #lineages = new Map<ClassSymbol, ClassSymbol[]>();

  constructor(files: readonly ProjectFile[]) {
    const seen = new Set<string>();
    for (const file of [...files].sort((a, b) => Number(b.isExported) - Number(a.isExported))) {
      for (const node of declarationsIn(file.syntax.body)) {
        const symbol = symbolOf(node, file);
        const key = symbol.name.toLowerCase();
        if (seen.has(`${node.kind} ${key}`)) continue;
        seen.add(`${node.kind} ${key}`);
        this.declared.push(symbol);
        if (node.kind === 'class') this.#classes.set(key, symbol as ClassSymbol);
      }
    }
  }

  /** `name` is text. */
  findClass(name: string): ClassSymbol | undefined {
    const key = name.toLowerCase();
    if (!this.#classes.has(key)) {
      const { classes } = builtinData();
      const node = Object.hasOwn(classes, key) ? builtinSyntax(classes[key]) : undefined;
      this.#classes.set(key, node && symbolOf(node));
    }
    return this.#classes.get(key);
  }

  parentOf(symbol: ClassSymbol): ClassSymbol | undefined {
    const parent = symbol.node.parent && this.findClass(readableText(symbol.node.parent.name));
    return parent && parent.node.form === 'class' && !this.lineageOf(parent).includes(symbol) ? parent : undefined;
  }

  /** The class, then its ancestors and interfaces, nearest first. */
  lineageOf(symbol: ClassSymbol): ClassSymbol[] {
    const known = this.#lineages.get(symbol);
    if (known !== undefined) return known;
    const lineage = new Set([symbol]);
    for (const { node } of lineage) {
      for (const { name } of [...(node.parent ? [node.parent] : []), ...node.interfaces]) {
        lineage.add(this.findClass(readableText(name)) ?? symbol);
      }
    }
    this.#lineages.set(symbol, [...lineage]);
    return [...lineage];
  }

  isA(symbol: ClassSymbol, lowerName: string): boolean {
    return this.lineageOf(symbol).some(({ name }) => name.toLowerCase() === lowerName);
  }
}
