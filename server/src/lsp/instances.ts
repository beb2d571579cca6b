import { instanceChoices } from '../features/instances';
import { Refusal } from '../features/refusal';
import { instanceFault } from '../names/unit-name';
import type { Live } from './live';
import { INSTANCES_REQUEST, PICK_INSTANCE_COMMAND, SET_INSTANCE_COMMAND } from './protocol';
import type { Session } from './session';

export function serveInstances(session: Session, live: Live, changed: () => void): void {
  const { workspace, uris, connection } = session;
  session.onDocument(INSTANCES_REQUEST, (view) => live.withRunning(view, instanceChoices(view)));

  function setInstance(uri: string, instance: unknown): void {
    const fault = typeof instance === 'string' ? instanceFault(instance) : undefined;
    if (fault) throw new Refusal(`Unitsmith cannot use this instance: ${fault}. Escape it with systemd-escape.`);
    workspace.chooseInstance(uris.pathOf(uri), typeof instance === 'string' ? instance : undefined);
    changed();
  }

  /** LSP has no text input, so this offers the known instances only. */
  async function pickInstance(uri: string): Promise<void> {
    const view = session.view(uri);
    const choices = view && (await live.withRunning(view, instanceChoices(view)));
    if (!choices) return;
    const message = `Preview ${choices.prefix}@.${choices.type} as which instance? For another, write "# unitsmith: instance NAME" in the file.`;
    const picked = await connection.window.showInformationMessage(
      message,
      ...choices.candidates.map(({ instance }) => ({ title: instance })),
    );
    if (picked) setInstance(uri, picked.title);
  }

  session.commands.set(SET_INSTANCE_COMMAND, setInstance).set(PICK_INSTANCE_COMMAND, pickInstance);
}
