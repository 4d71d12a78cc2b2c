import type { Reader } from '../reader.js';
import type { Token } from '../scanner/tokens.js';
import type { Attribute, Member, Modifiers, TraitRule } from '../syntax.js';
import { readAttributes } from './arguments.js';
import { readExpression } from './expressions.js';
import { readMethod } from './functions.js';
import { readHooks } from './hooks.js';
import { isMemberModifier, readMemberModifiers, toModifiers } from './modifiers.js';
import { isIdentifier, isName, readClassName, readClassNames, readIdentifier } from './names.js';
import { readType, startsType } from './types.js';

/** Reads one declaration in a class, which can hold several properties or constants. */
export function readMember(reader: Reader): Member[] {
  const start = reader.current;
  if (reader.accept('use')) return [readTraitUse(reader, start)];
  const attributes = readAttributes(reader);
  if (reader.accept('case')) return [readEnumCase(reader, start, attributes)];
  if (reader.accept('var')) return readProperties(reader, attributes, toModifiers(reader, [], 'a property'));
  const tokens = readMemberModifiers(reader);
  if (reader.at('function')) return [readMethod(reader, start, attributes, toModifiers(reader, tokens, 'a method'))];
  if (reader.accept('const')) return readConstants(reader, attributes, toModifiers(reader, tokens, 'a class constant'));
  if (tokens.length === 0) reader.unexpected(['function']);
  return readProperties(reader, attributes, toModifiers(reader, tokens, 'a property'));
}

function readEnumCase(reader: Reader, start: Token, attributes: Attribute[]): Member {
  const doc = reader.takeDoc();
  const { line } = reader.current;
  const name = readIdentifier(reader);
  const value = reader.accept('=') ? readExpression(reader) : null;
  reader.take(';');
  return reader.make('case', start, { attributes, doc, name, value }, line);
}

function readProperties(reader: Reader, attributes: Attribute[], modifiers: Modifiers): Member[] {
  // PHP reports every name of a group on the group's first line.
  const { line } = reader.current;
  const type = startsType(reader) ? readType(reader, false) : null;
  const properties: Member[] = [];
  do {
    const token = reader.take('variable');
    const name = token.text.slice(1);
    const initial = reader.accept('=') ? readExpression(reader) : null;
    const doc = reader.takeDoc();
    const hooked = properties.length === 0 && reader.at('{');
    const hooks = hooked ? readHooks(reader, name, type) : [];
    properties.push(
      reader.make(
        'propertyDeclaration',
        token,
        { attributes, doc, name, modifiers, type, default: initial, hooks },
        line,
      ),
    );
    if (hooked) return properties;
  } while (reader.accept(','));
  reader.take(';', [',', ';']);
  return properties;
}

function readConstants(reader: Reader, attributes: Attribute[], modifiers: Modifiers): Member[] {
  const typed = (startsType(reader) || reader.at('static')) && reader.peekToken().type !== '=';
  const type = typed ? readType(reader, true) : null;
  const { line } = reader.current;
  const constants = reader.separated(',', () => {
    const start = reader.current;
    const name = readIdentifier(reader);
    reader.take('=');
    const value = readExpression(reader);
    return reader.make(
      'constantDeclaration',
      start,
      {
        attributes,
        doc: reader.takeDoc(),
        name,
        modifiers,
        type,
        value,
      },
      line,
    );
  });
  reader.take(';', [',', ';']);
  return constants;
}

function readTraitUse(reader: Reader, start: Token): Member {
  const traits = readClassNames(reader);
  const rules: TraitRule[] = [];
  if (!reader.accept(';')) {
    reader.take('{', [',', ';', '{']);
    while (!reader.accept('}')) {
      rules.push(readTraitRule(reader, start));
      reader.take(';');
    }
  }
  return reader.make('traitUse', start, { traits, rules });
}

function readTraitRule(reader: Reader, use: Token): TraitRule {
  const start = reader.current;
  const qualified = reader.peekToken().type === '::' || (isName(start.type) && start.type !== 'identifier');
  const trait = qualified ? readClassName(reader).name : null;
  if (qualified) reader.take('::');
  const method = readIdentifier(reader);
  if (trait !== null && reader.accept('insteadof')) {
    return reader.make('insteadof', start, { trait, method, excluded: readClassNames(reader).map(({ name }) => name) });
  }
  reader.take('as', trait === null && start.type === 'identifier' ? ['::'] : ['as']);
  const tokens = isMemberModifier(reader.token) ? [reader.advance()] : [];
  const { visibility, final, static: isStatic, abstract } = toModifiers(reader, tokens, 'a method');
  if (isStatic || abstract) reader.defer('alias-modifier', use, tokens[0].type);
  const alias = tokens.length === 0 || isIdentifier(reader.current) ? readIdentifier(reader) : null;
  return reader.make('alias', start, { trait, method, alias, visibility, final });
}
