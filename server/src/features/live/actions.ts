import type { Scope } from '../../names/specifiers';

export type Action = 'start' | 'stop' | 'restart' | 'enable' | 'disable' | 'reload' | 'reloadAndRestart';

interface ActionFacts {
  readonly title: string;
  readonly done: string;
  /** The manager's method, for an action that queues a job. */
  readonly job?: string;
  /** Whether the manager reads its files again, as systemctl has it do after enable and disable too. */
  readonly reloads?: boolean;
}

/** Each is a public command, `unitsmith.` and its name, that takes a document's URI. */
export const ACTIONS: Readonly<Record<Action, ActionFacts>> = {
  start: { title: 'Start', done: 'Started', job: 'StartUnit' },
  stop: { title: 'Stop', done: 'Stopped', job: 'StopUnit' },
  restart: { title: 'Restart', done: 'Restarted', job: 'RestartUnit' },
  enable: { title: 'Enable', done: 'Enabled', reloads: true },
  disable: { title: 'Disable', done: 'Disabled', reloads: true },
  reload: { title: 'Reload manager', done: 'The manager has read its unit files again', reloads: true },
  reloadAndRestart: {
    title: 'Reload and restart',
    done: 'Reloaded the manager and restarted',
    job: 'RestartUnit',
    reloads: true,
  },
};

export const commandOf = (action: string): string => `unitsmith.${action}`;

/** What does the same in a shell. A unit's name cannot hold a quote. */
export function terminalCommand(action: Action, name: string, scope: Scope): string {
  const systemctl = scope === 'user' ? 'systemctl --user' : 'sudo systemctl';
  const unit = `${name.startsWith('-') ? '-- ' : ''}${name.includes('\\') ? `'${name}'` : name}`;
  const reload = `${systemctl} daemon-reload`;
  if (action === 'reload') return reload;
  return action === 'reloadAndRestart' ? `${reload} && ${systemctl} restart ${unit}` : `${systemctl} ${action} ${unit}`;
}

/** The option with which journalctl shows one unit. */
export const journalOption = (name: string, scope: Scope): string => `--${scope === 'user' ? 'user-unit' : 'unit'}=${name}`;
