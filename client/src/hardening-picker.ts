import { window } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { HARDENING_REQUEST, type HardeningResult } from '../../server/src/lsp/protocol';
import { commandTarget } from './command-target';

/** Completes the arguments of the server's command. Undefined if there is nothing to add. */
export async function hardeningArguments(client: LanguageClient, [target, given]: unknown[]): Promise<unknown[] | undefined> {
  const uri = commandTarget(target)?.toString();
  if (given) return [uri, given];
  const result = uri && (await client.sendRequest<HardeningResult | null>(HARDENING_REQUEST, { textDocument: { uri } }));
  if (!result || result.steps.length === 0) {
    return void window.showInformationMessage(
      result ? 'No further setting would lower the score.' : 'Only a system service has an exposure score.',
    );
  }
  const items = result.steps.map(({ line, gain, risk }) => ({
    label: line,
    description: gain < 0.05 ? 'a little' : `−${gain.toFixed(1)}`,
    detail: risk,
  }));
  const title = `Exposure ${result.score.toFixed(1)} of 10: choose the settings to add`;
  const picked = await window.showQuickPick(items, {
    title,
    canPickMany: true,
    matchOnDetail: true,
    placeHolder: 'Each lowers the score, and may break what it names',
  });
  return picked?.length ? [uri, picked.map(({ label }) => label)] : undefined;
}
