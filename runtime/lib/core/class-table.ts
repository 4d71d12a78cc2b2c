/** Which classes exist. */
import { PhpArray } from '../../core/arrays/array.js';
import { classAliases, type ClassForm } from '../../core/classes/class-info.js';
import { infoOf } from '../../core/classes/linking.js';
import { declaredClasses, findClass } from '../../core/classes/registry.js';
import { deprecate, fatal, warn } from '../../core/errors/reporting.js';
import { builtins } from '../../core/program/builtins.js';
import { asciiLower } from '../../core/values/text.js';

function formOf(name: string, autoload: boolean): ClassForm | undefined {
  const type = findClass(name, autoload);
  return type && infoOf(type).form;
}

/** @php class_exists(string $class, bool $autoload = true): bool */
export function class_exists(name: string, autoload = true): boolean {
  const form = formOf(name, autoload);
  return form === 'class' || form === 'enum';
}

/** @php interface_exists(string $interface, bool $autoload = true): bool */
export function interface_exists(name: string, autoload = true): boolean {
  return formOf(name, autoload) === 'interface';
}

/** @php trait_exists(string $trait, bool $autoload = true): bool */
export function trait_exists(name: string, autoload = true): boolean {
  return formOf(name, autoload) === 'trait';
}

/** @php enum_exists(string $enum, bool $autoload = true): bool */
export function enum_exists(name: string, autoload = true): boolean {
  return formOf(name, autoload) === 'enum';
}

const RESERVED =
  /^(?:bool|false|float|int|null|parent|self|static|string|true|void|never|iterable|object|mixed|array|callable)$/i;

/** @php class_alias(string $class, string $alias, bool $autoload = true): bool */
export function class_alias(name: string, alias: string, autoload = true): boolean {
  const type = findClass(name, autoload);
  if (type === undefined) {
    warn(`Class "${name}" not found`);
    return false;
  }
  const lowerName = asciiLower(alias.replace(/^\\/, ''));
  if (RESERVED.test(lowerName.slice(lowerName.lastIndexOf('\\') + 1))) {
    fatal(`Cannot use "${lowerName}" as a class alias as it is reserved`);
  }
  if (lowerName === '_') deprecate('Using "_" as a class alias is deprecated since 8.4');
  if (findClass(alias, false) !== undefined) {
    const { form, meta } = infoOf(type);
    const origin = meta.unit && ` (previously declared in ${meta.unit().path}:${meta.line ?? 0})`;
    warn(`Cannot redeclare ${form} ${alias}${origin ?? ''}`);
    return false;
  }
  declaredClasses.set(lowerName, type);
  classAliases.set(lowerName, infoOf(type));
  return true;
}

function declaredNames(...forms: ClassForm[]): PhpArray {
  const names = new PhpArray();
  for (const [lowerName, type] of [...builtins.classes, ...declaredClasses]) {
    const { form, name } = infoOf(type);
    if (forms.includes(form)) names.push(classAliases.has(lowerName) ? lowerName : name);
  }
  return names;
}

/** @php get_declared_classes(): array */
export function get_declared_classes(): PhpArray {
  return declaredNames('class', 'enum');
}

/** @php get_declared_interfaces(): array */
export function get_declared_interfaces(): PhpArray {
  return declaredNames('interface');
}

/** @php get_declared_traits(): array */
export function get_declared_traits(): PhpArray {
  return declaredNames('trait');
}
