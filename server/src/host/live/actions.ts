/** What the user can have the manager do. Nothing else in the program changes the system. */
import { execFile } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { ACTIONS, journalOption, terminalCommand, type Action } from '../../features/live/actions';
import { describeState, explainFailure, hasFailed } from '../../features/live/state';
import { printable } from '../../names/wording';
import { ANSWER_MS, MANAGER } from './link';
import type { Manager } from './manager';

export interface Outcome {
  ok: boolean;
  message: string;
  /** The unit's last lines in the journal, after a failure. */
  journal?: string[];
}

/** Long enough to type a password for polkit. */
const AUTHORIZATION_MS = 120_000;
/** A simple service counts as started before its program is even executed, so the job's result alone would mislead. */
const SETTLE_MS = 300;
const JOURNAL_LINES = 6;
const DENIALS = /AccessDenied|InteractiveAuthorizationRequired|NotAuthorized/;
const JOB_RESULTS: Readonly<Record<string, string>> = {
  dependency: 'a unit that it requires failed',
  timeout: 'the job timed out',
  canceled: 'another job replaced this one',
  assert: 'one of its asserts does not hold',
  unsupported: 'this machine does not support such units',
  lost: 'the manager went away before the job ended',
};

function journalOf({ scope }: Manager, name: string): Promise<string[]> {
  const args = [journalOption(name, scope), `--lines=${JOURNAL_LINES}`, '--output=cat', '--no-pager', '--quiet'];
  return new Promise((resolve) =>
    execFile('journalctl', args, { timeout: ANSWER_MS }, (_, output) =>
      resolve(output.split('\n').filter(Boolean).slice(-JOURNAL_LINES).map(printable)),
    ),
  );
}

async function carryOut(manager: Manager, action: Action, name: string): Promise<Outcome> {
  const call = (member: string, signature = '', ...body: unknown[]): Promise<unknown[]> =>
    manager.link.call({ ...MANAGER, member, signature, body, interactive: true, timeout: AUTHORIZATION_MS });
  const { job, reloads, done } = ACTIONS[action];
  // This has the short time limit, so a hung manager is noticed before the long wait for polkit.
  await manager.link.call({ ...MANAGER, interface: 'org.freedesktop.DBus.Peer', member: 'Ping' });
  if (action === 'disable') await call('DisableUnitFiles', 'asb', [name], false);
  if (action === 'enable' && !(await call('EnableUnitFiles', 'asbb', [name], false, false))[0]) {
    return { ok: false, message: `${name} has nothing in [Install], so enabling it does nothing. Add WantedBy=.` };
  }
  if (reloads) await call('Reload');
  if (!job) return { ok: true, message: action === 'reload' ? `${done}.` : `${done} ${name}.` };

  const result = await manager.job(() => call(job, 'ss', name, 'replace'));
  if (result === 'done' && action !== 'stop') await pause(SETTLE_MS);
  const state = result === 'lost' ? {} : await manager.fetch(name);
  if (result === 'done' && (action === 'stop' || !hasFailed(state))) {
    const isSkipped = action !== 'stop' && state['ConditionResult'] === false && state['ConditionTimestamp'] !== 0n;
    return {
      ok: true,
      message: isSkipped
        ? `${name} was skipped, since one of its conditions does not hold.`
        : `${done} ${name}: ${describeState(state)}.`,
    };
  }
  return {
    ok: false,
    message: `${name} failed: ${JOB_RESULTS[result] ?? explainFailure(state)}.`,
    journal: await journalOf(manager, name),
  };
}

export async function act(manager: Manager, action: Action, name: string): Promise<Outcome> {
  const command = terminalCommand(action, name, manager.scope);
  if (!(await manager.link.ready(true))) {
    return { ok: false, message: `systemd cannot be reached on the ${manager.scope} bus. In a terminal, run: ${command}` };
  }
  try {
    return await carryOut(manager, action, name);
  } catch (error) {
    const { type = '', message } = error as Error & { type?: string };
    const reason = DENIALS.test(type)
      ? `Access to ${name} was denied. In a terminal, run: ${command}`
      : `${ACTIONS[action].title} failed for ${name}: ${printable(message)}`;
    return { ok: false, message: reason };
  } finally {
    manager.forget();
  }
}
