import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { commands, languages, Range, Uri, window, workspace, WorkspaceEdit } from 'vscode';

const GIVE_UP_MS = 30_000;

export const inWorkspace = (...path) => Uri.joinPath(workspace.workspaceFolders[0].uri, ...path);

/** Writes the file into a folder of its own, so that tests do not meet. */
export async function createFile(path, lines = []) {
  const uri = inWorkspace(randomUUID(), path);
  await workspace.fs.writeFile(uri, Buffer.from(lines.map((line) => `${line}\n`).join('')));
  return uri;
}

export async function openFile(path, lines) {
  return (await window.showTextDocument(await createFile(path, lines))).document;
}

export function rangeOf(document, text) {
  const offset = document.getText().indexOf(text);
  assert.notEqual(offset, -1, `"${text}" is not in the document`);
  return new Range(document.positionAt(offset), document.positionAt(offset + text.length));
}

export async function replace(document, text, replacement) {
  const edit = new WorkspaceEdit();
  edit.replace(document.uri, rangeOf(document, text), replacement);
  assert.ok(await workspace.applyEdit(edit));
  if (!document.isUntitled) await document.save();
}

/** Repeats the assertions until they hold: the editor gives no sign when the server has caught up. */
export async function eventually(assertions) {
  const deadline = Date.now() + GIVE_UP_MS;
  for (;;) {
    try {
      return await assertions();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(50);
    }
  }
}

/** Asks the editor what its providers of one kind answer, such as `Hover` or `CodeLens`. */
export const provided = (kind, document, ...args) =>
  commands.executeCommand(`vscode.execute${kind}Provider`, document.uri, ...args);

export const squiggledText = (document) => languages.getDiagnostics(document.uri).map(({ range }) => document.getText(range));
