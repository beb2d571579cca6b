import { hasDefaultDependencies } from '../../units/implied';
import { onLine } from '../places';
import type { Rule } from '../rule';

export const earlyNetwork: Rule = {
  id: 'early-network',
  severity: 'information',
  explanation:
    'Socket and path units start before basic.target, and most network managers after it. So waiting for the network there makes an ordering cycle on most machines.',
  checkLine(entry, report) {
    const { type, scope } = entry.file.context;
    if (entry.directive?.key !== 'After' || scope !== 'system' || (type !== 'socket' && type !== 'path')) return;
    for (const { span } of entry.parts.filter(({ text }) => text === 'network-online.target' || text === 'network.target')) {
      const message = `A ${type} unit starts before basic.target and the network mostly after it, which makes an ordering cycle. Order the service instead.`;
      report({ ...onLine(entry, span), message, when: ({ unit }) => hasDefaultDependencies(unit) });
    }
  },
};
