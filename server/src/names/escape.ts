/** The escaping that fits any text or path into a unit name, as `systemd-escape` does it. */

const hexEscapes = (text: string): string =>
  Array.from(new TextEncoder().encode(text), (byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join('');

export function escapeText(text: string): string {
  return text.replace(/^\.|[^A-Za-z0-9:_.]/gu, (character) => (character === '/' ? '-' : hexEscapes(character)));
}

/** Undefined for a path that no unit name can stand for: one with `..` in it, or a lone `.`. */
export function escapePath(path: string): string | undefined {
  const components = path.split('/').filter((component) => component !== '' && component !== '.');
  while (path.startsWith('/') && components[0] === '..') components.shift(); // The root is its own parent.
  if (components.includes('..')) return undefined;
  if (components.length > 0) return escapeText(components.join('/'));
  return path === '' || path.startsWith('/') ? '-' : undefined;
}

/** Undefined when a backslash starts anything but `\xNN`. */
export function unescapeText(escaped: string): string | undefined {
  if (/\\(?!x[0-9a-fA-F]{2})/.test(escaped)) return undefined;
  return escaped.replace(/-|(?:\\x[0-9a-fA-F]{2})+/g, (match) =>
    match === '-' ? '/' : new TextDecoder().decode(Uint8Array.from(match.split('\\x').slice(1), (hex) => parseInt(hex, 16))),
  );
}

/** Undefined when the result would not be a normalized absolute path. */
export function unescapePath(escaped: string): string | undefined {
  if (escaped === '-') return '/';
  const path = unescapeText(escaped);
  if (path === undefined || path.split('/').some((component) => ['', '.', '..'].includes(component))) return undefined;
  return `/${path}`;
}
