import { describe, expect, test } from 'vitest';
import { onlineUrl } from '../../server/src/manual/links';
import { Manual } from '../../server/src/manual/manual';
import { definition, manualOf, roff, sourceOf, table } from './roff';

describe('directives', () => {
  const manual = manualOf(
    '.SH "OPTIONS"',
    definition(roff`\fIBrew=\fR`, 'Brews, once called', roff`\fISteep=\fR\&.`, '.sp', roff`Added in version 9\&.`),
    definition(roff`\fICup=\fR\fIsize\fR, \fIMug=\fR`, 'Holds it.'),
    definition(roff`\fIConditionHot=\fR`, 'Checks the heat.'),
    definition(roff`\fIAssertHot=\fR, \fIAssertWet=\fR`, 'Fails loudly.'),
  );

  test('an entry comes without its bare head and its version', () => {
    expect(manual.directive('tea', 'Brew')).toBe('Brews, once called `Steep=`.');
  });

  test.each(['Cup', 'Mug'])('%s finds the entry that it shares, head included', (name) => {
    expect(manual.directive('tea', name)).toBe('`Cup=size`, `Mug=`\n\nHolds it.');
  });

  test('an assertion brings its condition', () => {
    expect(manual.directive('tea', 'AssertHot')).toBe('Fails loudly.\n\n**`ConditionHot=`**\n\nChecks the heat.');
  });

  test('a name inside another entry gives that paragraph', () => {
    expect(manual.directive('tea', 'Steep')).toBe('Brews, once called `Steep=`.');
  });

  test.each(['Pour', 'rew', 'teep', 'brew', ''])('"%s" has no entry', (name) => {
    expect(manual.directive('tea', name)).toBeUndefined();
  });
});

describe('sources', () => {
  const older = sourceOf(definition(roff`\fIBrew=\fR`, roff`Old, unlike \fIPour=\fR.`));
  const newer = sourceOf(definition(roff`\fIBrew=\fR`, 'New.'), definition(roff`\fIPour=\fR`, 'Pours.'));

  test('each entry comes from the first source that defines it', () => {
    const manual = new Manual([{ read: () => undefined }, older, newer]);
    expect(manual.directive('tea', 'Brew')).toBe('Old, unlike `Pour=`.');
    expect(manual.directive('tea', 'Pour')).toBe('Pours.');
  });

  test('a page is read once, and only when needed', () => {
    const reads: string[] = [];
    const manual = new Manual(
      [newer, older].map((source, index) => ({
        read: (page: string, section: number) => (reads.push(`${index} ${page}.${section}`), source.read(page, section)),
      })),
    );
    expect(reads).toEqual([]);
    manual.directive('tea', 'Brew');
    manual.directive('tea', 'Pour');
    expect(reads).toEqual(['0 tea.5']);
  });
});

test("a section's introduction leaves out other sections and the lead-in to the settings", () => {
  const manual = manualOf(
    '.SH "[INSTALL] SECTION OPTIONS"',
    '.PP',
    'Shelve it with [Install]:',
    definition(roff`\fIShelf=\fR`, 'Where.'),
    '.SH "OPTIONS"',
    '.PP',
    'See elsewhere for [Unit].',
    '.PP',
    'A [Timer] rings. The options specific to it are these:',
  );
  expect(manual.section('tea', 'Install')).toBe('Shelve it with `[Install]`.');
  expect(manual.section('tea', 'Timer')).toBe('A `[Timer]` rings.');
  expect(manual.section('tea', 'Path')).toBeUndefined();
});

test('a specifier is a row of its table', () => {
  const manual = manualOf('.SH "SPECIFIERS"', table('l l l.', ['Sign', 'Meaning', 'Details'], ['"%t"', 'Tea', 'The leaf.']));
  expect(manual.specifier('t')).toBe('**Tea**\n\nThe leaf.');
  expect(manual.specifier('T')).toBeUndefined();
});

describe('special units', () => {
  const manual = manualOf(
    '.SH "SYSTEM UNITS"',
    definition(roff`tea\-time\&.target`, 'For all.'),
    definition('pot@.target', 'A pot.'),
    definition('cup.target', 'A cup.'),
    '.SH "USER UNITS"',
    definition(roff`tea\-time\&.target`, 'For one.'),
    '.PP',
    'Also here:',
    'cup.target.',
  );

  test.each([
    ['tea-time.target', 'system', 'For all.'],
    ['tea-time.target', 'user', 'For one.'],
    ['pot@big.one.target', 'system', 'A pot.'],
    ['pot@big.target', 'user', undefined],
    ['cup.target', 'user', 'A cup.'],
  ] as const)('%s of the %s manager', (name, scope, markdown) => {
    expect(manual.specialUnit(name, scope)).toBe(markdown);
  });
});

test('any term is found by its definition, or by the paragraph that opens with it', () => {
  const manual = manualOf(definition(roff`\fI$TEA\fR`, roff`Set by \fBPour()\fR.`), '.PP', roff`\fBPour()\fR`, 'pours.');
  expect(manual.entry('tea', 5, '$TEA')).toBe('Set by `Pour()`.');
  expect(manual.entry('tea', 5, 'Pour()')).toBe('`Pour()` pours.');
});

test('the online address has the anchor', () => {
  expect(onlineUrl('systemd.service', 'Restart=')).toBe(
    'https://www.freedesktop.org/software/systemd/man/latest/systemd.service.html#Restart=',
  );
});
