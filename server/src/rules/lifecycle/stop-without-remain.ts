import { serviceType } from '../../units/service';
import { triggersOf } from '../../units/triggers';
import { adding } from '../edits';
import { blame } from '../places';
import type { Rule } from '../rule';

export const stopWithoutRemain: Rule = {
  id: 'stop-without-remain',
  severity: 'warning',
  explanation:
    'A oneshot service stops as soon as its ExecStart= ends, so ExecStop= runs at once, and there is nothing to reload. RemainAfterExit=yes keeps it active. For cleaning up after each run, use ExecStopPost=.',
  checkUnit(view, report) {
    const { unit } = view;
    const key = unit.has('ExecStop') ? 'ExecStop' : 'ExecReload';
    const place =
      unit.has(key) &&
      unit.has('ExecStart') &&
      serviceType(unit) === 'oneshot' &&
      unit.value('RemainAfterExit', 'no') === 'no' &&
      blame(view, key, 'Type');
    if (!place) return;
    // A job that is run again and again may well mean to clean up each time, and a repeated command undoes nothing.
    const repeatsStart = unit.entries('ExecStart').some(({ line }) => line.value === unit.last('ExecStop')?.line.value);
    const isJob = !unit.has('WantedBy') && (unit.entries('ExecStart').length > 1 || unit.has('ExecStartPre'));
    const isDeliberate =
      key === 'ExecReload' || repeatsStart || isJob || unit.has('RemainAfterExit') || triggersOf(view).length > 0;
    const effect = key === 'ExecStop' ? 'ExecStop= runs at once' : 'it can never be reloaded';
    const fixes = unit.has('RemainAfterExit') ? [] : [adding(view.file, 'Service', 'RemainAfterExit=yes')];
    report({
      ...place,
      fixes,
      severity: isDeliberate ? 'information' : undefined,
      message: `This oneshot stops as soon as ExecStart= ends, so ${effect}. Add RemainAfterExit=yes, or clean up in ExecStopPost=.`,
    });
  },
};
