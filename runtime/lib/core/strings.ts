/** @php strlen(string $string): int */
export function strlen(text: string): number {
  return text.length;
}
