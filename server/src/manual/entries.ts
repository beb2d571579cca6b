import type { Block } from './blocks';
import { codeSpan } from './inline';
import type { Page, Passage } from './page';

const ADDED_IN = /(^| )Added in version \d+\.$/;

/** The definition of a term. Its head is kept where it says more than the term: the other terms, or the arguments' names. */
export function entryOf(page: Page, term: string, passage: Passage | undefined = page.definitionOf(term)): Block[] {
  const definition = passage && page.blocksOf(passage)[0];
  if (definition?.kind !== 'definition') return [];
  const isBare = definition.term === codeSpan(term) || definition.term === term;
  const body = withoutVersion(definition.body);
  return isBare ? body : [{ kind: 'paragraph', text: definition.term }, ...body];
}

/** All assertions share one short entry that points to the conditions, so the matching condition's text follows it. */
export function directiveEntry(page: Page, name: string): Block[] {
  const condition = `${name.replace(/^Assert/, 'Condition')}=`;
  if (!name.startsWith('Assert')) return entryOf(page, `${name}=`);
  const conditionEntry = entryOf(page, condition);
  if (conditionEntry.length === 0) return entryOf(page, `${name}=`);
  // The list of assertions in the head lags behind the conditions in some releases.
  const shared = page.passages.find(({ terms }) => terms.some((term) => term.startsWith('Assert')));
  const definition = shared && page.blocksOf(shared)[0];
  const assertion = definition?.kind === 'definition' ? withoutVersion(definition.body) : [];
  return [...assertion, { kind: 'caption', text: codeSpan(condition) }, ...conditionEntry];
}

/** For a term with no entry of its own: the paragraphs that open with it, or else the first that names it. */
export function paragraphsAbout(page: Page, term: string): Block[] {
  const mention = term.endsWith('=') ? `\`${term}` : codeSpan(term);
  const texts = page.mentioning(term).flatMap((passage) => paragraphsIn(page.blocksOf(passage))).filter((text) => text.includes(mention));
  const text = texts.find((candidate) => candidate.startsWith(mention)) ?? texts[0];
  return text ? [{ kind: 'paragraph', text: text.replace(/:$/, '.') }] : [];
}

function paragraphsIn(blocks: readonly Block[]): string[] {
  return blocks.flatMap((block) => ('body' in block ? paragraphsIn(block.body) : block.kind === 'paragraph' ? [block.text] : []));
}

/** What a page says of a section before it lists the settings. */
export function sectionIntroduction(page: Page, name: string): Block[] {
  const headings = [`[${name.toUpperCase()}] SECTION OPTIONS`, 'OPTIONS'];
  const passage = page.passages.find(({ heading, terms }) => headings.includes(heading) && terms.length === 0);
  const texts = passage ? paragraphsIn(page.blocksOf(passage)).filter((text) => text.includes(`[${name}]`)) : [];
  return texts
    .map((text) => text.replace(/(^|(?<=\.) )The options specific to .*:$/, '').replace(/:$/, '.'))
    .filter(Boolean)
    .map((text) => ({ kind: 'paragraph', text }));
}

/** A row of the table of specifiers: its meaning, then the details. */
export function specifierEntry(page: Page, letter: string): Block[] {
  const blocks = page.passages.filter(({ heading }) => heading === 'SPECIFIERS').flatMap((passage) => page.blocksOf(passage));
  const rows = blocks.flatMap((block) => (block.kind === 'table' ? block.rows : []));
  const [, meaning, details] = rows.find(([specifier]) => specifier === codeSpan(`%${letter}`)) ?? [];
  return meaning ? [{ kind: 'caption', text: meaning }, { kind: 'paragraph', text: details ?? '' }] : [];
}

/** An instance such as `blockdev@dev-sda.target` is described under its template. */
export function specialUnitEntry(page: Page, name: string, scope: 'system' | 'user'): Block[] {
  const term = name.replace(/@.*\./, '@.');
  const isForUsers = ({ heading }: Passage): boolean => heading.includes('USER');
  const definitions = page.passages.filter(({ terms }) => terms.includes(term));
  const own = definitions.find((passage) => isForUsers(passage) === (scope === 'user'));
  // The user manager's section only lists the units that work like their system counterparts.
  const isShared = (): boolean => page.passages
    .filter((passage) => isForUsers(passage) && passage.terms.length === 0)
    .some((passage) => paragraphsIn(page.blocksOf(passage)).some((text) => text.includes(codeSpan(term))));
  const passage = own ?? (scope === 'user' && isShared() ? definitions[0] : undefined);
  return passage ? entryOf(page, term, passage) : [];
}

function withoutVersion(body: readonly Block[]): Block[] {
  const last = body.at(-1);
  if (last?.kind !== 'paragraph') return [...body];
  const text = last.text.replace(ADDED_IN, '');
  return text ? body.with(-1, { kind: 'paragraph', text }) : body.slice(0, -1);
}
