/** Which classes may be extended, and which interfaces implemented. */
import type { ClassInfo } from '../class-info.js';
import { refuse, titleOf, type Inspection } from './inspection.js';

export function checkParent(info: ClassInfo, parent: ClassInfo): void {
  if (parent.form !== 'class') refuse(info, `Class ${info.label} cannot extend ${parent.form} ${parent.label}`);
  if (parent.isFinal) refuse(info, `Class ${info.label} cannot extend final class ${parent.label}`);
  if (info.isReadonly === parent.isReadonly) return;
  const [own, inherited] = info.isReadonly ? ['Readonly', 'non-readonly'] : ['Non-readonly', 'readonly'];
  refuse(info, `${own} class ${info.label} cannot extend ${inherited} class ${parent.label}`);
}

export function checkInterfaceList(info: ClassInfo): void {
  info.directInterfaces.forEach((contract, position) => {
    if (contract.form !== 'interface') {
      refuse(info, `${info.label} cannot implement ${contract.label} - it is not an interface`);
    }
    if (info.directInterfaces.indexOf(contract) < position && !info.parent?.interfaces.includes(contract)) {
      refuse(info, `${titleOf(info)} cannot implement previously implemented interface ${contract.label}`);
    }
  });
}

/** The conditions that some builtin interfaces put on a class. */
export function checkBuiltinInterface(inspection: Inspection, { name }: ClassInfo): void {
  const { info } = inspection;
  const is = (lowerName: string): boolean => info.lineage.has(lowerName);
  if (name === 'Traversable' && !info.isAbstract && !is('iterator') && !is('iteratoraggregate')) {
    const complaint = 'must implement interface Traversable as part of either Iterator or IteratorAggregate';
    refuse(info, `${titleOf(info)} ${complaint}`, { file: 'Unknown', line: 0 });
  } else if (name === 'Iterator' && is('iteratoraggregate')) {
    refuse(info, `Class ${info.label} cannot implement both Iterator and IteratorAggregate at the same time`);
  } else if (name === 'Throwable' && !is('exception') && !is('error')) {
    refuse(info, `${titleOf(info)} cannot implement interface Throwable, extend Exception or Error instead`);
  } else if (name === 'DateTimeInterface' && !is('datetime') && !is('datetimeimmutable')) {
    refuse(info, "DateTimeInterface can't be implemented by user classes");
  } else if ((name === 'UnitEnum' || name === 'BackedEnum') && info.form !== 'enum') {
    refuse(info, `Non-enum class ${info.label} cannot implement interface ${name}`);
  } else if (name === 'BackedEnum' && info.backingType === null) {
    refuse(info, `Non-backed enum ${info.label} cannot implement interface ${name}`);
  } else if (name === 'Serializable' && !info.isAbstract) {
    if (info.methods.has('__serialize') && info.methods.has('__unserialize')) return;
    inspection.deprecate(
      `${info.label} implements the Serializable interface, which is deprecated. Implement __serialize() and ` +
        '__unserialize() instead (or in addition, if support for old PHP versions is necessary)',
    );
  }
}

const BARRED_FROM_ENUMS =
  '__construct __destruct __clone __get __set __unset __isset __toString __debugInfo __serialize __unserialize __sleep __wakeup __set_state';

/** What a trait or an interface must not bring into an enum. */
export function checkEnum(info: ClassInfo): void {
  if (info.properties.size > (info.backingType === null ? 1 : 2)) {
    refuse(info, `Enum ${info.label} cannot include properties`);
  }
  const magic = BARRED_FROM_ENUMS.split(' ').find((name) => info.method(name));
  if (magic !== undefined) refuse(info, `Enum ${info.label} cannot include magic method ${magic}`);
  if (info.lineage.has('serializable')) refuse(info, `Enum ${info.label} cannot implement the Serializable interface`);
}
