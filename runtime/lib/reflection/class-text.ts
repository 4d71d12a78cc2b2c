/** Classes, properties and constants as `__toString` prints them. */
import { PhpArray } from '../../core/arrays/array.js';
import type { ClassInfo } from '../../core/classes/class-info.js';
import type { ConstantInfo } from '../../core/classes/constant-info.js';
import { declaredDefault } from '../../core/classes/declared-defaults.js';
import { abstractMembers } from '../../core/classes/inheritance/completeness.js';
import type { Details } from '../../core/classes/meta.js';
import type { PropertyInfo } from '../../core/classes/property-info.js';
import type { FunctionInfo } from '../../core/functions/function-info.js';
import { caseValue, type PhpEnum } from '../../core/objects/enum.js';
import { PhpObject } from '../../core/objects/object.js';
import { toStr } from '../../core/values/conversions.js';
import { asciiLower } from '../../core/values/text.js';
import { typeName } from '../../core/values/type-names.js';
import type { Key, Value } from '../../core/values/value.js';
import { extensionOf } from '../core/extensions.js';
import { namingScope } from './function-facts.js';
import { describeRoutine } from './function-text.js';
import { classModifiers, constantModifiers, modifierNames, propertyModifiers } from './modifiers.js';
import { typeText } from './types.js';
import { describeExpression } from './value-text.js';

function documented({ doc }: Details, indent: string, text: string): string {
  return `${doc === undefined ? '' : `${indent}${doc}\n`}${indent}${text}\n`;
}

/** The type and value of a constant, around its name. */
export function describeConstantValue(name: string, value: Value, type?: string): string {
  const shown = value instanceof PhpArray ? 'Array' : value instanceof PhpObject ? 'Object' : toStr(value);
  return `${type ?? typeName(value)} ${name} ] { ${shown} }`;
}

export function describeClassConstant(constant: ConstantInfo, indent: string): string {
  const { name, value, type, details } = constant;
  const modifiers = modifierNames(constantModifiers(constant)).join(' ');
  const declared = describeConstantValue(name, value, type ? typeText(type, namingScope(constant)) : undefined);
  return documented(details, indent, `Constant [ ${modifiers} ${declared}`);
}

function describeCase({ name, value, details }: ConstantInfo, indent: string): string {
  const backing = caseValue(value as PhpEnum);
  return documented(details, indent, `Case ${name}${backing === undefined ? '' : ` = ${backing}`}`);
}

export function describeDynamicProperty(name: Key, indent: string): string {
  return `${indent}Property [ <dynamic> public $${name} ]\n`;
}

/** Whether it starts with a value, if only the null of an untyped property. */
export function hasDefault(property: PropertyInfo): boolean {
  if (property.details.value !== undefined || property.defaultText !== undefined) return true;
  return property.type === null && !property.modifiers.includes('promoted') && !property.isVirtual;
}

export function describeProperty(property: PropertyInfo, indent: string): string {
  const { type, name, defaultText, owner, getHook, setHook } = property;
  const words = modifierNames(propertyModifiers(property)).filter((word) => word !== 'virtual');
  if (property.isVirtual) words.push('virtual');
  if (type !== null) words.push(typeText(type, namingScope(property)));
  words.push(`$${name}`);
  if (hasDefault(property)) {
    const evaluate = (): Value => declaredDefault(property) ?? null;
    words.push('=', describeExpression(owner.builtin ? '' : (defaultText ?? ''), evaluate));
  }
  const hooks = [getHook, setHook].flatMap((hook) =>
    hook ? `${hook.modifiers.includes('final') ? 'final ' : ''}${hook.name.slice(-3)};` : [],
  );
  if (hooks.length > 0) words.push('{', ...hooks, '}');
  return documented(property.details, indent, `Property [ ${words.join(' ')} ]`);
}

export function extensionOfClass({ builtin, name }: ClassInfo): string | false {
  return builtin && extensionOf('class', asciiLower(name));
}

/** Whether it has an abstract member, or says that it is abstract. */
export function isEffectivelyAbstract(info: ClassInfo): boolean {
  return info.isAbstract || abstractMembers(info).length > 0;
}

function describeHeading(info: ClassInfo, isObject: boolean): string {
  const { form, parent, interfaces } = info;
  const words = [info.builtin ? `<internal:${extensionOfClass(info)}>` : '<user>'];
  const isIterator = form !== 'interface' && (info.lineage.has('iterator') || info.lineage.has('iteratoraggregate'));
  if (isIterator || [...info.properties.values()].some((each) => each.getHook ?? each.setHook))
    words.push('<iterateable>');
  if (form === 'class') words.push(...modifierNames(classModifiers(info)));
  words.push(form, `${info.label}${info.backingType === null ? '' : `: ${info.backingType}`}`);
  if (parent !== null) words.push('extends', parent.label);
  if (interfaces.length > 0)
    words.push(form === 'interface' ? 'extends' : 'implements', interfaces.map(({ label }) => label).join(', '));
  return `${isObject ? 'Object of class' : form[0].toUpperCase() + form.slice(1)} [ ${words.join(' ')} ] {`;
}

export function describeClass(info: ClassInfo, object: PhpObject | null, indent = ''): string {
  const { meta } = info;
  const inner = `${indent}    `;
  const section = (title: string, items: string[], separator = ''): string =>
    `\n${indent}  - ${title} [${items.length}] {\n${items.join(separator)}${indent}  }\n`;
  const isShown = ({ visibility, owner }: FunctionInfo | PropertyInfo): boolean =>
    visibility !== 'private' || owner === info;
  const properties = (isStatic: boolean): string[] =>
    [...info.properties.values()]
      .filter((each) => isShown(each) && each.isStatic === isStatic)
      .map((each) => describeProperty(each, inner));
  const methods = (isStatic: boolean): string[] =>
    [...info.methods.values()]
      .filter((each) => isShown(each) && each.isStatic === isStatic)
      .map((fn) => describeRoutine({ fn, closure: null, via: info }, inner));
  const constants = [...info.constants.values()];
  const cases = constants.filter(({ isCase }) => isCase).map((each) => describeCase(each, inner));
  const dynamicNames = object?.$dynamic?.keys().filter((name) => !info.properties.has(String(name))) ?? [];
  return [
    documented(meta, indent, describeHeading(info, object !== null)),
    meta.unit ? `${indent}  @@ ${meta.unit().path} ${meta.line ?? 0}-${meta.endLine ?? 0}\n` : '',
    cases.length > 0 ? section('Enum cases', cases) : '',
    section(
      'Constants',
      constants.filter(({ isCase }) => !isCase).map((each) => describeClassConstant(each, inner)),
    ),
    section('Static properties', properties(true)),
    section('Static methods', methods(true), '\n'),
    section('Properties', properties(false)),
    object
      ? section(
          'Dynamic properties',
          dynamicNames.map((name) => describeDynamicProperty(name, inner)),
        )
      : '',
    section('Methods', methods(false), '\n'),
    `${indent}}\n`,
  ].join('');
}
