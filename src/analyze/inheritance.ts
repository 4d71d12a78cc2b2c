/** Runs the runtime's inheritance checks at compile time, on classes that have declarations and no code. */
import type { ClassInfo } from '../../runtime/core/classes/class-info.js';
import { assembleClass } from '../../runtime/core/classes/inheritance/assembly.js';
import { InheritanceFault, type Finding } from '../../runtime/core/classes/inheritance/inspection.js';
import { inspectClass } from '../../runtime/core/classes/inheritance/verification.js';
import type { Declared, Details, LateClassMeta, TraitRuleMeta } from '../../runtime/core/classes/meta.js';
import { asciiLower } from '../../runtime/core/values/text.js';
import { builtinData } from '../builtins/table.js';
import { createDiagnostic, type Diagnostic } from '../diagnostics/index.js';
import type { Annotated, ClassDeclaration, Located, SourceFile, TraitRule } from '../parse/syntax.js';
import { modifierWords, typeText } from './declarations.js';
import type { Program } from './program.js';
import type { ClassSymbol, FunctionSymbol } from './symbols.js';

function detailsOf(node: (Annotated & Located) | null): Details {
  return node === null ? {} : { line: node.line, attributes: node.attributes.map(({ name }) => ({ name })) };
}

function ruleOf(rule: TraitRule): TraitRuleMeta {
  const { trait, method } = rule;
  if (rule.kind === 'insteadof') return { trait, method, excluded: rule.excluded };
  return { trait, method, alias: rule.alias ?? undefined, visibility: rule.visibility ?? undefined, final: rule.final };
}

function metaOf(program: Program, type: ClassSymbol, node: ClassDeclaration, file: SourceFile): LateClassMeta {
  const declared = ({ info, node: source }: FunctionSymbol): Declared => [info.declaration, detailsOf(source)];
  const properties = [...type.properties.values()].map(({ declaration, node: source }): Declared => {
    const hooks = source?.hooks.map((hook) => declared(program.scopeOf.get(hook)?.symbol as FunctionSymbol));
    return [declaration, { ...detailsOf(source), hooks }];
  });
  const constants = [...type.constants.values()].map(({ declaration }) => declaration);
  const uses = node.members.filter((member) => member.kind === 'traitUse');
  const backing = node.backingType ? `: ${typeText(node.backingType, null)}` : '';
  const implied = node.form === 'enum' ? ['UnitEnum', ...(backing ? ['BackedEnum'] : [])] : [];
  return {
    ...detailsOf(node),
    declaration: [...modifierWords(node.modifiers), node.form, type.name + backing].join(' '),
    unit: () => file,
    members: [...constants, ...properties, ...[...type.methods.values()].map(declared)],
    extends: node.parent?.name,
    implements: [...node.interfaces.map(({ name }) => name), ...implied],
    traits: uses.flatMap(({ traits }) => traits.map(({ name }) => name)),
    traitRules: uses.flatMap(({ rules }) => rules.map(ruleOf)),
  };
}

class Hierarchy {
  /** `undefined` for a class that cannot be put together from what is known, or not yet. */
  private readonly infos = new Map<ClassSymbol, ClassInfo | undefined>();
  private readonly faults = new Map<ClassSymbol, Finding>();

  constructor(private readonly program: Program) {}

  /** Only a name with one declaration means a class for certain. */
  private readonly lookUp = (name: string): ClassInfo | undefined => {
    const own = this.program.classes.get(asciiLower(name));
    const type = this.program.builtinClass(name) ?? (own?.length === 1 ? own[0] : undefined);
    return type && this.infoOf(type);
  };

  private infoOf(type: ClassSymbol): ClassInfo | undefined {
    if (!this.infos.has(type)) this.infos.set(type, undefined).set(type, this.assemble(type));
    return this.infos.get(type);
  }

  private metaOf(type: ClassSymbol): LateClassMeta {
    if (type.node !== null && type.file !== null) return metaOf(this.program, type, type.node, type.file);
    const { meta, parent, interfaces } = builtinData().classes[asciiLower(type.name)];
    return { ...meta, extends: parent ?? undefined, implements: interfaces };
  }

  private assemble(type: ClassSymbol): ClassInfo | undefined {
    const meta = this.metaOf(type);
    const parent = meta.extends === undefined ? null : this.lookUp(meta.extends);
    const [traits, interfaces] = [meta.traits, meta.implements].map((names) => names?.map(this.lookUp) ?? []);
    if (parent === undefined || !traits.every((trait): trait is ClassInfo => trait?.form === 'trait')) return undefined;
    if (!interfaces.every((contract) => contract !== undefined)) return undefined;
    try {
      return assembleClass(meta, { parent, traits, interfaces }, this.lookUp);
    } catch (thrown) {
      if (!(thrown instanceof InheritanceFault)) throw thrown;
      this.faults.set(type, thrown);
      return undefined;
    }
  }

  findings(type: ClassSymbol): Finding[] {
    const info = this.infoOf(type);
    if (info !== undefined) return inspectClass(info, this.lookUp).findings;
    const fault = this.faults.get(type);
    return fault === undefined ? [] : [fault];
  }
}

/** A class that is declared on a condition is checked when it is. */
function isChecked(program: Program, node: ClassDeclaration, { file, isNative }: ClassSymbol): boolean {
  return file !== null && (isNative || program.mains.get(file)?.body.includes(node) === true);
}

/** All that decides whether `checkInheritance` finds anything. Positions only say where. */
export function inheritanceOutline(program: Program): string {
  const classes = [...program.classOf].map(([node, type]) => [
    isChecked(program, node, type),
    type.file && metaOf(program, type, node, type.file),
  ]);
  return JSON.stringify(classes).replace(/"line":\d+/g, '');
}

/** What PHP would report as it links the classes. */
export function checkInheritance(program: Program): Diagnostic[] {
  // The older versions had other rules, and their classes are all checked at run time.
  if (program.isLegacy) return [];
  const hierarchy = new Hierarchy(program);
  return [...program.classOf].flatMap(([node, type]) => {
    const { file } = type;
    if (file === null || !isChecked(program, node, type)) return [];
    return hierarchy.findings(type).map((finding) => {
      const { message, position } = finding;
      const isHere = position.file === file.path;
      const place = (isHere && [node, ...node.members].find(({ line }) => line === position.line)) || node;
      const code = finding instanceof InheritanceFault ? 'inheritance' : 'doubtful-inheritance';
      return createDiagnostic(code, place, file.path, message);
    });
  });
}
