export type Style = 'roman' | 'bold' | 'italic' | 'link' | 'footnote';

/** Text with one style for each of its UTF-16 units. */
export interface StyledText {
  readonly text: string;
  readonly styles: readonly Style[];
}

const NAME = String.raw`(?:\([^]{2}|\[[^\]\n]{0,40}\]|[^])`;
const TOKEN = new RegExp(
  String.raw`\\(?:[fmn*]${NAME}|\([^]{2}|\[[^\]\n]{0,40}\]|s[-+]?\d|[hvw]'[^'\n]{0,40}'|".*|c\n|[^]|$)|[^\\]+`,
  'g',
);

const SPECIAL_CHARACTERS = new Map(
  Object.entries({
    Aq: "'",
    aq: "'",
    dq: '"',
    lq: '“',
    rq: '”',
    oq: '‘',
    cq: '’',
    ga: '`',
    ha: '^',
    ti: '~',
    rs: '\\',
    ba: '|',
    bu: '•',
    em: '—',
    en: '–',
    hy: '-',
    mi: '−',
    mc: 'µ',
    mu: '×',
    de: '°',
    co: '©',
    rg: '®',
    tm: '™',
    sc: '§',
    '+-': '±',
    '<=': '≤',
    '>=': '≥',
    '!=': '≠',
    '->': '→',
    '<-': '←',
  }),
);
const SIMPLE_ESCAPES = new Map(
  Object.entries({
    e: '\\',
    '\\': '\\',
    '-': '-',
    '.': '.',
    "'": "'",
    '`': '`',
    ' ': ' ',
    '~': ' ',
    '0': ' ',
    t: '\t',
  }),
);

/** Resolves roff's backslash escapes. Those that only move the pen or are unknown leave nothing. */
export function decode(roff: string): StyledText {
  let text = '';
  const styles: Style[] = [];
  let font: Style = 'roman';
  let previousFont: Style = 'roman';
  let coloured = false;
  let raised = false;
  for (const [token] of roff.matchAll(TOKEN)) {
    if (token.startsWith('\\f')) {
      const name = nameIn(token.slice(2));
      [font, previousFont] = [name === 'P' || name === '' ? previousFont : fontNamed(name), font];
    } else if (token.startsWith('\\m')) {
      // DocBook colours the text of a link, and raises the number of the footnote that holds its address.
      coloured = nameIn(token.slice(2)) !== '';
    } else if (token === '\\u' || token === '\\d') {
      raised = token === '\\u';
    } else {
      text += token.startsWith('\\') ? characterFor(token.slice(1)) : token;
      while (styles.length < text.length) styles.push(raised ? 'footnote' : coloured ? 'link' : font);
    }
  }
  return { text, styles };
}

export function plainText(roff: string): string {
  return decode(roff).text;
}

function fontNamed(name: string): Style {
  if (name === 'I' || name === '2') return 'italic';
  return name === 'R' || name === '1' ? 'roman' : 'bold';
}

function characterFor(escape: string): string {
  if (!/^[*([]/.test(escape)) return SIMPLE_ESCAPES.get(escape) ?? '';
  const name = nameIn(escape.replace(/^\*/, ''));
  if (/^u(10|[0-9A-F])?[0-9A-F]{4}$/.test(name)) return String.fromCodePoint(parseInt(name.slice(1), 16));
  return SPECIAL_CHARACTERS.get(name) ?? '';
}

/** Roff spells a name as `x`, `(xx` or `[xxx]`. */
function nameIn(spelling: string): string {
  return spelling.replace(/^\(|^\[|\]$/g, '');
}
