/** @php base64_encode(string $string): string */
export function base64_encode(text: string): string {
  return btoa(text);
}

/** @php base64_decode(string $string, bool $strict = false): string|false */
export function base64_decode(text: string, strict = false): string | false {
  const digits = text.replace(/[^A-Za-z\d+/]+/g, '');
  const spare = digits.length % 4;
  if (strict) {
    const padding = text.replace(/[ \t\r\n]+/g, '').slice(digits.length);
    if (spare === 1 || (padding !== '' && (spare === 0 || padding !== '='.repeat(4 - spare)))) return false;
    if (/[^A-Za-z\d+/= \t\r\n]|=[ \t\r\n]*[A-Za-z\d+/]/.test(text)) return false;
  }
  return atob(spare === 1 ? digits.slice(0, -1) : digits);
}
