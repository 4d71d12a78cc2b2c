/** `data:` URLs, as in RFC 2397. */
import type { Value } from '../../../core/values/value.js';
import { noticeFromCall } from './call.js';
import { SEEK_SET } from './constants.js';
import { MemoryStream } from './memory-stream.js';

export class DataStream extends MemoryStream {
  override wrapperType = 'RFC2397';

  constructor(
    contents: string,
    mode: string,
    readonly fields: Map<string, Value>,
  ) {
    super('RFC2397', mode);
    this.store(contents);
    this.move(0, SEEK_SET);
  }

  protected override push(): false {
    return noticeFromCall('Stream is not writable');
  }
}

function decode(payload: string, isBase64: boolean): string | undefined {
  if (!isBase64) {
    return payload.replace(/\+|%([\da-f]{2})/gi, (_, hex?: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : ' ',
    );
  }
  try {
    return atob(payload);
  } catch {
    return undefined;
  }
}

/** A stream, or why there is none. */
export function openDataUrl(url: string, mode: string): DataStream | string {
  const [, header, payload] = /^data:(?:\/\/)?([^,]*),(.*)$/s.exec(url) ?? [];
  if (header === undefined) return 'rfc2397: no comma in URL';
  const [mediaType, ...parameters] = header.split(';');
  const fields = new Map<string, Value>();
  if (mediaType.includes('/')) fields.set('mediatype', mediaType);
  else if (header !== '' && header !== ';base64') return 'rfc2397: illegal media type';
  const isBase64 = parameters.at(-1) === 'base64';
  for (const parameter of isBase64 ? parameters.slice(0, -1) : parameters) {
    const [, name, value] = /^([^=]*)=(.*)$/s.exec(parameter) ?? [];
    if (name === undefined) return 'rfc2397: illegal parameter';
    if (name !== 'mediatype') fields.set(name, value);
  }
  const contents = decode(payload, isBase64);
  return contents === undefined
    ? 'rfc2397: unable to decode'
    : new DataStream(contents, mode, fields.set('base64', isBase64));
}
