import { Ref } from './reference.js';
import type { Slot } from './value.js';

type Fields = Record<string, Slot | undefined>;

/** A cell whose content is the field itself. TypeScript has no syntax for overriding a property with an accessor. */
class FieldCell extends Ref {
  declare private readonly fields: Fields | undefined;
  declare private readonly key: string;

  constructor(holder: object, key: string) {
    super();
    this.$count = 1;
    this.fields = holder as Fields;
    this.key = key;
  }

  static withAccessor(): typeof FieldCell {
    Object.defineProperty(FieldCell.prototype, 'value', {
      get(this: FieldCell): Slot | undefined {
        return this.fields?.[this.key];
      },
      // The parent's constructor comes here before there is a field.
      set(this: FieldCell, value: Slot | undefined): void {
        if (this.fields !== undefined) this.fields[this.key] = value;
      },
    });
    return FieldCell;
  }
}

const LiveCell = /* @__PURE__ */ FieldCell.withAccessor();

/** A field, for a builtin to change: `array_pop(lendField(this, 'stack'))`. It is slower than `lend`, and easier to read. */
export function lendField(holder: object, key: string): Ref {
  const content = (holder as Fields)[key];
  return content instanceof Ref ? content : new LiveCell(holder, key);
}
