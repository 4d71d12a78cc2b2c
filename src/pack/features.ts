/** Decides the flags of `runtime/core/program/features.ts` for a program. When in doubt, a flag stays set. */
import { splitDeclared } from '../../runtime/core/classes/meta.js';
import * as flags from '../../runtime/core/program/features.js';
import { asciiLower } from '../../runtime/core/values/text.js';
import type { Program } from '../analyze/program.js';
import { hasEagerDefault } from '../analyze/properties.js';
import type { ClassSymbol } from '../analyze/symbols.js';
import { mayHoldObject } from '../analyze/types.js';
import { calledName } from '../analyze/variables.js';
import { builtinData } from '../builtins/table.js';
import type { Call, Modifiers, SyntaxNode } from '../parse/syntax.js';
import { walk } from '../parse/walk.js';
import { isBuiltin } from '../project/builtin-names.js';
import { globalFiles, type Compilation } from '../project/compilation.js';

export type Feature = keyof typeof flags;
export type Features = ReadonlySet<Feature | false>;

export const FEATURES_MODULE = 'runtime/core/program/features.js';

/** Encodings are always named, and speed is a choice. */
const JUDGED_APART: Feature[] = ['usesEncodings', 'usesCharsets', 'favorsSpeed'];
/** What is assumed of code that is too open to judge. */
const FEATURES = (Object.keys(flags) as Feature[]).filter((feature) => !JUDGED_APART.includes(feature));

const OBJECTS: Feature[] = ['usesMagic', 'usesPublicProperties', 'usesCycles'];
const SCALAR = /^(?:\??(?:int|int64|float|string|bool|true|false|null|void|never)(?:\||$))+$/;
const PLAIN_INTERFACE = /^(?:stringable|countable|jsonserializable|throwable|arrayaccess)$/;

function ofBuiltinClass(name: string): Feature[] {
  const key = asciiLower(name);
  const data = builtinData().classes[key];
  if (PLAIN_INTERFACE.test(key)) return ['usesInterfaces'];
  if (data === undefined || key === 'exception' || key === 'error') return [];
  if (/^(?:traversable|iterator|iteratoraggregate)$/.test(key)) return ['usesIterators', 'usesInterfaces'];
  return data.parent !== null && data.meta.members === undefined ? ofBuiltinClass(data.parent) : FEATURES;
}

function ofBuiltinFunction(name: string): Feature[] {
  const data = builtinData().functions[asciiLower(name)];
  if (data === undefined) return [];
  const [declaration, { deprecated }] = splitDeclared(data.declared);
  const result = /\): (\S+)$/.exec(declaration)?.[1] ?? 'mixed';
  const givesClass = !SCALAR.test(result.replace(/\b(?:array|mixed)\b/g, 'null'));
  // A function that is `scoped`, `reflective` or the like has a word before its name.
  if (/^[a-z]+ |call|handler|stream|^f[a-z]*open|\bob_/i.test(declaration) || givesClass || deprecated) return FEATURES;
  return [...(declaration.includes('&') ? (['usesReferences'] as const) : []), ...(result === 'mixed' ? OBJECTS : [])];
}

function ofClass(program: Program, type: ClassSymbol): (Feature | false)[] {
  const properties = [...type.properties.values()];
  const isIntricate = !type.isNative || type.form === 'enum';
  return [
    (!type.isNative || properties.some(({ type }) => type !== null)) && 'usesTypedProperties',
    properties.some(({ type, content }) => !SCALAR.test(type?.text ?? '') && mayHoldObject(content.type)) &&
      'usesCycles',
    (isIntricate || properties.some(({ isReadonly, isAsymmetric }) => isReadonly || isAsymmetric)) && 'usesReadonly',
    (isIntricate || type.constants.size > 0 || properties.some((each) => !hasEagerDefault(program, each))) &&
      'usesInitializers',
  ];
}

function ofProperty(modifiers: Modifiers): (Feature | false)[] {
  const isPublic = (modifiers.visibility ?? 'public') === 'public';
  return [modifiers.static ? 'usesStatics' : isPublic && 'usesPublicProperties'];
}

function ofNode(node: SyntaxNode): (Feature | false)[] {
  if ('args' in node && node.args === null) return FEATURES;
  const byRef = ('byRef' in node && node.byRef) || ('returnsRef' in node && node.returnsRef);
  const common: (Feature | false)[] = byRef ? ['usesReferences', 'usesCycles'] : [];
  switch (node.kind) {
    case 'closure':
    case 'eval':
      return FEATURES;
    case 'binary':
      return node.operator === '|>' ? FEATURES : [];
    case 'call':
      return node.callee.kind === 'name' ? ofBuiltinFunction(node.callee.fallback ?? node.callee.name) : FEATURES;
    case 'methodCall':
    case 'staticCall':
      // `$this` is never a closure.
      if (node.kind === 'methodCall' && node.object.kind === 'variable' && node.object.name === 'this') return [];
      return typeof node.name !== 'string' || /^(?:__invoke|call|bindto)$/i.test(node.name) ? FEATURES : [];
    case 'new':
      if (node.class.kind === 'name') return [node.class.name === 'static' && 'usesLateNew'];
      return node.class.kind === 'class' ? [] : FEATURES;
    case 'classConstant':
    case 'staticProperty':
      return [(node.class.kind !== 'name' || node.class.name === 'static') && 'usesLateValues'];
    case 'clone':
      return ['usesClone'];
    case 'name':
      return ofBuiltinClass(node.name);
    case 'namedType':
      if (node.name === 'callable') return FEATURES;
      return node.name === 'object'
        ? OBJECTS
        : node.name === 'iterable'
          ? ['usesIterators', 'usesInterfaces']
          : ofBuiltinClass(node.name);
    case 'cast':
      return node.type === 'object' ? OBJECTS : [];
    case 'yield':
    case 'yieldFrom':
      return ['usesIterators', 'usesCycles'];
    case 'class':
      return node.form === 'enum'
        ? ['usesEnums', 'usesConstants', 'usesStaticMethods', 'usesPublicProperties']
        : [node.form === 'interface' && 'usesInterfaces', node.form === 'trait' && 'usesTraits'];
    case 'constantDeclaration':
      return ['usesConstants'];
    case 'method':
      return [
        ...common,
        (node.modifiers.static || node.name.toLowerCase() === '__callstatic') && 'usesStaticMethods',
        /^__destruct$/i.test(node.name) &&
          (node.modifiers.visibility ?? 'public') !== 'public' &&
          'usesHiddenDestructors',
        ...(/^__(?:[gs]et|isset|unset|call)/i.test(node.name) ? OBJECTS : []),
      ];
    case 'propertyDeclaration':
      return ofProperty(node.modifiers);
    case 'parameter':
      return [...common, ...(node.promotion ? ofProperty(node.promotion) : [])];
    case 'alias':
      return ['usesHiddenDestructors'];
    case 'hook':
      return [...common, 'usesHooks'];
    case 'attribute':
      return ['usesAttributes', 'usesNamedArguments', ...OBJECTS];
    case 'argument':
      return [(node.name !== null || node.spread) && 'usesNamedArguments'];
    case 'assignRef':
    case 'global':
    case 'static':
      return ['usesReferences', 'usesCycles'];
    default:
      return common;
  }
}

/** The functions that take an encoding, and those that change a default one. */
const ENCODING_FUNCTION = /^(?:mb_|iconv|ini_(?:set|alter)$|stream_filter_)/i;
/** Of those, the ones that use no encoding but their `$encoding`. */
const PLAIN_TEXT_FUNCTION =
  /^mb_(?:str(?:len|pos|rpos|width|tolower|toupper|_split)|substr(?:_count)?|internal_encoding)$/i;

const HTML_FUNCTION = /^(?:htmlspecialchars|htmlentities|html_entity_decode|get_html_translation_table)$/i;

function mayRepeat(node: SyntaxNode): boolean {
  if (node.kind === 'call')
    return node.callee.kind !== 'name' || !isBuiltin('functions', node.callee.fallback ?? node.callee.name);
  return /^(?:for|foreach|while|doWhile|goto|methodCall|staticCall|new)$/.test(node.kind);
}

/** Whether a call of the builtin `name` may give it an `$encoding` other than UTF-8. */
function passesEncoding(node: Call, name: string): boolean {
  if (node.args?.every((argument) => argument.name === null && !argument.spread) !== true) return true;
  const [declaration] = splitDeclared(builtinData().functions[name].declared);
  const encoding = node.args[declaration.match(/\$\w+/g)?.indexOf('$encoding') ?? 0]?.value;
  return encoding !== undefined && !(encoding.kind === 'string' && /^utf-?8$/i.test(encoding.value));
}

function ofEncodings(node: SyntaxNode): Feature | false {
  if (node.kind !== 'call') return false;
  const name = calledName(node) ?? '';
  if (HTML_FUNCTION.test(name)) return passesEncoding(node, name) && 'usesCharsets';
  return (
    (PLAIN_TEXT_FUNCTION.test(name) ? passesEncoding(node, name) : ENCODING_FUNCTION.test(name)) && 'usesEncodings'
  );
}

export function findFeatures(compilation: Compilation): Features {
  const { project, extensions, modules, phpVersion, program } = compilation;
  const used = new Set<Feature | false>(extensions.length > 0 || phpVersion !== '8.5' ? FEATURES : []);
  for (const { syntax } of project.files) {
    walk(syntax.body, (node) => {
      for (const feature of [...ofNode(node), ofEncodings(node), mayRepeat(node) && 'usesFastPaths'] as const)
        used.add(feature);
    });
  }
  const names = [...(program?.facts.names ?? [])];
  if (names.some((name) => ENCODING_FUNCTION.test(name))) used.add('usesEncodings');
  if (used.has('usesEncodings') || names.some((name) => HTML_FUNCTION.test(name))) used.add('usesCharsets');
  // Code that goes through the general property functions may add properties, and takes references to do so.
  const imported = modules.flatMap(({ imports }) => imports.map(({ from }) => ('runtime' in from ? from.runtime : '')));
  if (
    imported.some((module) =>
      /\/(?:property-(?!reads|info)|undeclared-sites|cloning|legacy-objects|parent-hooks)/.test(module),
    )
  ) {
    for (const feature of [...OBJECTS, 'usesReferences'] as const) used.add(feature);
  }
  if (program?.facts.hasEventfulAutoloader) used.add('usesCallables');
  if (program?.functions.size || imported.some((module) => /\/(?:definitions|callbacks)$/.test(module)))
    used.add('usesFunctionNames');
  if (imported.some((module) => module.endsWith('/static-members'))) used.add('usesReferences');
  if (project.script || globalFiles(compilation).length > 0) used.add('usesGlobals');
  if (imported.some((module) => /\/(?:named-variables|variables|script)$/.test(module))) used.add('usesGlobals');
  if (program)
    for (const type of program.classOf.values()) for (const feature of ofClass(program, type)) used.add(feature);
  if (program && !program.facts.seesLifetimes) used.delete('usesCycles');
  if (project.script && used.has('usesFastPaths')) used.add('favorsSpeed');
  return used;
}

export function featuresModule(used: Features): string {
  return (Object.keys(flags) as Feature[])
    .map((feature) => `export const ${feature} = ${used.has(feature)};\n`)
    .join('');
}
