import { posix } from 'node:path';
import { Disposable, EventEmitter, type TextDocumentContentProvider, Uri, ViewColumn, window, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { type DocumentParams, SHOW_REQUEST, type ShowResult } from '../../server/src/lsp/protocol';
import { commandTarget } from './command-target';

const SCHEME = 'unitsmith-preview';
/** package.json gives names with this ending a language of their own: highlighted alike, but never sent to the server. */
const TITLE_SUFFIX = ' (as loaded)';

/** Read-only documents with a unit as systemd would load it. The query of each one's URI is the URI of its source. */
export class UnitPreview implements TextDocumentContentProvider, Disposable {
  private readonly changed = new EventEmitter<Uri>();
  readonly onDidChange = this.changed.event;
  private readonly resources = Disposable.from(this.changed, workspace.registerTextDocumentContentProvider(SCHEME, this));

  constructor(private readonly client: LanguageClient) {}

  async show(target: unknown): Promise<void> {
    const source = commandTarget(target);
    if (!source || !(await this.load(source.toString()))) {
      void window.showInformationMessage('There is no unit to show. Open a unit file or a drop-in first.');
      return;
    }
    const preview = Uri.from({ scheme: SCHEME, path: posix.basename(source.path) + TITLE_SUFFIX, query: source.toString() });
    this.refresh();
    await window.showTextDocument(preview, { viewColumn: ViewColumn.Beside, preserveFocus: true, preview: false });
  }

  refresh(): void {
    for (const { uri } of workspace.textDocuments) if (uri.scheme === SCHEME) this.changed.fire(uri);
  }

  async provideTextDocumentContent(preview: Uri): Promise<string> {
    return (await this.load(preview.query))?.text ?? '# There is no unit to show.\n';
  }

  dispose(): void {
    this.resources.dispose();
  }

  private load(uri: string): Promise<ShowResult | null> {
    return this.client.sendRequest(SHOW_REQUEST, { textDocument: { uri } } satisfies DocumentParams);
  }
}
