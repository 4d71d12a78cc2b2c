/** Reads of a named property on objects whose class the compiler does not know. */
import { reachableField } from '../classes/access.js';
import type { ClassInfo } from '../classes/class-info.js';
import { classOf } from '../classes/linking.js';
import type { Value } from '../values/value.js';
import { PhpObject, type Scope } from './object.js';

let siteCount = 0;

/** One name, as one scope sees it. */
export class FieldSite {
  declare private readonly name: string;
  declare private readonly number: number;

  constructor(name: string) {
    this.name = name;
    this.number = siteCount++;
  }

  /** Whether the JavaScript field of that name holds the property's slot, and `scope` may read it. */
  opens(object: Value, scope: Scope = null): boolean {
    if (!(object instanceof PhpObject)) return false;
    const info = classOf(object);
    return info.openFields[this.number] ?? this.judge(info, scope);
  }

  private judge(info: ClassInfo, scope: Scope): boolean {
    const { openFields } = info;
    const property = reachableField(info, this.name, scope);
    while (openFields.length <= this.number) openFields.push(undefined);
    return (openFields[this.number] = property?.key === this.name && !property.unboxed);
  }
}
