import { commandsOf } from '../../units/service';
import { environmentOf, usesIn } from '../../units/variables';
import { scriptOf } from '../commands/programs';
import { replacing } from '../edits';
import { onLine } from '../places';
import type { Rule } from '../rule';

const SHELLS_OWN = /^(?:\d+|[@*#?!]|#\w+|\w+[[%#/^,].*|RANDOM|SECONDS|PPID|PWD|OLDPWD|HOSTNAME|E?UID|PIPESTATUS|BASH\w*|REPLY)$/;

/** The names that a script gives a value. */
function assignedIn(script: string): Set<string> {
  const assignments = script.matchAll(/(?:^|[\s;&|(])(\w+)\+?=|\bfor\s+(\w+)|\bread\s+([\w -]{1,200})/g);
  return new Set([...assignments].flatMap(([, assigned, looped, read]) => (assigned ?? looped ?? read ?? '').split(' ')));
}

export const shellVariable: Rule = {
  id: 'shell-variable',
  severity: 'warning',
  explanation:
    "systemd replaces ${NAME} before the shell starts, inside any quotes, so a script's own variables come out empty. It also turns $$ into $. Write $${NAME}, and $$$$ for the shell's process ID.",
  checkLine(entry, report) {
    for (const command of commandsOf(entry).filter(({ prefixes }) => !prefixes.includes(':'))) {
      const script = scriptOf(command);
      if (!script?.text.includes('$')) continue;
      const assigned = assignedIn(script.text);
      // `PATH=/opt:${PATH}` reads the value from before.
      const extended = new Set(Array.from(script.text.matchAll(/\b(\w+)=[^\s;]{0,200}\$\{\1\}/g), ([, name]) => name));
      const sources = /(?:^|[\s;&])(?:\.|source)\s/.test(script.text);
      for (const { name, braced, span } of usesIn(script)) {
        const isOwn = assigned.has(name) || SHELLS_OWN.test(name);
        if (!braced || !(isOwn || sources) || extended.has(name)) continue;
        report({
          ...onLine(entry, span),
          severity: isOwn ? undefined : 'information',
          message: `systemd replaces \${${name}} before the shell can set it, so it comes out empty. Write $\${${name}}.`,
          fixes: [replacing(entry, { start: span.start, end: span.start + 1 }, '$$', { title: `Change to $\${${name}}` })],
          when: ({ unit }) => !environmentOf(unit).has(name),
        });
      }
      for (const { index } of script.text.matchAll(/(?<![$\\])\$\$(?=[\s;>"]|$)/g)) {
        const span = script.spanOf(index, index + 2);
        report({
          ...onLine(entry, span),
          message: "systemd turns $$ into a single $. Write $$$$ for the shell's process ID.",
          fixes: [replacing(entry, span, '$$$$')],
        });
      }
    }
  },
};
