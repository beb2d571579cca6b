import { RULES } from './all';
import type { Rule } from './rule';

const byId = (): Rule[] => RULES.toSorted((a, b) => (a.id < b.id ? -1 : 1));

export const ruleList = (): string =>
  byId()
    .map(({ id, severity }) => `${id.padEnd(28)}${severity}\n`)
    .join('');

export const explainRule = ({ id, severity, explanation }: Rule): string =>
  `${id} (${severity})\n\n${explanation}\n\nTo silence it for the next assignment:  # unitsmith: ignore ${id}\n`;

/** docs/rules.md */
export function rulesPage(): string {
  const escape = (text: string): string =>
    text
      .split('`')
      .map((piece, index) => (index % 2 === 0 ? piece.replace(/[\\*$~<|]/g, '\\$&') : piece.replaceAll('|', '\\|')))
      .join('`');
  return [
    '# Rules',
    '',
    "Made from the rules' own text, which `unitsmith explain RULE` prints too. The severity is the highest that a rule gives;",
    '[Settings](settings.md) says how to change it or silence a rule.',
    '',
    '| rule | severity | explanation |',
    '|---|---|---|',
    ...byId().map(({ id, severity, explanation }) => `| \`${id}\` | ${severity} | ${escape(explanation)} |`),
    '',
  ].join('\n');
}
