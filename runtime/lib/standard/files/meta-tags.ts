import { PhpArray } from '../../../core/arrays/array.js';
import { stringKey } from '../../../core/arrays/keys.js';
import { asciiLower } from '../../../core/values/text.js';
import { pathArgument } from '../streams/call.js';
import { openStream, usingStream } from '../streams/opening.js';

function metaTags(html: string): PhpArray {
  const tags = new PhpArray();
  const [head] = html.split(/<\/head\b/i, 1);
  for (const [tag] of head.matchAll(/<meta\b[^<>]*>/gi)) {
    const attributes = new Map<string, string>();
    for (const [, name, ...forms] of tag.matchAll(/\b(name|content)=(?:"([^"]*)"|'([^']*)'|([a-z\d][\w.:-]*))/gi)) {
      attributes.set(name.toLowerCase(), forms.join(''));
    }
    const name = attributes.get('name')?.replace(/[.\\+*?[^\]$() ]/g, '_');
    if (name !== undefined) tags.set(stringKey(asciiLower(name)), attributes.get('content') ?? '');
  }
  return tags;
}

/** @php get_meta_tags(string $filename, bool $use_include_path = false): array|false */
export function get_meta_tags(path: string, usesIncludePath = false): PhpArray | false {
  const stream = openStream(pathArgument('get_meta_tags', path), 'rb', Number(usesIncludePath));
  return usingStream(stream, (open) => metaTags(open.readAll()));
}
