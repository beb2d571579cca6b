/** A line of text, or a request such as `.RS 4`, whose text is then its arguments. */
export interface RoffLine {
  readonly request?: string;
  readonly text: string;
}

const REQUEST = /^[.'][ \t]*(\S*)[ \t]*(.*)$/s;
const FOLDED_EXAMPLE = /^\.PP (\\fBExample\\ \\&\d+\.(.{1,200}?\\fR)) (?=\.sp |\S+: \.sp )(.*)$/gm;
const FOLDED_REQUEST = / ?(?<!\S)(\.(?:sp|nf|fi|RE|RS 4|if n \\\{\\|\\\}))(?: |$)/g;

/**
 * Splits a page into lines, with comments and conditionals resolved.
 * DocBook writes lists twice: as cursor movements for terminals (`.ie n`) and as `.IP` for print (`.el`). Only the second shows
 * the structure, so every condition counts as false.
 */
export function roffLines(roff: string): RoffLine[] {
  const lines: RoffLine[] = [];
  let skippedBraces = 0;
  for (const source of withExamplesUnfolded(roff).split(/\r?\n/)) {
    const line = parseLine(source);
    if (skippedBraces > 0 || line.request === 'if' || line.request === 'ie') {
      skippedBraces = Math.max(0, skippedBraces + source.split('\\{').length - source.split('\\}').length);
    } else if (line.request === 'el') {
      const body = line.text.replace(/^\\\{\\?\s*/, '');
      if (body) lines.push(parseLine(body));
    } else if (line.request !== '' && !line.request?.startsWith('\\')) {
      lines.push(line);
    }
  }
  return lines;
}

/** Some pages have a whole example on the line of a `.PP`, by a fault of the stylesheets. Most of those also have a sound copy. */
function withExamplesUnfolded(roff: string): string {
  return roff.replace(FOLDED_EXAMPLE, (_, caption: string, title: string, rest: string) => {
    const hasSoundCopy = roff.includes(`${title}\n`);
    return hasSoundCopy ? '.PP' : `.PP\n${caption}\n${rest.replace(FOLDED_REQUEST, '\n$1\n').replaceAll('\n\n', '\n')}`;
  });
}

function parseLine(source: string): RoffLine {
  const [, request, text = source] = REQUEST.exec(source) ?? [];
  return { request, text };
}

export function requestArguments(line: RoffLine): string[] {
  return [...line.text.matchAll(/"((?:[^"]|"")*)"?|((?:\\.|\S)+)/g)].map(
    ([, quoted, bare]) => bare ?? quoted?.replaceAll('""', '"') ?? '',
  );
}
