import type { Diagnostics } from './diagnostics';
import type { Indexing } from './indexing';
import type { Session } from './session';

export function followDocuments({ connection, workspace, uris }: Session, diagnostics: Diagnostics, indexing: Indexing): void {
  connection.onDidOpenTextDocument(({ textDocument: { uri, text, version } }) => {
    workspace.open(uris.remember(uri), text);
    diagnostics.changed(uri, version);
    indexing.opened();
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const file = workspace.buffer(uris.pathOf(uri));
    if (!file) return;
    for (const change of contentChanges) file.tree = 'range' in change ? file.tree.edit(change.range, change.text) : file.tree.replace(change.text);
    diagnostics.changed(uri, version);
  });
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    workspace.close(uris.pathOf(uri));
    uris.forget(uri);
    diagnostics.closed(uri);
  });
}
