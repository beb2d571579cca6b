import { splitUnitName } from '../../names/unit-name';
import { dependenciesOf, instantiate } from '../../units/dependencies';
import { perUnit } from '../../units/per-unit';
import type { View } from '../../units/workspace';
import { insertAfter } from '../edits';
import { onLine } from '../places';
import type { Rule } from '../rule';

const ONLINE = 'network-online.target';
const PULLING = ['Wants', 'Requires', 'BindsTo', 'Requisite', 'Upholds'];

/** Each dependency as `Key name`. A key with a placeholder in it has `Key *`. */
const dependencyTexts = perUnit((unit) => {
  const open = [...PULLING, 'After', 'Before'].filter((key) => unit.entries(key).some(({ reading }) => !reading?.known));
  return new Set([...dependenciesOf(unit).map(({ kind, name }) => `${kind} ${name}`), ...open.map((key) => `${key} *`)]);
});

/** Whether none of these keys names the unit, nor could. */
const omits = ({ unit }: View, keys: readonly string[], name: string): boolean =>
  unit.isWhole && !keys.some((key) => dependencyTexts(unit).has(`${key} ${name}`) || dependencyTexts(unit).has(`${key} *`));

export const halfDependency: Rule = {
  id: 'half-dependency',
  severity: 'information',
  explanation:
    'After= only orders, and Wants= or Requires= only pulls in. Waiting for the network takes both Wants= and After=network-online.target. A required service with no ordering starts at the same time, which is a hint.',
  checkLine(entry, report) {
    const key = entry.directive?.key ?? '';
    if (entry.section !== 'Unit' || ['target', 'mount'].includes(entry.file.context.type ?? '')) return;
    for (const { text, span, known } of key === 'After' || PULLING.includes(key) ? entry.parts : []) {
      const missing = `${key === 'After' ? 'Wants' : 'After'}=${entry.textOf(span)}`;
      const place = { ...onLine(entry, span), fixes: [{ title: `Add ${missing}`, edits: () => [insertAfter(entry, missing)] }] };
      if (text === ONLINE && entry.file.context.scope === 'system') {
        const reason =
          key === 'After' ? 'After= only orders: unless another unit pulls the target in,' : `${key}= does not order, so`;
        report({
          ...place,
          message: `${reason} this unit does not wait for the network. Add ${missing}.`,
          when: (view) => omits(view, key === 'After' ? PULLING : ['After'], text),
        });
      } else if (
        known &&
        /^(?:Requi|Binds)/.test(key) &&
        entry.file.context.type === 'service' &&
        splitUnitName(text)?.type === 'service'
      ) {
        report({
          ...place,
          severity: 'hint',
          message: `${key}= does not order, so both start at the same time. To wait for it, add ${missing}.`,
          when: (view) => omits(view, ['After', 'Before'], instantiate(text, entry.file.context.name)),
        });
      }
    }
  },
};
