/** A running unit's D-Bus properties, in words. */
import { nameList } from '../../schema/name-lists';

export type Properties = Readonly<Record<string, unknown>>;

const EXITED = 1;
const NEVER = 2n ** 64n - 1n;
const COMMAND_KEYS = ['ExecStartPre', 'ExecStartPost', 'ExecStop', 'ExecStopPost'];
const RESULTS: Readonly<Record<string, string>> = {
  timeout: 'it took longer than its time limit',
  watchdog: 'it missed its watchdog',
  'oom-kill': 'it ran out of memory',
  'start-limit-hit': 'it was started too often in a short time',
  resources: 'something that it needs, such as an EnvironmentFile=, is missing',
  protocol: 'it did not behave as its Type= promises',
};
const STATUSES: Readonly<Record<string, string>> = {
  EXEC: 'the program is missing or cannot be executed',
  CHDIR: 'WorkingDirectory= cannot be entered',
  USER: 'the user in User= does not exist or cannot be taken on',
  GROUP: 'a group does not exist or cannot be taken on',
  NAMESPACE: 'the sandbox cannot be set up, often for a path that does not exist',
  STDOUT: 'StandardOutput= cannot be opened',
  STDIN: 'StandardInput= cannot be opened',
  CREDENTIALS: 'a credential cannot be loaded',
  CAPABILITIES: 'capabilities cannot be set',
};

interface Ending {
  readonly subject: string;
  /** As systemctl shows it: `203/EXEC`, `9/KILL`. */
  readonly status: string;
  readonly exited: boolean;
}

function endingOf(state: Properties): Ending | undefined {
  const helpers = COMMAND_KEYS.flatMap((key) =>
    ((state[key] ?? []) as unknown[][]).filter((command) => !command[2]).map((command) => [`${key}=`, ...command.slice(-2)]),
  );
  const [subject, code, status] =
    [['the program', state['ExecMainCode'], state['ExecMainStatus']], ...helpers].find(([, , number]) => number) ?? [];
  if (!status) return undefined;
  const statuses = Object.entries(nameList('exit-status').numbers ?? {});
  const name =
    code === EXITED
      ? statuses.find(([, number]) => number === status && (number === 1 || number >= 200))?.[0]
      : nameList('signal').names.slice(0, 31)[Number(status) - 1]?.slice(3);
  return { subject: String(subject), status: name ? `${status}/${name}` : String(status), exited: code === EXITED };
}

export const hasFailed = (state: Properties): boolean =>
  state['ActiveState'] === 'failed' || (state['SubState'] === 'auto-restart' && state['Result'] !== 'success');

/** Such as `active (running)` or `failed (exit-code 203/EXEC)`. */
export function describeState(state: Properties): string {
  if (state['LoadState'] !== 'loaded' && state['ActiveState'] === 'inactive') return String(state['LoadState']).replace('-', ' ');
  const status = ['exit-code', 'signal', 'core-dump'].includes(String(state['Result'])) ? endingOf(state)?.status : undefined;
  const failure = hasFailed(state) ? [state['Result'], status].filter(Boolean).join(' ') : undefined;
  return `${state['ActiveState']} (${state['ActiveState'] === 'failed' ? failure : [state['SubState'], failure].filter(Boolean).join(', ')})`;
}

export function explainFailure(state: Properties): string {
  const ending = endingOf(state);
  const result = RESULTS[String(state['Result'])];
  if (result || !ending) return result ?? describeState(state);
  const cause = ending.exited ? STATUSES[ending.status.split('/')[1] ?? ''] : undefined;
  return cause
    ? `${cause} (${ending.status})`
    : `${ending.subject} ${ending.exited ? 'exited with status' : 'was killed by signal'} ${ending.status}`;
}

/** When a timer fires next. `monotonicNow` is the system's monotonic clock, in milliseconds. */
export function nextElapse(state: Properties, now: number, monotonicNow: number): number | undefined {
  const milliseconds = (key: string): number =>
    typeof state[key] === 'bigint' && state[key] > 0n && state[key] < NEVER ? Number(state[key]) / 1000 : Infinity;
  const next = Math.min(milliseconds('NextElapseUSecRealtime'), now + milliseconds('NextElapseUSecMonotonic') - monotonicNow);
  return next < Infinity ? next : undefined;
}
