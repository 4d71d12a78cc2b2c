import type { Reader } from '../reader.js';
import type { Token } from '../scanner/tokens.js';
import type { Modifiers, Visibility } from '../syntax.js';

const VISIBILITIES: Visibility[] = ['public', 'protected', 'private'];
const SET_VISIBILITIES = VISIBILITIES.map((visibility) => `${visibility}(set)`);
const CLASS_MODIFIERS = ['abstract', 'final', 'readonly'];
const MEMBER_MODIFIERS = [...VISIBILITIES, ...SET_VISIBILITIES, ...CLASS_MODIFIERS, 'static'];

const ALLOWED = {
  'a class': CLASS_MODIFIERS,
  'an anonymous class': ['readonly'],
  'a property': MEMBER_MODIFIERS,
  'a method': [...VISIBILITIES, 'static', 'abstract', 'final'],
  'a class constant': [...VISIBILITIES, 'final'],
  'a parameter': [...VISIBILITIES, ...SET_VISIBILITIES, 'readonly', 'final'],
  'a property hook': ['final'],
};

export function isMemberModifier(type: string): boolean {
  return MEMBER_MODIFIERS.includes(type);
}

/** Modifiers come before the word that says what they modify, so they are read first and judged afterwards. */
export function readMemberModifiers(reader: Reader): Token[] {
  const tokens: Token[] = [];
  while (isMemberModifier(reader.token)) tokens.push(reader.advance());
  return tokens;
}

/** Reads up to and including `class`. */
export function readClassModifiers(reader: Reader, target: 'a class' | 'an anonymous class'): Modifiers {
  const tokens: Token[] = [];
  while (CLASS_MODIFIERS.includes(reader.token)) tokens.push(reader.advance());
  const modifiers = toModifiers(reader, tokens, target);
  reader.take('class', [...CLASS_MODIFIERS, 'class']);
  return modifiers;
}

export function toModifiers(reader: Reader, tokens: Token[], target: keyof typeof ALLOWED): Modifiers {
  const modifiers: Modifiers = {
    visibility: null,
    setVisibility: null,
    static: false,
    abstract: false,
    final: false,
    readonly: false,
  };
  for (const token of tokens) {
    const { type } = token;
    if (!ALLOWED[target].includes(type)) reader.fail('misplaced-modifier', token, type, target);
    if (type === 'static' || type === 'abstract' || type === 'final' || type === 'readonly') {
      if (modifiers[type]) reader.fail('repeated-modifier', token, type);
      modifiers[type] = true;
    } else {
      const field = type.endsWith(')') ? 'setVisibility' : 'visibility';
      if (modifiers[field]) reader.fail('repeated-modifier', token, 'access type');
      modifiers[field] = VISIBILITIES.find((visibility) => type.startsWith(visibility)) ?? null;
    }
    if (modifiers.abstract && modifiers.final)
      reader.fail('misplaced-modifier', token, 'final', `an abstract ${target.slice(2)}`);
  }
  return modifiers;
}
