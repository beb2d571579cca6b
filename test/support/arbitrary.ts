import fc from 'fast-check';

/** FUZZ_RUNS and FUZZ_SEED make a long run of the short one. */
export const seeded = (numRuns) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: numRuns * Number(process.env.FUZZ_RUNS ?? 1),
});

const PIECES = [
  '[Unit]',
  '[Service]',
  '[Install]',
  '[Timer]',
  '[X-A]',
  '[',
  ']',
  '\n',
  '\n',
  '\n',
  '\n',
  '\r\n',
  '\r',
  '\\\n',
  '\\',
  '\\ ',
  '=',
  ' ',
  '\t',
  '#',
  '; ',
  '\uFEFF',
  'Wants=',
  'After=',
  'Restart=',
  'ExecStart=',
  'Type=',
  'Environment=',
  'TimeoutSec=',
  'DefaultInstance=',
  'always',
  'oneshot',
  'b.service',
  '/bin/sh -c ',
  '%i',
  '%z',
  '%',
  '"',
  "'",
  '$A',
  '5min',
  'é',
  '😀',
  '{{ a }}',
  '{% if a %}',
  '{% endif %}',
  '{{',
  '}}',
  '@A@',
  '# unitsmith: instance x',
];

export const unitText = (maxLength = 40) =>
  fc.array(fc.constantFrom(...PIECES), { maxLength, size: 'max' }).map((pieces) => pieces.join(''));

export function positionAt(text, offset) {
  const rows = text.slice(0, offset).split(/\r\n|\r|\n/);
  return { line: rows.length - 1, character: rows.at(-1).length };
}
