import type { CodeLens } from 'vscode-languageserver-types';
import { formatUnitName, unitNameFault } from '../../names/unit-name';
import type { View } from '../../units/workspace';
import { FOLLOW_JOURNAL_COMMAND } from '../commands';
import { lensMaker } from '../lens';
import { localTime } from '../local-time';
import { ACTIONS, commandOf, type Action } from './actions';
import { describeState, type Properties } from './state';

/** Whether the view's units are this machine's, and the user lets us ask about them. */
export const isLive = ({ loader, settings }: View): boolean => loader.path.onMachine && settings.live;

/** The running unit that a file stands for. An example instance stands for none. */
export function liveName(view: View): string | undefined {
  const { name, exampleInstance } = view.unit.context;
  const text = name && formatUnitName(name);
  return text && isLive(view) && !exampleInstance && !unitNameFault(text) ? text : undefined;
}

export function summaryOf(state: Properties, nextRun?: number): string {
  const facts = [
    describeState(state),
    state['UnitFileState'],
    nextRun && `next run ${localTime(nextRun)}`,
    state['NeedDaemonReload'] && 'changed on disk: needs a reload',
  ];
  return facts.filter(Boolean).join(' · ');
}

export function liveLenses(
  state: Properties,
  nextRun: number | undefined,
  uri: string,
  clientCommands: readonly string[],
): CodeLens[] {
  const lens = lensMaker(uri);
  const isRunning = !['inactive', 'failed'].includes(String(state['ActiveState']));
  const isStale = state['NeedDaemonReload'] === true || state['LoadState'] !== 'loaded';
  const enablement = ({ enabled: 'disable', disabled: 'enable', linked: 'enable' } as const)[String(state['UnitFileState'])];
  const actions: Action[] = [
    isStale ? 'reloadAndRestart' : isRunning ? 'restart' : 'start',
    ...(isRunning ? ['stop' as const] : []),
    ...(enablement ? [enablement] : []),
  ];
  return [
    lens(summaryOf(state, nextRun), ''),
    ...actions.map((action) => lens(ACTIONS[action].title, commandOf(action))),
    ...(clientCommands.includes(FOLLOW_JOURNAL_COMMAND) ? [lens('Journal', FOLLOW_JOURNAL_COMMAND)] : []),
  ];
}
