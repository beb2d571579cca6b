import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { brew, bullet, definition, example, item, manualOf, roff, table } from './roff';

const convert = (...body: string[]): string | undefined => brew(...body).directive('tea', 'Brew');

describe('running text', () => {
  test.each([
    ['joins lines', 'Boil\nthe water\\&.', 'Boil the water.'],
    ['keeps paragraphs apart', 'One\n.sp\nTwo\n.PP\nThree\n\nFour', 'One\n\nTwo\n\nThree\n\nFour'],
    ['drops comments', '.\\" hidden\nshown\\" hidden', 'shown'],
    ['special characters', roff`it\*(Aqs 5\(mcs \(em a\-b \[u00E9]\ x`, "it's 5µs — a-b é x"],
    ['settings and constants', roff`\fIPot=\fR\fBbig\fR or \fBcup:\fR\fB\fIsize\fR\fR`, '`Pot=big` or `cup:size`'],
    ['emphasis', roff`do \fInot\fR stir. \fBNever add milk\&.\fR`, 'do *not* stir. **Never add milk.**'],
    ['a constant in an emphasised sentence', roff`\fIBetter use \fR\fI\fBmint\fR\fR\fI today.\fR`, 'Better use `mint` today.'],
    ['literals, but not quoted prose', 'Takes\n"green"\nas a "kind of" leaf ("*")', 'Takes `green` as a "kind of" leaf (`*`)'],
    ['a literal backtick', '"`"', '`` ` ``'],
    [
      'names that lost their markup',
      'see /etc/tea_pot, pot@a\\&.service and [Unit]\\&.',
      'see `/etc/tea_pot`, `pot@a.service` and `[Unit]`.',
    ],
    ['Markdown punctuation', roff`a*b <c> _d_ e_f [g](h) \e ~i~ &amp;`, roff`a\*b \<c> \_d\_ e_f \[g\](h) \\ \~i\~ \&amp;`],
    ['paragraphs that look like blocks', '# a\n.sp\n\\- b\n.sp\n1\\&. c\n.sp\n> d', '\\# a\n\n\\- b\n\n1\\. c\n\n\\> d'],
  ])('%s', (_, source, markdown) => {
    expect(convert(source)).toBe(markdown);
  });
});

describe('links', () => {
  test.each([
    ['systemd.exec', '5', 'https://www.freedesktop.org/software/systemd/man/latest/systemd.exec.html'],
    ['journalctl', '1', 'https://www.freedesktop.org/software/systemd/man/latest/journalctl.html'],
    ['prctl', '2', 'https://man7.org/linux/man-pages/man2/prctl.2.html'],
    ['at', '1p', 'https://man7.org/linux/man-pages/man1/at.1p.html'],
  ])('to %s(%s)', (page, section, url) => {
    expect(convert(`\\fB${page}\\fR(${section})`)).toBe(`[${page}(${section})](${url})`);
  });

  test('a footnote gives its address to the text before it', () => {
    const cited = (text: string, number: number): string => `\\m[blue]\\fB${text}\\fR\\m[]\\&\\s-2\\u[${number}]\\d\\s+2`;
    const manual = manualOf(
      definition(roff`\fIBrew=\fR`, `Read!${cited('Tea Lore', 2)} and ${cited('Lost', 3)}`),
      '.SH "NOTES"',
      '.IP " 2." 4',
      'Tea Lore',
      '.RS 4',
      roff`\%https://example.org/tea_(drink)`,
      '.RE',
    );
    expect(manual.directive('tea', 'Brew')).toBe('Read\\![Tea Lore](https://example.org/tea_%28drink%29) and Lost');
  });
});

describe('blocks', () => {
  test('nested lists', () => {
    expect(
      convert(
        'Steps:',
        item('"  1."', 'Pick', bullet('green', '.sp', 'or not'), bullet('black')),
        item('"  2."', 'Pour'),
        '.sp',
        'Done',
      ),
    ).toBe('Steps:\n\n1. Pick\n\n   - green\n\n     or not\n\n   - black\n\n2. Pour\n\nDone');
  });

  test('a definition list', () => {
    expect(convert('Kinds:', definition(roff`\fBgreen\fR`, 'Mild.'))).toBe('Kinds:\n\n- `green`: Mild.');
  });

  test('an example keeps its spacing and is not escaped', () => {
    expect(convert('.PP', roff`\fBExample\ \&7.\ \&Strong\fR`, example(roff`Brew=a*b \e`, '', '  ```'))).toBe(
      '**Example: Strong**\n\n````systemd\nBrew=a*b \\\n\n  ```\n````',
    );
  });

  test('an example folded onto one line is unfolded, unless it has a sound copy', () => {
    const folded = roff`.PP \fBExample\ \&1.\ \&With \fIBrew=\fR set\fR .sp .if n \{\ .RS 4 .\} .nf pour it .fi .if n \{\ .RE .\}`;
    const markdown = 'Try\n\n**Example: With Brew= set**\n\n```text\npour it\n```';
    expect(convert('Try', folded)).toBe(markdown);
    expect(convert('Try', folded, '.PP', roff`\fBExample\ \&2.\ \&With \fIBrew=\fR set\fR`, example('pour it'))).toBe(markdown);
  });

  test('a note', () => {
    expect(
      convert(
        'Hot',
        '.if n \\{\\',
        '.sp',
        '.\\}',
        '.RS 4',
        '.it 1 an-trap',
        '.br',
        '.ps +1',
        roff`\fBNote\fR`,
        '.ps -1',
        '.br',
        'Wait.',
        '.RE',
      ),
    ).toBe('Hot\n\n> **Note**\n>\n> Wait.');
  });

  test('a table with a caption, bars, colons and a cell that spans rows', () => {
    const teas = table('l l\n^ l.', ['Tea', 'Time'], [roff`\fBa|b\fR`, '1:30'], ['', 'x | y']);
    expect(convert(roff`.B Table\ \&1.\ \&Teas`, teas)).toBe(
      '**Table 1. Teas**\n\n| Tea | Time |\n| --- | --- |\n| `a\\|b` | 1:30 |\n| `a\\|b` | x \\| y |',
    );
  });
});

describe('damaged pages', () => {
  test('any mix of roff converts to text or to nothing', () => {
    const fragment = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 8 }),
      fc.constantFrom(
        '\n',
        '\n.RS 4\n',
        '\n.RE\n',
        '\n.PP\n',
        '\n.IP "1." 4\n',
        '\n.nf\n',
        '\n.fi\n',
        '\n.TS\n',
        '\n.TE\n',
        '\n.T&\n',
        '\nl ^.\n',
        'T{\n',
        '\nT}',
        '\n.if n \\{\\\n',
        '\n.el ',
        '\n.\\}\n',
        '\n.SH NOTES\n',
        '\n.B ',
        '\\',
        '\\f',
        '\\fB',
        '\\fI',
        '\\(',
        '\\[',
        '\\[u110000]',
        '\\m[blue]',
        '\\u',
        '"',
        '`',
        'If set to ',
        'green',
        '(5)',
        ':',
      ),
    );
    fc.assert(
      fc.property(fc.array(fragment, { maxLength: 60, size: 'max' }), (fragments) => {
        const manual = brew(fragments.join(''));
        for (const answer of [
          manual.directive('tea', 'Brew'),
          manual.value('tea', 'Brew', 'green'),
          manual.entry('tea', 5, 'green'),
        ]) {
          expect(answer === undefined || answer.length > 0).toBe(true);
        }
      }),
      { seed: 262, numRuns: 1000 },
    );
  });

  test('endless nesting does not overflow the stack', () => {
    expect(convert('Top', '.sp', '.RS 4\n'.repeat(20_000))).toBe('Top');
  });
});
