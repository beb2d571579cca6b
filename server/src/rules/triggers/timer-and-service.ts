import { baseName } from '../../names/paths';
import { namedBy } from '../../units/dependencies';
import type { EffectiveUnit } from '../../units/effective-unit';
import { serviceOf, triggersOf } from '../../units/triggers';
import type { View } from '../../units/workspace';
import { removing } from '../edits';
import { blame, onLine, whereMissing } from '../places';
import type { Report, Rule } from '../rule';

const repeats = (trigger: EffectiveUnit): boolean =>
  trigger.context.type === 'path' || ['OnCalendar', 'OnUnitActiveSec', 'OnUnitInactiveSec'].some((key) => trigger.has(key));
const staysActive = (service: EffectiveUnit): boolean =>
  service.isSet('RemainAfterExit') && !service.isSet('StopWhenUnneeded') && !service.has('RuntimeMaxSec');

function checkService(view: View, report: Report): void {
  const { unit } = view;
  const isCandidate = staysActive(unit) || unit.value('Restart') === 'always' || unit.has('WantedBy');
  const trigger = isCandidate ? triggersOf(view).find(repeats) : undefined;
  if (!trigger) return;
  const name = baseName(trigger.files[0]?.path ?? '');
  const isTimer = trigger.context.type === 'timer';
  const remains = staysActive(unit) && blame(view, 'RemainAfterExit');
  const restarts = isTimer && unit.value('Restart') === 'always' && unit.lacks('RuntimeMaxSec') && blame(view, 'Restart');
  const enabled = isTimer && trigger.has('OnCalendar') && blame(view, 'WantedBy');
  if (remains) {
    const message = `The service stays active after its first run, so ${name} never starts it again. Remove RemainAfterExit=.`;
    report({ ...remains, severity: isTimer ? undefined : 'information', fixes: [removing(remains.entry)], message });
  }
  if (restarts) {
    report({
      ...restarts,
      severity: 'information',
      message: `The service restarts as soon as it ends, whatever ${name} says. Use Restart=on-failure.`,
    });
  }
  if (enabled) {
    report({
      ...enabled,
      severity: 'information',
      message: `If the service is enabled too, it also runs at every boot. Enabling ${name} is enough.`,
    });
  }
}

function checkTimer(view: View, report: Report): void {
  const { unit } = view;
  const started = namedBy(unit, 'Triggers')[0]?.name;
  const hasFirstRun = ['OnCalendar', 'OnBootSec', 'OnActiveSec', 'OnStartupSec'].some((key) => unit.has(key));
  for (const { name, entry, span } of hasFirstRun ? namedBy(unit, 'Requires', 'Wants', 'BindsTo') : []) {
    if (name !== started || !entry) continue;
    const message =
      'This starts the service whenever the timer itself starts, so at every boot, whatever the schedule. Remove it: a timer finds its service without.';
    report({
      ...onLine(entry, span),
      severity: 'information',
      message,
      fixes: entry.parts.length === 1 ? [removing(entry)] : [],
    });
  }
  const service = repeats(unit) ? serviceOf(view) : undefined;
  const cause = service && staysActive(service) ? service.last('RemainAfterExit') : undefined;
  const place = cause && (blame(view, 'OnCalendar', 'OnUnitActiveSec', 'OnUnitInactiveSec') ?? whereMissing(view, 'Timer', []));
  if (place) {
    report({
      ...place,
      severity: 'information',
      related: [{ entry: cause, message: 'It is set here.' }],
      message: `${started} has RemainAfterExit=yes, so this timer starts it only once.`,
    });
  }
}

export const timerAndService: Rule = {
  id: 'timer-and-service',
  severity: 'warning',
  explanation:
    'A timer starts its service only while that is inactive, so RemainAfterExit=yes leaves it one run. And a service that the timer requires, or that is enabled itself, also runs at boot.',
  checkUnit(view, report) {
    if (view.unit.context.type === 'service') checkService(view, report);
    else if (view.unit.context.type === 'timer') checkTimer(view, report);
  },
};
