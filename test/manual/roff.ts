// Builds invented pages in the shapes that DocBook's stylesheets write.
import { Manual, type PageSource } from '../../server/src/manual/manual';

export const roff = String.raw;

export function definition(head: string, ...body: string[]): string {
  return ['.PP', head, '.RS 4', ...body, '.RE'].join('\n');
}

export function item(tag: string, ...body: string[]): string {
  const forTerminals = ['.ie n \\{\\', `\\h'-04'${tag}\\h'+03'\\c`, '.\\}'];
  return ['.sp', '.RS 4', ...forTerminals, '.el \\{\\', '.sp -1', `.IP ${tag} 2.3`, '.\\}', ...body, '.RE'].join('\n');
}

export function bullet(...body: string[]): string {
  return item('\\(bu', ...body);
}

export function example(...lines: string[]): string {
  return ['.sp', '.if n \\{\\', '.RS 4', '.\\}', '.nf', ...lines, '.fi', '.if n \\{\\', '.RE', '.\\}'].join('\n');
}

export function table(formats: string, head: string[], ...rows: string[][]): string {
  const row = (cells: string[]): string => cells.map((cell) => (cell ? `T{\n${cell}\nT}` : '')).join(':');
  return ['.TS', 'allbox tab(:);', `${head.map(() => 'lB').join(' ')}.`, row(head), '.T&', formats, ...rows.map(row), '.TE'].join(
    '\n',
  );
}

/** A source that gives this text for every page. */
export function sourceOf(...lines: string[]): PageSource {
  return { read: () => lines.join('\n') };
}

export function manualOf(...lines: string[]): Manual {
  return new Manual([sourceOf(...lines)]);
}

/** A manual whose one entry, `Brew=`, has this body. */
export function brew(...body: string[]): Manual {
  return manualOf('.SH "OPTIONS"', definition(roff`\fIBrew=\fR`, ...body));
}
