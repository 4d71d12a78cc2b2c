import { ENT_HTML5, ENT_XHTML, ENT_XML1 } from '../constants.js';
import { HTML4_NAMES } from './html4-names.js';
import { HTML5_NAMES } from './html5-names.js';

/**
 * Named entities, read from words such as `a0=nbsp` and `3c+20d2=nvlt`. A word without a code stands for the next
 * code point. Of several names, separated by commas, PHP writes the first.
 */
export class EntityTable {
  /** The text for each name, as JavaScript text. */
  readonly texts = new Map<string, string>();
  readonly names = new Map<string, string>();

  constructor(words: string) {
    let codes = [0];
    for (const word of words.trim().split(/\s/)) {
      const equals = word.indexOf('=');
      codes = equals < 0 ? [codes[0] + 1] : word.split('+').map((digits) => parseInt(digits, 16));
      const text = String.fromCodePoint(...codes);
      const names = word.slice(equals + 1).split(',');
      this.names.set(text, names[0]);
      for (const name of names) this.texts.set(name, text);
    }
  }
}

let basic: EntityTable | undefined;
let html4: EntityTable | undefined;
let html5: EntityTable | undefined;

export function html4Entities(): EntityTable {
  return (html4 ??= new EntityTable(HTML4_NAMES));
}

export function entitiesOf(doctype: number): EntityTable {
  if (doctype === ENT_XML1) return (basic ??= new EntityTable('22=quot 26=amp apos 3c=lt 3e=gt'));
  return doctype === ENT_HTML5 ? (html5 ??= new EntityTable(HTML5_NAMES)) : html4Entities();
}

/** The JavaScript text of a named entity. */
export function namedText(name: string, doctype: number): string | undefined {
  return doctype === ENT_XHTML && name === 'apos' ? "'" : entitiesOf(doctype).texts.get(name);
}
