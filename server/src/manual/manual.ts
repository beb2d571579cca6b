import type { Block } from './blocks';
import { directiveEntry, entryOf, paragraphAbout, sectionIntroduction, specialUnitEntry, specifierEntry } from './entries';
import { blocksMarkdown } from './markdown';
import { Page } from './page';
import { valueDescription } from './value';

export interface PageSource {
  /** The roff text of a page, such as ('systemd.exec', 5). */
  read(page: string, section: number): string | undefined;
}

type Search = (page: Page) => readonly Block[];

/** Keys come from whatever the user types, so the cache of answers needs a bound. */
const MAX_ANSWERS = 2000;

/** Parts of systemd's man pages as Markdown. Each part comes from the first source that has it. */
export class Manual {
  private readonly sources: readonly { readonly source: PageSource; readonly pages: Map<string, Page | undefined> }[];
  private readonly answers = new Map<string, string | undefined>();

  constructor(sources: readonly PageSource[]) {
    this.sources = sources.map((source) => ({ source, pages: new Map() }));
  }

  /** The whole entry of a directive, or the paragraph that names it if it has none: ('systemd.service', 'Restart'). */
  directive(page: string, name: string): string | undefined {
    return this.answer(
      page,
      5,
      `directive ${name}`,
      (text) => directiveEntry(text, name),
      (text) => paragraphAbout(text, `${name}=`),
    );
  }

  /** The introduction to a section: ('systemd.unit', 'Install'). */
  section(page: string, name: string): string | undefined {
    return this.answer(page, 5, `section ${name}`, (text) => sectionIntroduction(text, name));
  }

  /** The meaning of a specifier, given without its `%`. */
  specifier(letter: string): string | undefined {
    return this.answer('systemd.unit', 5, `specifier ${letter}`, (text) => specifierEntry(text, letter));
  }

  /** What a directive's entry says of one value in particular: ('systemd.service', 'Type', 'notify'). */
  value(page: string, directive: string, value: string): string | undefined {
    return this.answer(page, 5, `value ${directive}=${value}`, (text) =>
      valueDescription(directiveEntry(text, directive), directive, value),
    );
  }

  /** A well-known unit of the system's or a user's service manager. */
  specialUnit(name: string, scope: 'system' | 'user'): string | undefined {
    return this.answer('systemd.special', 7, `unit ${scope} ${name}`, (text) => specialUnitEntry(text, name, scope));
  }

  /** Any term, spelt as the page spells it: `$MAINPID`, `Restart=`, `StartUnit()`. */
  entry(page: string, section: number, term: string): string | undefined {
    return this.answer(
      page,
      section,
      `entry ${term}`,
      (text) => entryOf(text, term),
      (text) => paragraphAbout(text, term),
    );
  }

  private answer(name: string, section: number, question: string, ...searches: Search[]): string | undefined {
    const key = `${name}.${section} ${question}`;
    if (!this.answers.has(key)) {
      if (this.answers.size >= MAX_ANSWERS) this.answers.clear();
      this.answers.set(key, this.search(name, section, searches));
    }
    return this.answers.get(key);
  }

  /** A better search in a later source beats a worse one in an earlier source. */
  private search(name: string, section: number, searches: readonly Search[]): string | undefined {
    for (const search of searches) {
      for (const page of this.pages(name, section)) {
        const markdown = blocksMarkdown(search(page));
        if (markdown) return markdown;
      }
    }
    return undefined;
  }

  private *pages(name: string, section: number): Generator<Page> {
    const key = `${name}.${section}`;
    for (const { source, pages } of this.sources) {
      if (!pages.has(key)) {
        const roff = source.read(name, section);
        pages.set(key, roff === undefined ? undefined : new Page(roff));
      }
      const page = pages.get(key);
      if (page) yield page;
    }
  }
}
