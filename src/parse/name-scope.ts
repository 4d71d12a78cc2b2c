import type { Reader } from './reader.js';
import type { Token } from './scanner/tokens.js';
import { isRelativeClassName, isReservedClassName, lowerCase, shortName } from './spelling.js';
import type { Located } from './syntax.js';

export type SymbolKind = 'class' | 'function' | 'const';

function nameOf(token: Token): string {
  return token.type === 'identifier' ? token.text : token.text.replace(/[ \t]/g, '');
}

function keyOf(kind: SymbolKind, name: string): string {
  const short = shortName(name);
  return `${kind} ${lowerCase(name.slice(0, -short.length))}${kind === 'const' ? short : lowerCase(short)}`;
}

/** The current namespace and its imports. */
export class NameScope {
  namespace = '';
  private readonly imports = new Map<string, string>();
  private readonly declared = new Set<string>();

  constructor(private readonly reader: Reader) {}

  enterNamespace(name: string): void {
    this.namespace = name;
    this.imports.clear();
    this.declared.clear();
  }

  qualify(name: string): string {
    return this.namespace ? `${this.namespace}\\${name}` : name;
  }

  imported(kind: SymbolKind, alias: string): string | undefined {
    return this.imports.get(keyOf(kind, alias));
  }

  addImport(kind: SymbolKind, name: string, explicitAlias: string | null, at: Located): void {
    const alias = explicitAlias ?? shortName(name);
    const local = keyOf(kind, this.qualify(alias));
    if (!explicitAlias && alias === name && !this.namespace) this.reader.defer('useless-import', at, name);
    if (kind === 'class' && isReservedClassName(alias, this.reader.phpVersion)) {
      this.reader.defer('import-special-name', at, name, alias);
    } else if (
      this.imported(kind, alias) ||
      (this.declared.has(local) && lowerCase(local) !== lowerCase(keyOf(kind, name)))
    ) {
      this.reader.defer('import-conflict', at, kind === 'class' ? '' : ` ${kind}`, name, alias);
    }
    this.imports.set(keyOf(kind, alias), name);
  }

  /** Records a declaration and gives its full name. */
  declare(kind: SymbolKind, short: string, at: Located): string {
    const name = this.qualify(short);
    const imported = this.imported(kind, short);
    if (imported && keyOf(kind, imported) !== keyOf(kind, name)) {
      if (kind === 'const') this.reader.defer('constant-declared-as-import', at, name);
      else this.reader.defer('declared-as-import', at, kind === 'class' ? `class ${name}` : `function ${name}()`);
    }
    this.declared.add(keyOf(kind, name));
    return name;
  }

  resolveClass(token: Token): string {
    const written = nameOf(token);
    if (token.type === 'identifier' || token.type === 'static') {
      const lower = lowerCase(written);
      return isRelativeClassName(lower) ? lower : (this.imported('class', written) ?? this.qualify(written));
    }
    const last = lowerCase(written.slice(written.indexOf('\\') + 1));
    if (token.type === 'relative' && isRelativeClassName(last)) return last;
    if (token.type === 'absolute' && isRelativeClassName(last)) this.reader.defer('invalid-class-name', token, written);
    return this.resolveCompound(token);
  }

  resolveValue(kind: 'function' | 'const', token: Token): { name: string; fallback: string | null } {
    if (token.text.includes('\\')) return { name: this.resolveCompound(token), fallback: null };
    const imported = this.imported(kind, token.text);
    if (imported) return { name: imported, fallback: null };
    return { name: this.qualify(token.text), fallback: this.namespace ? token.text : null };
  }

  private resolveCompound(token: Token): string {
    const written = nameOf(token);
    const split = written.indexOf('\\');
    if (token.type === 'absolute') return written.slice(1);
    if (token.type === 'relative') return this.qualify(written.slice(split + 1));
    const imported = this.imported('class', written.slice(0, split));
    return imported ? imported + written.slice(split) : this.qualify(written);
  }
}
