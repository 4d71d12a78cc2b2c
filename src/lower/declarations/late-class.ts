/** A class that the runtime puts together when its declaration is reached. */
import type { CodeScope } from '../../analyze/scopes.js';
import type { ClassSymbol } from '../../analyze/symbols.js';
import type { ClassDeclaration, Name, TraitRule } from '../../parse/syntax.js';
import { array, arrow, id, NULL_JS, object, text, TRUE_JS } from '../build.js';
import type { ModuleContext } from '../module-context.js';
import type { Expr } from '../tree.js';
import { classMeta, hookScopes } from './class-meta.js';
import type { Entries } from './details.js';
import { lowerFunction } from './function.js';
import { traitNames } from '../../analyze/trait-members.js';

function ruleMeta(rule: TraitRule): Expr {
  const entries: Entries = [
    ['trait', rule.trait === null ? NULL_JS : text(rule.trait)],
    ['method', text(rule.method)],
  ];
  if (rule.kind === 'insteadof') return object([...entries, ['excluded', array(rule.excluded.map(text))]]);
  if (rule.alias !== null) entries.push(['alias', text(rule.alias)]);
  if (rule.visibility !== null) entries.push(['visibility', text(rule.visibility)]);
  return object(rule.final ? [...entries, ['final', TRUE_JS]] : entries);
}

function ancestorEntries(module: ModuleContext, node: ClassDeclaration): Entries {
  const named = ({ name }: Name): Expr => (module.linker.namedBuiltins.add(name), text(name));
  const entries: Entries = node.parent ? [['extends', named(node.parent)]] : [];
  if (node.interfaces.length > 0) entries.push(['implements', array(node.interfaces.map(named))]);
  if (node.form === 'enum') {
    const implied = node.backingType ? ['UnitEnum', 'BackedEnum'] : ['UnitEnum'];
    entries.push(['interfaces', arrow([], array(implied.map((name) => id(module.helper(name)))))]);
  }
  return [...entries, ...traitEntries(module, node)];
}

export function traitEntries(module: ModuleContext, node: ClassDeclaration): Entries {
  const names = traitNames(node);
  for (const name of names) module.linker.namedBuiltins.add(name);
  const rules = node.members.flatMap((member) => (member.kind === 'traitUse' ? member.rules.map(ruleMeta) : []));
  const entries: Entries = names.length === 0 ? [] : [['traits', array(names.map(text))]];
  return rules.length === 0 ? entries : [...entries, ['traitRules', array(rules)]];
}

function bodiesEntry(module: ModuleContext, type: ClassSymbol): Entries {
  const self = module.local('$self');
  const methods = [...type.methods.values()].flatMap(({ scope }) => scope ?? []);
  const hooks = [...type.properties.values()].flatMap((property) => hookScopes(module, property));
  const bodies = [...methods, ...hooks]
    .filter(({ node, isStatic }) => node?.body && (isStatic || !type.isCopiedOnly))
    .map((scope: CodeScope): [string, Expr] => [
      scope.symbol?.key ?? '',
      { kind: 'function', shape: lowerFunction(module, scope, id(self)), origin: scope.node ?? undefined },
    ]);
  const alias = module.aliasParameters.get(type);
  return bodies.length === 0 ? [] : [['methods', arrow(alias ? [self, alias] : [self], object(bodies, true))]];
}

export function lateClassMeta(module: ModuleContext, type: ClassSymbol): Expr {
  const make = (): Expr =>
    object(
      [
        ...classMeta(module, type, ancestorEntries(module, type.node as ClassDeclaration)),
        ...bodiesEntry(module, type),
      ],
      true,
    );
  return module.hoist(type, `${module.linker.exportName(type)}$meta`, make, [module.helper('LateClassMeta', true)]);
}
