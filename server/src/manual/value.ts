import { announcedBy, type Block } from './blocks';
import { withTerm } from './markdown';

const SENTENCE_BREAK =
  /(?<=[.!?]\)?)(?<!\b(?:[ei]\. ?[ge]|etc|vs|cf)\.|\.\.\.) (?=\(?[A-Z`"*])|(?<=[;:]) (?=(?:[Ii]f|[Ww]hen) (?:set to )?`[^`=]+`)/;
/** A value in code or quotes, or a boolean in plain words. A setting's name ends in `=` and is none. */
const LITERAL =
  /`([^`]*)`|"([^"\s]+)"|(?<=\b(?:[Ii]f|[Ww]hen|to|or|is) )(true|false|yes|no|on|off|enabled|disabled)(?=[,.]| \(| or | the | \(?this )/g;
/** What may stand before a value in a sentence that is about it: "If set to", "The special value", or nothing. */
const OPENING =
  /^(?:\w+, )?(?:|(?:if|when|setting|with|use|specify|set this|in case of|for)\b[^,;]{0,70}|(?:the|a|behaviou?r of)(?: special| default)?(?: value| option| setting| mode)?(?: of| is)? |in )$/i;
const JOINER = /^(?: \((?:the )?default\))?(?:,|,? or|,? and|\/) ?(?:to )?$/;
const CHOOSING = /\b(?:(?:if|when) (?:(?:this option|this setting|this|it) is )?(?:set to )?|(?:by )?using |while |whereas )$/i;
const ENUMERATION = /\b(?:[Tt]akes|[Oo]ne of|[Aa]ccepts)\b/;
const ABOUT_THE_SETTING =
  /^(?:Defaults? |The default |Th(?:is|ese) (?:setting|option)s? |It is recommended to (?:enable|turn) |Added in )/;
const BOOLEANS = [
  ['true', 'yes', 'on', 'enabled'],
  ['false', 'no', 'off', 'disabled'],
];

/** The part of a directive's entry that describes one of its values. The pages have no markup for this, so it goes by wording. */
export function valueDescription(entry: readonly Block[], directive: string, value: string): Block[] {
  const spellings = BOOLEANS.find((words) => words.includes(value)) ?? [value];
  // `file:path` describes `file:`, and `device-tree-compatible(value)` describes `device-tree-compatible`.
  const isValue = (literal: string): boolean =>
    spellings.includes(literal) || (literal.startsWith(value) && /^[:(]/.test(literal.slice(value.replace(/:$/, '').length)));
  const isAbout = (text: string): boolean => subjectsOf(text).some(isValue) && !hasOtherSetting(text, directive);
  return listed(entry, isAbout) ?? explained(entry, isAbout) ?? mentioned(entry, isValue);
}

function listed(blocks: readonly Block[], isAbout: (text: string) => boolean): Block[] | undefined {
  for (const block of blocks) {
    if (block.kind === 'definition' && isAbout(block.term)) return withTerm(block.term, block.body);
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
    return announcedBy(text.replace(/^[a-z]/, (letter) => letter.toUpperCase()).replace(/;$/, '.'), blocks.slice(index + 1));
  }
  return undefined;
}

/** The first sentence that says, somewhere after its opening, what choosing the value does. */
function mentioned(blocks: readonly Block[], isValue: (literal: string) => boolean): Block[] {
  const text = blocks
    .flatMap(sentencesOf)
    .find(
      (sentence) =>
        !ENUMERATION.test(sentence) &&
        literalGroups(sentence).some(
          ({ start, literals }) => literals.length <= 2 && literals.some(isValue) && CHOOSING.test(sentence.slice(0, start)),
        ),
    );
  return text ? announcedBy(text, []) : [];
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

/** "If `Other=` is set to `yes`, …" says nothing of this directive's `yes`. */
function hasOtherSetting(sentence: string, directive: string): boolean {
  const opening = sentence.slice(0, literalGroups(sentence)[0]?.start);
  return opening.includes('=`') && !opening.includes(`\`${directive}=`);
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
