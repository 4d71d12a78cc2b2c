/** The `insteadof` and `as` rules of a class. */
import type { FunctionInfo } from '../../functions/function-info.js';
import { asciiLower } from '../../values/text.js';
import { ClassInfo } from '../class-info.js';
import type { TraitRuleMeta, Visibility } from '../meta.js';
import { refuse, type ClassLookup } from './inspection.js';

/** One way in which a trait's method enters a class. */
export interface MethodImport {
  trait: ClassInfo;
  method: FunctionInfo;
  name: string;
  visibility: Visibility;
  final: boolean;
}

function usedTrait(info: ClassInfo, name: string, lookup: ClassLookup): ClassInfo {
  const trait = info.traits.find((used) => used.isNamed(asciiLower(name)));
  if (trait !== undefined) return trait;
  const other = lookup(name);
  if (!(other instanceof ClassInfo)) refuse(info, `Could not find trait ${name}`);
  if (other.form === 'trait') refuse(info, `Required Trait ${other.label} wasn't added to ${info.label}`);
  refuse(info, `Class ${other.label} is not a trait, Only traits may be used in 'as' and 'insteadof' statements`);
}

function excludedMethods(info: ClassInfo, rules: TraitRuleMeta[], lookup: ClassLookup): Set<string> {
  const exclusions = new Set<string>();
  for (const { trait, method, excluded } of rules) {
    const preferred = usedTrait(info, trait ?? '', lookup);
    if (preferred.method(method) === undefined) {
      refuse(info, `A precedence rule was defined for ${preferred.label}::${method} but this method does not exist`);
    }
    for (const name of excluded ?? []) {
      const loser = usedTrait(info, name, lookup);
      const key = `${loser.name}::${asciiLower(method)}`;
      if (exclusions.has(key)) {
        const reason = `Method of trait ${loser.label} was defined to be excluded multiple times`;
        refuse(info, `Failed to evaluate a trait precedence (${method}). ${reason}`);
      }
      if (loser === preferred) {
        const reason = `The method ${method} is to be used from ${loser.label}, but ${loser.label} is also on the exclude list`;
        refuse(info, `Inconsistent insteadof definition. ${reason}`);
      }
      exclusions.add(key);
    }
  }
  return exclusions;
}

/** The trait whose method an `as` rule means. */
export function aliasedTrait(info: ClassInfo, { trait, method, alias }: TraitRuleMeta, lookup: ClassLookup): ClassInfo {
  if (trait !== null) {
    const named = usedTrait(info, trait, lookup);
    if (named.method(method) !== undefined) return named;
    refuse(info, `An alias was defined for ${named.label}::${method} but this method does not exist`);
  }
  const [first, second] = info.traits.filter((used) => used.method(method));
  if (second !== undefined) {
    const advice = `Use ${first.label}::${method} or ${second.label}::${method} to resolve the ambiguity`;
    const places = `${first.label} and ${second.label}`;
    refuse(info, `An alias was defined for method ${method}(), which exists in both ${places}. ${advice}`);
  }
  if (first !== undefined) return first;
  if (alias) refuse(info, `An alias (${alias}) was defined for method ${method}(), but this method does not exist`);
  refuse(info, `The modifiers of the trait method ${method}() are changed, but this method does not exist. Error`);
}

/** Every method that the traits bring, in PHP's order. */
export function methodImports(info: ClassInfo, rules: TraitRuleMeta[], lookup: ClassLookup): MethodImport[] {
  const isPrecedence = (rule: TraitRuleMeta): boolean => Boolean(rule.excluded?.length);
  const exclusions = excludedMethods(info, rules.filter(isPrecedence), lookup);
  const aliases = rules
    .filter((rule) => !isPrecedence(rule))
    .map((rule) => ({ rule, from: aliasedTrait(info, rule, lookup) }));
  const imports: MethodImport[] = [];
  for (const trait of info.traits) {
    for (const [lowerName, method] of trait.methods) {
      const plain = { trait, method, name: method.name, visibility: method.visibility, final: false };
      let own = plain;
      for (const { rule, from } of aliases) {
        if (from !== trait || asciiLower(rule.method) !== lowerName) continue;
        const changed = { ...plain, visibility: rule.visibility ?? plain.visibility, final: rule.final ?? false };
        if (rule.alias) imports.push({ ...changed, name: rule.alias });
        else own = changed;
      }
      if (!exclusions.has(`${trait.name}::${lowerName}`)) imports.push(own);
    }
  }
  return imports;
}
