import { parseArgs, type ParseArgsConfig } from 'node:util';
import { disk } from '../host/files';
import { thisMachine } from '../host/machine';
import { RULE_IDS } from '../rules/all';
import { parseSettings, unknownRules } from '../units/settings';
import { Workspace } from '../units/workspace';
import { UsageError } from './usage';

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<Known extends Options> = ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>>;

export const VERSION_OPTION = { 'systemd-version': { type: 'string' } } as const;

export function parseArguments<Known extends Options>(args: string[], options: Known): Parsed<Known> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}. See unitsmith --help.`);
  }
}

export function workspaceFor(values: { 'systemd-version'?: string | undefined }, complain: (message: string) => void): Workspace {
  const {
    settings,
    faults: [fault],
  } = parseSettings({ systemdVersion: values['systemd-version'] });
  if (fault) throw new UsageError(`${fault.replace('systemdVersion', '--systemd-version')}.`);
  const workspace = new Workspace(thisMachine(), disk, (project) => {
    for (const wrong of [...project.faults, ...unknownRules(project.settings, RULE_IDS)]) complain(`${project.path}: ${wrong}.`);
  });
  workspace.overrides = settings;
  return workspace;
}
