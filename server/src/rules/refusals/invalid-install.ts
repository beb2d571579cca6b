import { formatUnitName, splitUnitName, type UnitName } from '../../names/unit-name';
import { removing, replacing } from '../edits';
import { onKey, onLine } from '../places';
import type { Rule } from '../rule';

const WITHOUT_ALIASES = ['mount', 'automount', 'swap', 'slice', 'scope'];

function aliasFault(alias: UnitName, own: UnitName): [reason: string, right: UnitName] | undefined {
  if (alias.type !== own.type) return [`an alias of a .${own.type} unit must end in .${own.type}`, { ...alias, type: own.type }];
  if (own.instance === undefined) {
    return alias.instance === undefined
      ? undefined
      : ['only a template or an instance can have an alias with "@"', { ...alias, instance: undefined }];
  }
  if (alias.instance === undefined) return ['an alias of a template needs an "@" too', { ...alias, instance: '' }];
  return own.instance && alias.instance && alias.instance !== own.instance
    ? ['an alias must keep the instance', { ...alias, instance: own.instance }]
    : undefined;
}

export const invalidInstall: Rule = {
  id: 'invalid-install',
  severity: 'error',
  explanation:
    '`systemctl enable` refuses or ignores this line. An alias keeps the type and the template form of its unit, and only templates have a DefaultInstance=.',
  checkLine(entry, report) {
    const { unit, type, templated } = entry.file.source.identity;
    const key = entry.section === 'Install' && entry.line.value !== '' ? entry.directive?.key : undefined;
    if (key === 'DefaultInstance' && unit && unit.instance === undefined && !templated) {
      report({
        ...onKey(entry),
        fixes: [removing(entry)],
        message: 'systemctl enable ignores this line: only a template, with "@" in its name, has instances.',
      });
    } else if (key === 'Alias' && WITHOUT_ALIASES.includes(type ?? '')) {
      report({
        ...onKey(entry),
        fixes: [removing(entry)],
        message: `systemctl enable ignores this line: a .${type} unit cannot have aliases.`,
      });
    } else if (key === 'Alias' && unit && entry.reading?.known) {
      for (const part of entry.parts) {
        const alias = part.kind === 'unit' ? splitUnitName(part.text) : undefined;
        const [reason, right] = (alias && aliasFault(alias, templated ? { ...unit, instance: alias.instance } : unit)) ?? [];
        const fixes = right && part.text === entry.textOf(part.span) ? [replacing(entry, part.span, formatUnitName(right))] : [];
        if (reason) report({ ...onLine(entry, part.span), fixes, message: `systemctl enable fails: ${reason}.` });
      }
    }
  },
};
