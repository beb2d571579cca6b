/** The backslash escapes of systemd.syntax(7). */

const NAMED: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  s: ' ',
  '\\': '\\',
  '"': '"',
  "'": "'",
};
const BYTE = /\\(?:x([0-9a-fA-F]{2})|([0-3][0-7]{2}))/y;
const CODE_POINT = /\\(?:u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8}))/y;

/** Stands for bytes that are not UTF-8. A lone surrogate, because no file's text can hold one. */
const INVALID_BYTES = '\udc80';

export interface Escape {
  readonly text: string;
  readonly length: number;
}

/** Reads the escape whose backslash is at `at`; undefined if systemd knows no such escape. */
export function readEscape(text: string, at: number): Escape | undefined {
  const named = NAMED[text[at + 1] ?? ''];
  if (named) return { text: named, length: 2 };

  CODE_POINT.lastIndex = at;
  const unicode = CODE_POINT.exec(text);
  if (!unicode) return readBytes(text, at);
  const code = parseInt(unicode[1] ?? unicode[2] ?? '', 16);
  return code > 0 && code <= 0x10ffff ? { text: String.fromCodePoint(code), length: unicode[0].length } : undefined;
}

/** Bytes above ASCII only make characters together, so a run of them is one escape. */
function readBytes(text: string, at: number): Escape | undefined {
  const bytes: number[] = [];
  BYTE.lastIndex = at;
  for (let found; (found = BYTE.exec(text));) {
    const byte = found[1] ? parseInt(found[1], 16) : parseInt(found[2] ?? '', 8);
    if (byte < 0x80 && bytes.length === 0) return byte === 0 ? undefined : { text: String.fromCharCode(byte), length: 4 };
    if (byte < 0x80) break;
    bytes.push(byte);
  }
  if (bytes.length === 0) return undefined;
  return { text: new TextDecoder().decode(Uint8Array.from(bytes)).replaceAll('\ufffd', INVALID_BYTES), length: 4 * bytes.length };
}

export const isUtf8 = (text: string): boolean => !/[\ud800-\udfff]/u.test(text);

export const byteLength = (text: string): number =>
  /^[\0-\x7f]*$/.test(text) ? text.length : new TextEncoder().encode(text).length;
