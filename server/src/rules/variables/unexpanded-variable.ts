import { perUnit } from '../../units/per-unit';
import { commandsOf } from '../../units/service';
import { usesIn } from '../../units/variables';
import { scriptOf } from '../commands/programs';
import { onLine } from '../places';
import type { Rule } from '../rule';

/** Not after a letter, as in a password, and not the names that the dynamic linker expands. */
const VARIABLE =
  /(?<![\w$\\])\$(?:\{(?!ORIGIN|LIB\}|PLATFORM)[A-Za-z_]\w*\}|(?!ORIGIN|LIB\b|PLATFORM)[A-Z][A-Z\d_]+(?![\w$])|\([a-z/][^)$]*\))/;
const TEMPLATE_NAME = /^PS\d$|PROMPT|FORMAT|TEMPLATE|PATTERN|PASS|SECRET|TOKEN|HASH/;

/** The variables that are pasted into a script, where the shell expands what is left in them. With `eval`, that may be any: `*`. */
const pastedVariables = perUnit((unit) => {
  const commands = [...unit.keys]
    .filter((key) => key.startsWith('Exec'))
    .flatMap((key) => unit.entries(key))
    .flatMap(commandsOf);
  const scripts = commands.flatMap((command) => scriptOf(command) ?? []);
  return new Set(scripts.flatMap((script) => (/\beval\b/.test(script.text) ? '*' : usesIn(script).map(({ name }) => name))));
});

export const unexpandedVariable: Rule = {
  id: 'unexpanded-variable',
  severity: 'warning',
  explanation:
    'Only the arguments of commands have variables expanded. In Environment=, in paths and everywhere else, $NAME and ~ stay as they are. Specifiers such as %h work in most of these places.',
  checkLine(entry, report) {
    const { value, name: key } = entry.line;
    if (
      !/[$~]/.test(value) ||
      commandsOf(entry).length > 0 ||
      /^(?:Description|SetCredential|StandardInputText|LogFilterPatterns|\w+(?:OSRelease|Version|Firmware))$/.test(key)
    ) {
      return;
    }
    for (const { kind, text, span, assignment } of entry.reading?.problems.length === 0 ? entry.parts : []) {
      const subject = assignment?.value.text ?? text;
      const { 0: found, index = 0 } =
        VARIABLE.exec(subject) ?? (assignment && /(?<=^|:)~(?=\/)/.exec(subject)) ?? ([''] as string[] & { index?: number });
      const name = assignment?.name.text ?? '';
      if (!found || kind === 'url' || TEMPLATE_NAME.test(name)) continue;
      const advice =
        /^(?:~|\$\{?HOME\}?)$/.test(found) && entry.file.context.scope === 'user' ? 'Write %h.' : 'Spell out the value.';
      report({
        ...onLine(entry, assignment?.value.spanOf(index, index + found.length) ?? span),
        message: `${key}= expands no ${found === '~' ? '~' : 'variables or commands'}, so ${found} stays in the value as it is. ${advice}`,
        when: ({ unit }) => !assignment || !(pastedVariables(unit).has(name) || pastedVariables(unit).has('*')),
      });
    }
  },
};
