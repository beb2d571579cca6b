import { expect, test } from 'vitest';
import { foldingRanges, outline } from '../../server/src/features/outline';
import { setUp } from '../support/workspace';

const { file } = setUp('# a\n# b\n[Unit]\nWants=a.service \\\n  b.service\n\n[Service]\nType=exec').view;

test('sections hold their keys', () => {
  expect(outline(file).map(({ name, range, children }) => [name, range.end.line, children.map((key) => key.name)])).toEqual([
    ['[Unit]', 4, ['Wants']],
    ['[Service]', 7, ['Type']],
  ]);
});

test('comments, sections and continued lines fold', () => {
  expect(foldingRanges(file).map(({ startLine, endLine }) => [startLine, endLine])).toEqual([
    [0, 1],
    [2, 4],
    [3, 4],
    [6, 7],
  ]);
});
