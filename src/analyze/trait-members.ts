/** Works out what a class takes from its traits, where that is plain. The runtime composes the rest, and reports faults. */
import { asciiLower } from '../../runtime/core/values/text.js';
import type { ClassDeclaration, Member, Method, TraitRule } from '../parse/syntax.js';
import { walk } from '../parse/walk.js';
import type { Program } from './program.js';
import type { ClassSymbol } from './symbols.js';

export interface TraitMember {
  /** With the name and modifiers that it is to have. */
  member: Exclude<Member, { kind: 'traitUse' | 'case' }>;
  /** The trait that it is written in, and its name there. */
  trait: ClassSymbol;
  writtenName: string;
}

export function traitNames({ members }: ClassDeclaration): string[] {
  return members.flatMap((member) => (member.kind === 'traitUse' ? member.traits.map(({ name }) => name) : []));
}

/** The trait that a name certainly means. */
export function traitNamed(program: Program, name: string): ClassSymbol | undefined {
  const [trait, another] = program.classes.get(asciiLower(name)) ?? [];
  return trait?.form === 'trait' && !another && trait.file?.body.includes(trait.node as ClassDeclaration)
    ? trait
    : undefined;
}

/** Whether a second copy of the member would mean just what the first does. */
export function canBeCopied(member: Member): boolean {
  let isPlain = true;
  walk([member], (node) => {
    isPlain &&= !['class', 'function', 'hook'].includes(node.kind) && !(node.kind === 'parameter' && node.promotion);
  });
  return isPlain;
}

function memberKey({ kind, name }: TraitMember['member']): string {
  return kind === 'method' ? `${asciiLower(name)}()` : kind === 'propertyDeclaration' ? `$${name}` : name;
}

export function isAbstract({ member }: TraitMember): boolean {
  return member.kind === 'method' && member.body === null;
}

/** Everything that a trait offers, in PHP's order. */
function offeredBy(program: Program, trait: ClassSymbol, path: ClassSymbol[]): TraitMember[] | undefined {
  const node = trait.node as ClassDeclaration;
  if (path.includes(trait) || node.attributes.length > 0 || !node.members.every(canBeCopied)) return undefined;
  const own = node.members.flatMap((member) =>
    member.kind === 'traitUse' || member.kind === 'case' ? [] : { member, trait, writtenName: member.name },
  );
  const imported = traitMembers(program, trait, [...path, trait]);
  return imported && [...own, ...imported];
}

function withRules(offers: Map<ClassSymbol, TraitMember[]>, rules: TraitRule[]): TraitMember[] | undefined {
  const isNamed = (trait: ClassSymbol, name: string): boolean => asciiLower(trait.name) === asciiLower(name);
  const isMeant = ({ member }: TraitMember, rule: TraitRule): boolean =>
    member.kind === 'method' && asciiLower(member.name) === asciiLower(rule.method);
  const subjects = new Map<TraitRule, TraitMember>();
  for (const rule of rules) {
    const traits = [...offers].filter(([trait]) => rule.trait === null || isNamed(trait, rule.trait));
    const [subject, another] = traits.flatMap(([, offered]) => offered.filter((each) => isMeant(each, rule)));
    const others = [...offers.keys()].filter((trait) => trait !== traits[0]?.[0]);
    const isSound =
      rule.kind === 'alias'
        ? !rule.final
        : rule.excluded.every((name) => others.some((trait) => isNamed(trait, name))) &&
          !rules.some((other) => other !== rule && other.kind === rule.kind && subject && isMeant(subject, other));
    if (subject === undefined || another !== undefined || !isSound) return undefined;
    subjects.set(rule, subject);
  }
  return [...offers].flatMap(([trait, offered]) =>
    offered.flatMap((each) => {
      const taken: TraitMember[] = [];
      let own: TraitMember[] = [each];
      for (const rule of rules) {
        if (rule.kind === 'insteadof' || subjects.get(rule) !== each) continue;
        const { modifiers, name } = each.member as Method;
        const visibility = rule.visibility ?? modifiers.visibility;
        const changed = {
          ...each,
          member: { ...each.member, name: rule.alias ?? name, modifiers: { ...modifiers, visibility } },
        };
        if (rule.alias === null) own = [changed];
        else taken.push(changed);
      }
      const isExcluded = rules.some(
        (rule) =>
          rule.kind === 'insteadof' && isMeant(each, rule) && rule.excluded.some((name) => isNamed(trait, name)),
      );
      return isExcluded ? taken : [...taken, ...own];
    }),
  );
}

/** The members that `user` does not have itself, or `undefined` if the runtime must decide. */
export function traitMembers(program: Program, user: ClassSymbol, path: ClassSymbol[] = []): TraitMember[] | undefined {
  const node = user.node as ClassDeclaration;
  const offers = new Map<ClassSymbol, TraitMember[]>();
  for (const name of traitNames(node)) {
    const trait = traitNamed(program, name);
    const offered = trait && offeredBy(program, trait, path);
    if (trait === undefined || offered === undefined) return undefined;
    offers.set(trait, offered);
  }
  const all = withRules(
    offers,
    node.members.flatMap((member) => (member.kind === 'traitUse' ? member.rules : [])),
  );
  if (all === undefined) return undefined;
  const own = new Set([
    ...[...user.methods.keys()].map((name) => `${name}()`),
    ...[...user.properties.keys()].map((name) => `$${name}`),
    ...user.constants.keys(),
  ]);
  const taken = new Map<string, TraitMember>();
  for (const each of [...all.filter((one) => !isAbstract(one)), ...all.filter(isAbstract)]) {
    const { member } = each;
    const key = memberKey(member);
    const earlier = taken.get(key);
    // `run` checks signatures as it composes. The others have checked them at compile time.
    if (isAbstract(each) && program.options.compilesLate) return undefined;
    if (member.kind === 'method' && (own.has(key) || (earlier && isAbstract(each)))) continue;
    if (earlier?.member === member) continue;
    if (
      earlier ||
      own.has(key) ||
      (member.kind === 'propertyDeclaration' && (node.modifiers.readonly || node.form === 'enum'))
    )
      return undefined;
    taken.set(key, each);
  }
  return [...taken.values()];
}
