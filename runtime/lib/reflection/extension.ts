import { list, PhpArray } from '../../core/arrays/array.js';
import type { ClassInfo } from '../../core/classes/class-info.js';
import type { ClassMeta } from '../../core/classes/meta.js';
import { builtins } from '../../core/program/builtins.js';
import { findConstant } from '../../core/program/constants.js';
import { echo } from '../../core/program/output.js';
import { PHP_VERSION } from '../core/constants.js';
import { builtinFunctionNames, extensionOf, findExtension, get_loaded_extensions } from '../core/extensions.js';
import { ini_get_all } from '../standard/general/ini-settings.js';
import { describeClass } from './class-text.js';
import { reflectClass } from './classes.js';
import { EXTENSION_MEMBERS } from './function-signatures.js';
import { describeRoutine } from './function-text.js';
import { functionToReflect, reflectFunction } from './functions.js';
import { classToReflect, Mirror, mirrorMeta, reflectionError } from './reflector.js';

export class ReflectionExtension extends Mirror<string> {
  name: string | undefined = undefined;

  __construct(name: string): void {
    const extension = findExtension(name);
    if (extension === undefined) throw reflectionError(`Extension "${name}" does not exist`);
    this.$reflect(extension, [extension]);
  }

  #own(kind: 'class' | 'constant', table: Map<string, unknown>): string[] {
    return [...table.keys()].filter((name) => extensionOf(kind, name) === this.$subject);
  }

  #classes(): ClassInfo[] {
    return this.#own('class', builtins.classes).map((name) => classToReflect(name));
  }

  __toString(): string {
    const section = (title: string, items: string[]): string =>
      items.length > 0 ? `\n  - ${title} {\n${items.join('\n')}  }\n` : '';
    const functions = builtinFunctionNames(this.$subject).map((name) =>
      describeRoutine(functionToReflect(name), '    '),
    );
    const classes = this.#classes().map((info) => describeClass(info, null, '    '));
    const number = get_loaded_extensions().toList().indexOf(this.$subject);
    const heading = `Extension [ <persistent> extension #${number} ${this.$subject} version ${PHP_VERSION} ] {\n`;
    return `${heading}${section('Functions', functions)}${section(`Classes [${classes.length}]`, classes)}}\n`;
  }

  getName(): string {
    return this.$subject;
  }

  getVersion(): string {
    return PHP_VERSION;
  }

  getFunctions(): PhpArray {
    const functions = new PhpArray();
    for (const name of builtinFunctionNames(this.$subject))
      functions.add(name, reflectFunction(functionToReflect(name)));
    return functions;
  }

  getConstants(): PhpArray {
    const constants = new PhpArray();
    for (const name of this.#own('constant', builtins.constants)) constants.add(name, findConstant(name) ?? null);
    return constants;
  }

  getINIEntries(): PhpArray {
    return ini_get_all(this.$subject, false) || PhpArray.empty;
  }

  getClasses(): PhpArray {
    const classes = new PhpArray();
    for (const info of this.#classes()) classes.add(info.name, reflectClass(info));
    return classes;
  }

  getClassNames(): PhpArray {
    return list(this.#classes().map(({ name }) => name));
  }

  /** Here no extension can be loaded apart from the others. */
  getDependencies(): PhpArray {
    return PhpArray.empty;
  }

  info(): void {
    echo(`\n${this.$subject}\n\n${this.$subject} => enabled\n`);
  }

  isPersistent(): boolean {
    return true;
  }

  isTemporary(): boolean {
    return false;
  }

  static override readonly $meta: ClassMeta = /* @__PURE__ */ mirrorMeta(
    'class ReflectionExtension',
    EXTENSION_MEMBERS,
  );
}

export function reflectExtension(name: string | false): ReflectionExtension | null {
  return name === false ? null : new ReflectionExtension().$reflect(name, [name]);
}
