import { formatUnitName, splitUnitName } from '../../names/unit-name';
import { UNIT_TYPE_FACTS } from '../../schema/sections';
import { namedBy } from '../../units/dependencies';
import { locateUnit } from '../../units/locate';
import { isWellKnown } from '../../units/well-known';
import { blame, onLine, whereMissing } from '../places';
import type { Rule } from '../rule';

export const missingService: Rule = {
  id: 'missing-service',
  severity: 'warning',
  explanation:
    'A socket, timer or path unit starts the service of its own name, unless it names another. With Accept=yes that is the template NAME@.service. Where the service may simply be installed from elsewhere, this is only information.',
  checkUnit(view, report) {
    const { unit, workspace, loader, file } = view;
    const { type, scope } = unit.context;
    const [trigger] = type === 'socket' || type === 'timer' || type === 'path' ? namedBy(unit, 'Triggers') : [];
    const name = trigger && splitUnitName(trigger.name);
    if (!type || !name || !workspace.index.isReady || trigger.entry?.parts[0]?.known === false || name.type !== 'service') return;
    if (loader.finder.resolve(name).file || isWellKnown(trigger.name, scope)) return;

    const accepts = unit.value('Accept') === 'yes';
    const place = trigger.entry
      ? onLine(trigger.entry, trigger.span)
      : (accepts && blame(view, 'Accept')) || whereMissing(view, UNIT_TYPE_FACTS[type].section ?? '', []);
    const wanted = formatUnitName({ ...name, instance: name.instance === undefined ? undefined : '' });
    const twin = formatUnitName({ ...name, instance: name.instance === undefined ? '' : undefined });
    const hasTwin = loader.finder.find(twin) !== undefined;
    if (!hasTwin && locateUnit(view, trigger.name).length > 0) return;
    const cure = !hasTwin
      ? ''
      : accepts
        ? ` Rename ${twin} to ${wanted}.`
        : type === 'socket' && twin.includes('@')
          ? ` To use ${twin}, add Accept=yes.`
          : ` There is only ${twin}.`;
    const severity = loader.path.onMachine || (hasTwin && !file.source.identity.templated) ? undefined : 'information';
    const where = loader.path.onMachine ? 'on this machine' : hasTwin ? 'beside it' : 'in the workspace';
    if (place) {
      report({
        ...place,
        severity,
        message: `${accepts ? 'With Accept=yes, this' : 'This'} ${type} unit starts ${wanted}, which is not ${where}.${cure}`,
      });
    }
  },
};
