import assert from 'node:assert/strict';
import { commands } from 'vscode';
import { eventually, openFile, provided, rangeOf } from './editor';

const SERVICE = ['[Unit]', 'Description=Web', '', '[Service]', 'ExecStart=/bin/web', 'Restart=always', ''];

async function completions(document, position) {
  const { items } = await provided('CompletionItem', document, position);
  return items.map(({ label }) => (label.label ?? label).replace(/=$/, ''));
}

suite('Editing', () => {
  test('hover shows the manual entry', async () => {
    const document = await openFile('a.service', SERVICE);
    await eventually(async () => {
      const [{ contents }] = await provided('Hover', document, rangeOf(document, 'Restart').start);
      const markdown = contents.map(({ value }) => value).join('\n');
      assert.match(markdown, /systemd\.service/);
      assert.match(markdown, /RestartPreventExitStatus/, 'the entry itself, not only its head');
    });
  });

  test('completion offers the directives of the section, and values', async () => {
    const document = await openFile('a.service', SERVICE);
    await eventually(async () => {
      const directives = await completions(document, document.lineAt(6).range.start);
      assert.deepEqual(
        ['ExecStop', 'OnCalendar'].filter((name) => directives.includes(name)),
        ['ExecStop'],
      );
    });
    assert.ok((await completions(document, rangeOf(document, 'always').start)).includes('on-failure'));
  });

  test('sections make the outline, and fold', async () => {
    const document = await openFile('a.service', SERVICE);
    await eventually(async () =>
      assert.match((await provided('DocumentSymbol', document)).map(({ name }) => name).join(), /Unit.*Service/),
    );
    assert.deepEqual(
      (await provided('FoldingRange', document)).map(({ start }) => start),
      [0, 3],
    );
  });

  test('a line is commented out with #', async () => {
    const document = await openFile('a.service', SERVICE);
    await eventually(async () => {
      await commands.executeCommand('editor.action.commentLine');
      assert.equal(document.lineAt(0).text, '# [Unit]');
    });
    await document.save();
  });
});
