export const ICONV_IMPL = 'php2ts';
export const ICONV_VERSION = 'unknown';
export const ICONV_MIME_DECODE_STRICT = 1;
export const ICONV_MIME_DECODE_CONTINUE_ON_ERROR = 2;
