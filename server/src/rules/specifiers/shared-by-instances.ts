import { onLine } from '../places';
import type { Rule } from '../rule';

export const sharedByInstances: Rule = {
  id: 'shared-by-instances',
  severity: 'information',
  explanation:
    "A template's runtime folder, PID file or listening address is the same for every instance unless it has %i in it. The folder is deleted as soon as any one instance stops.",
  checkLine(entry, report) {
    const { name: key, value, valueSpan } = entry.line;
    if (
      entry.file.source.identity.unit?.instance !== '' ||
      !entry.reading?.known ||
      entry.parts.length === 0 ||
      /%[iInNf]/.test(value)
    ) {
      return;
    }
    if (key === 'RuntimeDirectory') {
      const message =
        'All instances share this folder, and it is deleted when any one of them stops. Put %i in its name, or add RuntimeDirectoryPreserve=yes.';
      report({
        ...onLine(entry, valueSpan),
        message,
        when: ({ unit }) =>
          unit.value('RuntimeDirectoryPreserve', 'no') === 'no' || unit.value('RuntimeDirectoryPreserve') === 'restart',
      });
    } else if (key === 'PIDFile' || entry.directive?.list === 'listeners') {
      const message = `All instances share this ${key === 'PIDFile' ? 'file' : 'address'}, so only one can run at a time. Put %i in it.`;
      report({
        ...onLine(entry, valueSpan),
        message,
        when: ({ unit }) => !unit.isSet('ReusePort') && !unit.has('BindToDevice') && !unit.has('NetworkNamespacePath'),
      });
    }
  },
};
