import { commands, type ExtensionContext } from 'vscode';
import { PICK_INSTANCE_COMMAND, SHOW_UNIT_COMMAND } from '../../server/src/lsp/protocol';
import { pickInstance } from './instance-picker';
import { UnitsmithClient } from './language-client';
import { TargetStatus } from './target-status';
import { UnitPreview } from './unit-preview';

let running: UnitsmithClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const client: UnitsmithClient = new UnitsmithClient(context.asAbsolutePath('dist/unitsmith.js'), [SHOW_UNIT_COMMAND], {
    // Previews are refreshed from here, since only here is it certain that the server has heard of the change.
    async didChange(event, next) {
      await next(event);
      preview.refresh();
    },
    async didOpen(document, next) {
      await next(document);
      void status.refresh();
    },
    workspace: {
      async didChangeConfiguration(sections, next) {
        await next(sections);
        preview.refresh();
        void status.refresh();
      },
    },
    async executeCommand(command, args, next) {
      const result: unknown = await (command === PICK_INSTANCE_COMMAND ? pickInstance(client, args[0]) : next(command, args));
      preview.refresh();
      return result;
    },
  });
  const preview = new UnitPreview(client);
  const status = new TargetStatus(client);
  context.subscriptions.push(preview, status, commands.registerCommand(SHOW_UNIT_COMMAND, (target: unknown) => preview.show(target)));
  running = client;
  await client.startOrExplain();
  void status.refresh();
}

export async function deactivate(): Promise<void> {
  if (running?.isRunning()) await running.stop();
}
