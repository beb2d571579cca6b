/** D-Bus type signatures, after the specification. */

const BASIC_TYPES = 'ybnqiuxtdsogh';
const LONGEST = 255;
const DEEPEST = 32;

/** Where the complete type that starts at `at` ends. */
function endOfType(text: string, at: number, arrays: number, structs: number): number | undefined {
  const code = text[at];
  if (code === undefined) return undefined;
  if (code === 'v' || BASIC_TYPES.includes(code)) return at + 1;
  if (code === 'a' && arrays < DEEPEST) {
    if (text[at + 1] !== '{') return endOfType(text, at + 1, arrays + 1, structs);
    const end =
      structs < DEEPEST && BASIC_TYPES.includes(text[at + 2] ?? '?')
        ? endOfType(text, at + 3, arrays + 1, structs + 1)
        : undefined;
    return end !== undefined && text[end] === '}' ? end + 1 : undefined;
  }
  if (code !== '(' || structs === DEEPEST) return undefined;
  let end = endOfType(text, at + 1, arrays, structs + 1);
  while (end !== undefined && text[end] !== ')') end = endOfType(text, end, arrays, structs + 1);
  return end === undefined ? undefined : end + 1;
}

/** The complete types that make up a signature. Undefined if it is none. */
export function splitSignature(text: string): string[] | undefined {
  const types: string[] = [];
  for (let at = 0; at < text.length;) {
    const end = text.length <= LONGEST ? endOfType(text, at, 0, 0) : undefined;
    if (end === undefined) return undefined;
    types.push(text.slice(at, end));
    at = end;
  }
  return types;
}

export const isObjectPath = (text: string): boolean => text === '/' || (/^\/[\w/]+$/.test(text) && !/\/\/|\/$/.test(text));
