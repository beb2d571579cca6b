import { encodingOnDisk } from '../host/files';
import type { UnitFile } from '../units/unit-file';
import type { Diagnostics } from './diagnostics';
import type { Indexing } from './indexing';
import type { Session } from './session';

export function followDocuments(session: Session, diagnostics: Diagnostics, indexing: Indexing, saved: () => void): void {
  const { connection, workspace, uris, positions } = session;
  /** The editor sends text, so only the disk can tell how it is stored. */
  const noteEncoding = (file: UnitFile): void => void (file.encoding = encodingOnDisk(file.path) ?? file.encoding);

  connection.onDidOpenTextDocument(({ textDocument: { uri, text, version } }) => {
    noteEncoding(workspace.open(uris.remember(uri), text));
    diagnostics.changed(uri, version);
    indexing.opened();
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const file = workspace.buffer(uris.pathOf(uri));
    if (!file) return;
    for (const change of contentChanges) {
      file.edit(change.text, 'range' in change ? positions.fromClient(change.range, uri) : undefined);
    }
    diagnostics.changed(uri, version);
  });
  connection.onDidSaveTextDocument(({ textDocument: { uri } }) => {
    const file = workspace.buffer(uris.pathOf(uri));
    if (file) noteEncoding(file);
    saved();
  });
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    workspace.close(uris.pathOf(uri));
    uris.forget(uri);
    diagnostics.closed(uri);
  });
}
