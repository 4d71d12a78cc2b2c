const SPECIAL = /[.\\+*?[^\]$(){}=!<>|:#\0-]/g;

function escaped(char: string): string {
  return char === '\0' ? '\\000' : `\\${char}`;
}

/** @php preg_quote(string $str, ?string $delimiter = null): string */
export function preg_quote(text: string, delimiter: string | null = null): string {
  if (!delimiter || !text.includes(delimiter[0]) || delimiter[0].search(SPECIAL) === 0) {
    return text.replace(SPECIAL, escaped);
  }
  return text
    .split(delimiter[0])
    .map((part) => part.replace(SPECIAL, escaped))
    .join(escaped(delimiter[0]));
}
