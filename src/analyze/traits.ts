/** Copies the members of traits into the classes that use them, as PHP does, so that those can be JavaScript classes. */
import { asciiLower } from '../../runtime/core/values/text.js';
import type { ClassDeclaration, SourceFile, TraitCopy } from '../parse/syntax.js';
import { walk } from '../parse/walk.js';
import { collectCopy } from './collection.js';
import { fold } from './folding.js';
import type { Program } from './program.js';
import type { CodeScope } from './scopes.js';
import type { ClassSymbol } from './symbols.js';
import { isAbstract, traitMembers, traitNamed, traitNames, canBeCopied } from './trait-members.js';

function copyOf<T>(syntax: T, copy: TraitCopy): T {
  if (typeof syntax !== 'object' || syntax === null) return syntax;
  if (Array.isArray(syntax)) return syntax.map((item) => copyOf(item, copy)) as T;
  const fields = Object.fromEntries(Object.entries(syntax).map(([field, value]) => [field, copyOf(value, copy)]));
  return ('kind' in syntax ? { ...fields, copy } : fields) as T;
}

function allTraits(program: Program, { node }: ClassSymbol, found = new Set<ClassSymbol>()): Set<ClassSymbol> {
  for (const name of node === null ? [] : traitNames(node)) {
    for (const trait of program.classes.get(asciiLower(name)) ?? [])
      if (!found.has(trait)) allTraits(program, trait, found.add(trait));
  }
  return found;
}

/** Says whether it could. */
export function copyTraits(program: Program, type: ClassSymbol, parent: ClassSymbol | null): boolean {
  const members = traitMembers(program, type);
  for (const each of members ?? []) {
    const { trait, writtenName } = each;
    if (isAbstract(each) && parent?.method(asciiLower(each.member.name))) continue;
    const member = copyOf(each.member, { file: trait.file as SourceFile, owner: type.name });
    walk([member], (node) => {
      if (node.kind === 'magic' && /^__(?:FILE|DIR|TRAIT)__$/.test(node.name))
        program.folded.set(node, fold(program, trait.initializers as CodeScope, node));
    });
    collectCopy(program, type, member, { trait, name: writtenName });
  }
  // Loading the class loads its traits.
  if ([...allTraits(program, type)].some(({ file }) => file !== null && !program.pureFiles.has(file)))
    program.pureFiles.delete(type.file as SourceFile);
  return members !== undefined;
}

/** Forgets the instance members of each trait that only copies are made of, since nothing can reach those. */
export function dropCopiedTraits(program: Program): void {
  if (program.facts.isOpen || program.isLegacy) return;
  const types = [...program.classOf.values()];
  const composed = types.filter(({ isNative, form }) => !isNative && form !== 'trait');
  const named = composed.flatMap((type) => [type, ...allTraits(program, type)]);
  if (named.some(({ node }) => traitNames(node as ClassDeclaration).some((name) => !traitNamed(program, name)))) return;
  const needed = new Set(named);
  const isDropped = (owner: ClassSymbol | null, isStatic: boolean): boolean =>
    owner?.isCopiedOnly === true && !isStatic;
  for (const type of types)
    type.isCopiedOnly = type.form === 'trait' && !needed.has(type) && type.node?.members.every(canBeCopied) === true;
  for (const [name, all] of program.methodsNamed)
    program.methodsNamed.set(
      name,
      all.filter(({ owner, info }) => !isDropped(owner, info.isStatic)),
    );
  for (const [name, all] of program.propertiesNamed)
    program.propertiesNamed.set(
      name,
      all.filter(({ owner, isStatic }) => !isDropped(owner, isStatic)),
    );
  const isGone = ({ kind, parent, lexicalClass, isStatic }: CodeScope): boolean =>
    parent === null ? kind === 'method' && isDropped(lexicalClass, isStatic) : isGone(parent);
  const kept = program.scopes.filter((scope) => !isGone(scope));
  program.scopes.length = 0;
  for (const scope of kept) program.scopes.push(scope);
}
