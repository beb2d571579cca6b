import type { Block } from './blocks';

const SENTENCE_BREAK = /(?<=[.!?]\)?)(?<!\b(?:[ei]\. ?[ge]|etc|vs|cf)\.|\.\.\.) (?=\(?[A-Z`"*])/;
/** A value in code or quotes, or a boolean in plain words. A setting's name ends in `=` and is none. */
const LITERAL = /`([^`]*)`|"([^"\s]+)"|(?<=\b(?:[Ii]f|[Ww]hen|to|or|is) )(true|false|yes|no|on|off|enabled|disabled)(?=[,.]| \(| or | the | \(?this )/g;
/** What may stand before a value in a sentence that is about it: "If set to", "The special value", or nothing. */
const OPENING = /^(?:\w+, )?(?:|(?:if|when|setting|with|use|specify|set this|in case of|for)\b[^,;]{0,70}|(?:the|a|behaviou?r of)(?: special| default)?(?: value| option| setting| mode)?(?: of| is)? |in )$/i;
const JOINER = /^(?: \((?:the )?default\))?(?:,|,? or|,? and|\/) ?(?:to )?$/;
const ENUMERATION = /\b(?:[Tt]akes|[Oo]ne of|[Aa]ccepts)\b/;
const ABOUT_THE_SETTING = /^(?:Defaults? |The default |Th(?:is|ese) (?:setting|option)s? |It is recommended to (?:enable|turn) |Added in )/;
const BOOLEANS = [['true', 'yes', 'on', 'enabled'], ['false', 'no', 'off', 'disabled']];

/** The part of a directive's entry that describes one of its values. The pages have no markup for this, so it goes by wording. */
export function valueDescription(entry: readonly Block[], value: string): Block[] {
  const spellings = BOOLEANS.find((words) => words.includes(value)) ?? [value];
  // `file:path` describes `file:`, and `device-tree-compatible(value)` describes `device-tree-compatible`.
  const isValue = (literal: string): boolean =>
    spellings.includes(literal) || (literal.startsWith(value) && /^[:(]/.test(literal.slice(value.replace(/:$/, '').length)));
  const isAbout = (text: string): boolean => subjectsOf(text).some(isValue);
  return listed(entry, isAbout) ?? explained(entry, isAbout) ?? mentioned(entry, isValue);
}

function listed(blocks: readonly Block[], isAbout: (text: string) => boolean): Block[] | undefined {
  for (const block of blocks) {
    if (block.kind === 'definition' && isAbout(block.term)) return [...block.body];
    if (block.kind === 'item' && block.body[0]?.kind === 'paragraph' && isAbout(block.body[0].text)) return [...block.body];
    if (block.kind !== 'table') continue;
    const [head = [], ...rows] = block.rows;
    const row = rows.find(([first = '']) => isAbout(first) || isAbout(`\`${first}\``));
    if (row) return [row.length === 2 ? { kind: 'paragraph', text: row[1] ?? '' } : { kind: 'table', rows: [head, row] }];
  }
  return undefined;
}

/** From the first sentence about the value up to one about something else. */
function explained(blocks: readonly Block[], isAbout: (text: string) => boolean): Block[] | undefined {
  for (const [index, block] of blocks.entries()) {
    const sentences = sentencesOf(block);
    const start = sentences.findIndex(isAbout);
    if (start < 0) continue;
    const isElsewhere = (sentence: string): boolean =>
      !isAbout(sentence) && (ABOUT_THE_SETTING.test(sentence) || /^Otherwise/.test(sentence) || subjectsOf(sentence).length > 0);
    const end = sentences.findIndex((sentence, at) => at > start && isElsewhere(sentence));
    const text = sentences.slice(start, end < 0 ? undefined : end).join(' ');
    return [{ kind: 'paragraph', text }, ...(text.endsWith(':') ? announced(blocks.slice(index + 1)) : [])];
  }
  return undefined;
}

/** The list, table or example that a colon leads to. */
function announced(following: readonly Block[]): Block[] {
  const end = following.findIndex(({ kind }) => kind === 'paragraph');
  return following.slice(0, end < 0 ? undefined : end);
}

/** The first sentence that names the value for a better reason than to list it or to give the default. */
function mentioned(blocks: readonly Block[], isValue: (literal: string) => boolean): Block[] {
  const text = blocks.flatMap(sentencesOf).find((sentence) =>
    !ENUMERATION.test(sentence) && !/\b[Dd]efaults? (?:to|is|value)\b|:$/.test(sentence)
    && literalGroups(sentence).some(({ literals }) => literals.length <= 2 && literals.some(isValue)));
  return text ? [{ kind: 'paragraph', text }] : [];
}

function sentencesOf(block: Block): string[] {
  return block.kind === 'paragraph' ? block.text.split(SENTENCE_BREAK) : [];
}

/** The values that a sentence opens with: `a` and `b` in "If set to `a` or `b`, …". */
function subjectsOf(sentence: string): string[] {
  const [first] = literalGroups(sentence);
  const opening = sentence.slice(0, first?.start);
  return first && OPENING.test(opening) && !ENUMERATION.test(opening) ? first.literals : [];
}

/** Values that only commas, "or" and "and" separate form one group. */
function literalGroups(sentence: string): { start: number; literals: string[] }[] {
  const groups: { start: number; literals: string[] }[] = [];
  let previousEnd = 0;
  for (const { index, 0: match, 1: code, 2: quoted, 3: word } of sentence.matchAll(LITERAL)) {
    const literal = code ?? quoted ?? word ?? '';
    if (/=|^[/$]|\(\)$/.test(literal)) continue;
    const last = groups.at(-1);
    if (last && JOINER.test(sentence.slice(previousEnd, index))) last.literals.push(literal);
    else groups.push({ start: index, literals: [literal] });
    previousEnd = index + match.length;
  }
  return groups;
}
