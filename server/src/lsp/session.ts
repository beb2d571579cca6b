import type { ClientCapabilities, Connection } from 'vscode-languageserver/node';
import type { Surroundings } from '../features/surroundings';
import { listFolder } from '../host/files';
import { thisMachine } from '../host/machine';
import { manualChooser } from '../host/manuals';
import { runRules, type Result } from '../rules/run';
import { Workspace, type View } from '../units/workspace';
import type { DocumentParams } from './protocol';
import { Uris } from './uris';

/** What the handlers of one connection share. */
export class Session {
  readonly workspace = new Workspace(thisMachine());
  readonly uris = new Uris();
  readonly surroundings: Surroundings = { manual: manualChooser(this.workspace.machine, __dirname), uriOf: this.uris.uriOf, listFolder };

  constructor(
    readonly connection: Connection,
    readonly client: ClientCapabilities,
  ) {}

  /** Undefined for a document that is not open, or no unit. */
  view(uri: string): View | undefined {
    const file = this.workspace.buffer(this.uris.pathOf(uri));
    return file && this.workspace.view(file);
  }

  results(view: View): Result[] {
    return runRules(view, (message) => this.connection.console.error(message));
  }

  /** Answers a request about one document. */
  onDocument<Params extends DocumentParams = DocumentParams>(method: string, answer: (view: View, params: Params) => unknown): void {
    this.connection.onRequest(method, (params: Params) => {
      const view = this.view(params.textDocument.uri);
      return (view && answer(view, params)) ?? null;
    });
  }

  /** Asks the client to fetch again what it shows beside the text. */
  refreshDecorations(): void {
    const { codeLens, inlayHint, semanticTokens } = this.client.workspace ?? {};
    if (codeLens?.refreshSupport) this.ask('workspace/codeLens/refresh');
    if (inlayHint?.refreshSupport) this.ask('workspace/inlayHint/refresh');
    if (semanticTokens?.refreshSupport) this.ask('workspace/semanticTokens/refresh');
  }

  /** Sends a request whose answer does not matter. */
  ask(method: string, params?: object): void {
    const sent = params ? this.connection.sendRequest(method, params) : this.connection.sendRequest(method);
    sent.catch((error: unknown) => this.connection.console.warn(`${method} failed: ${String(error)}`));
  }
}
