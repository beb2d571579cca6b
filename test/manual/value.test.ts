import { expect, test } from 'vitest';
import { brew, bullet, definition, roff, table } from './roff';

const manual = brew(
  roff`If \fIOther=\fR is set to \fBgreen\fR, this is ignored.`,
  roff`Takes one of \fBgreen\fR, \fBblack\fR, \fBwhite\fR or \fBplain\fR. If true, any leaf will do.`,
  roff`If set to \fBgreen\fR, use cool water, e.g. Evian. Do not stir. If \fBblack\fR or \fBred\fR, boil; if \fBblue\fR, wait.`,
  'Defaults to water.',
  '.sp',
  roff`The \fBbag:\fR\fIbrand\fR option needs:`,
  bullet('a string'),
  '.sp',
  'Others:',
  bullet(roff`Behavior of \fBwhite\fR is like \fBgreen\fR.`, '.sp', 'But paler.'),
  '.sp',
  roff`Nothing is left, when set to \fBdry\fR.`,
  definition(roff`\fBmint\fR`, 'Fresh.'),
  table('l l.', ['Kind', 'Taste'], ['chai', 'Spicy.']),
);

test.each([
  ['green', 'If set to `green`, use cool water, e.g. Evian. Do not stir.'],
  ['red', 'If `black` or `red`, boil.'],
  ['blue', 'If `blue`, wait.'],
  ['yes', 'If true, any leaf will do.'],
  ['bag:', 'The `bag:brand` option needs:\n\n- a string'],
  ['white', 'Behavior of `white` is like `green`.\n\nBut paler.'],
  ['dry', 'Nothing is left, when set to `dry`.'],
  ['mint', '`mint`: Fresh.'],
  ['chai', 'Spicy.'],
  ['plain', undefined],
  ['gree', undefined],
  ['', undefined],
])('Brew=%s', (value, markdown) => {
  expect(manual.value('tea', 'Brew', value)).toBe(markdown);
});
