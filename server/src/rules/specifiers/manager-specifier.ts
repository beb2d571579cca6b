import type { View } from '../../units/workspace';
import { replacing } from '../edits';
import { onLine } from '../places';
import type { Rule } from '../rule';

const MEANINGS: Readonly<Record<string, readonly [value: string, variable?: string]>> = {
  h: ['/root', 'HOME'],
  u: ['root', 'USER'],
  U: ['0'],
  g: ['root'],
  G: ['0'],
};

function runsAsOther({ unit }: View): boolean {
  const user = unit.last('User');
  return user ? !['root', '0', '%u', '%U'].includes(user.line.value) : unit.isSet('DynamicUser');
}

export const managerSpecifier: Rule = {
  id: 'manager-specifier',
  severity: 'warning',
  explanation:
    '%h, %u, %U, %g and %G describe the user who runs the manager. In a system unit that is root, whatever User= says. Commands can use ${HOME} and ${USER}, and WorkingDirectory= takes ~.',
  checkLine(entry, report) {
    if (entry.file.context.scope !== 'system') return;
    for (const { letter, span } of entry.reading?.expansions ?? []) {
      const [value, variable] = MEANINGS[letter] ?? [];
      if (!value) continue;
      const inArgument = entry.parts.some(
        (part) => part.kind === 'argument' && part.span.start <= span.start && span.end <= part.span.end,
      );
      const cure =
        letter === 'h' && entry.line.name === 'WorkingDirectory' && /^-?%h$/.test(entry.line.value)
          ? '~'
          : inArgument && variable
            ? `\${${variable}}`
            : undefined;
      const message = `In a system unit %${letter} is ${value}, whatever User= says. ${cure ? `Write ${cure}.` : 'Spell it out.'}`;
      report({ ...onLine(entry, span), message, when: runsAsOther, fixes: cure ? [replacing(entry, span, cure)] : [] });
    }
  },
};
