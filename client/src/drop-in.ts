import { window } from 'vscode';
import { commandTarget } from './command-target';

/** Completes the arguments of the server's command. Undefined if the user cancels. */
export async function dropInArguments([target, given]: unknown[]): Promise<unknown[] | undefined> {
  const name =
    given ??
    (await window.showInputBox({
      title: 'New drop-in',
      prompt: 'Drop-ins apply in the order of their names.',
      value: 'override.conf',
      valueSelection: [0, 8],
    }));
  return name ? [commandTarget(target)?.toString(), name] : undefined;
}
