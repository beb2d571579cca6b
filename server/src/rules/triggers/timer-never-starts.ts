import { namedBy } from '../../units/dependencies';
import { serviceOf } from '../../units/triggers';
import { insertBefore } from '../edits';
import { blame } from '../places';
import type { Rule } from '../rule';

export const timerNeverStarts: Rule = {
  id: 'timer-never-starts',
  severity: 'warning',
  explanation:
    'OnUnitActiveSec= and OnUnitInactiveSec= count from an earlier run of the service. Alone they never fire, unless something else starts the service once.',
  checkUnit(view, report) {
    const { unit } = view;
    const place =
      unit.context.type === 'timer' &&
      unit.lacks('OnCalendar', 'OnBootSec', 'OnActiveSec', 'OnStartupSec') &&
      blame(view, 'OnUnitActiveSec', 'OnUnitInactiveSec');
    if (!place) return;
    const started = namedBy(unit, 'Triggers')[0]?.name;
    const service = serviceOf(view);
    if (namedBy(unit, 'Wants', 'Requires', 'BindsTo').some(({ name }) => name === started)) return;
    const line = `OnActiveSec=${place.entry.line.value}`;
    const isStartedOtherwise =
      service?.has('WantedBy') ||
      service?.has('RequiredBy') ||
      unit.entries('WantedBy').some((entry) => entry.line.value.includes('.service'));
    report({
      ...place,
      severity: isStartedOtherwise ? 'hint' : undefined,
      message:
        'This counts from an earlier run of the service, so the timer never fires until something else starts it. Add OnActiveSec= or OnBootSec= for the first run.',
      fixes: [{ title: `Add ${line}`, edits: () => [insertBefore(place.entry, line)] }],
    });
  },
};
