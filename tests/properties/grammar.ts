/** Seeded PHP programs, derived from a grammar. In a template, `<name>` stands for a rule and `<id>` for a new number. */

export interface Rule {
  /** Always on offer. The first is the simplest, and is what shrinking tries. */
  plain: string[];
  /** Each program draws on a random part of these, so that programs differ in what the analysis can prove. */
  varied?: string[];
  /** How deep the rule may nest in itself before only `plain` is left. */
  depth?: number;
}

export interface Grammar {
  /** Derivation starts at `program`. */
  rules: Record<string, Rule>;
  /** By name. A program holds only the declarations that it mentions. */
  declarations: Record<string, string>;
}

export interface Derivation {
  rule: string;
  parts: (string | Derivation)[];
}

const PLACEHOLDER = /<([a-z]+)>/;

/** Uniform in [0, 1): a Weyl sequence through an integer hash. */
function randomNumbers(seed: number): () => number {
  let state = Math.imul(seed, 0x2c1b3c6d);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const once = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
    return ((twice ^ (twice >>> 15)) >>> 0) / 2 ** 32;
  };
}

function fill(rule: string, template: string, expand: (name: string) => string | Derivation): Derivation {
  return { rule, parts: template.split(PLACEHOLDER).map((part, index) => (index % 2 ? expand(part) : part)) };
}

export function derive({ rules }: Grammar, seed: number): Derivation {
  const random = randomNumbers(seed);
  const share = 0.1 + random() * 0.4;
  const chosen = new Map(
    Object.entries(rules).map(([name, { varied = [] }]) => [name, varied.filter(() => random() < share)]),
  );
  let lastId = 0;
  const expand = (name: string, ancestors: string[]): Derivation => {
    const { plain, depth = 1 } = rules[name];
    const varied = chosen.get(name) ?? [];
    const mayVary = varied.length > 0 && ancestors.filter((each) => each === name).length < depth;
    const templates = mayVary && random() < 0.6 ? varied : plain;
    return fill(name, templates[Math.floor(random() * templates.length)], (child) =>
      child === 'id' ? String(++lastId) : expand(child, [...ancestors, name]),
    );
  };
  return expand('program', []);
}

export function simplest(grammar: Grammar, rule: string): Derivation {
  return fill(rule, grammar.rules[rule].plain[0], (child) => (child === 'id' ? '0' : simplest(grammar, child)));
}

export function textOf({ parts }: Derivation): string {
  return parts.map((part) => (typeof part === 'string' ? part : textOf(part))).join('');
}

export function programOf({ declarations }: Grammar, derivation: Derivation): string {
  let text = textOf(derivation);
  const missing = new Set(Object.keys(declarations));
  for (let size = -1; size !== missing.size;) {
    size = missing.size;
    for (const name of missing) {
      if (!new RegExp(`(?<![$\\w])${name}\\b`).test(text)) continue;
      text = `${declarations[name]}\n${text}`;
      missing.delete(name);
    }
  }
  return `<?php\n${text.replace(/\n+/g, '\n')}\n`;
}
