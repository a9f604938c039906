import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFile, scratchFolder } from '@platen/test-corpus';
import t from 'tap';
import { platen } from './platen';

const cwd = scratchFolder();
const notes = scratchFile('First page\fSecond page\n', 'notes.txt');

t.test('convert goes by the extensions', async (t) => {
  t.match(platen(['convert', notes, 'notes.pdf', '--paper', 'a5'], { cwd }), { status: 0, err: '' });
  t.equal(platen(['convert', 'notes.pdf', '-', '--to', 'txt'], { cwd }).out, 'First page\n\fSecond page\n');
  const { out } = platen(['convert', 'notes.pdf', 'page.JPEG', '--dpi', '10', '--json'], { cwd });
  t.same(JSON.parse(out).files, ['page1.JPEG', 'page2.JPEG']);
  t.match(platen(['convert', 'notes.pdf', 'a.docx'], { cwd }), { status: 2, err: /"docx" is no format.*xlsx/ });
  t.match(platen(['convert', 'notes.pdf', 'a.rtf', '--layout', 'pages'], { cwd }), { status: 2, err: /takes flowing/ });
});

t.test('print writes PostScript, or says that there is no lp', async (t) => {
  const options = ['--pages', '2', '-n', '2', '--duplex', 'long-edge'];
  t.match(platen(['print', notes, '-o', 'job.ps', ...options], { cwd }), { status: 0, err: '' });
  t.match(readFileSync(join(cwd, 'job.ps'), 'latin1'), /NumCopies 2[\s\S]*Duplex true[\s\S]*%%Pages: 1/);
  t.match(platen(['print', notes], { env: { PATH: cwd } }), { status: 2, err: /no lp.*--output/ });
});

t.test('an option that would do nothing is refused', async (t) => {
  const cases = [
    [[notes, 'a.jpg', '--color', 'gray'], /--color does not apply to converting txt to jpg/],
    [[notes, 'a.html', '--sheet-per-page'], /--sheet-per-page does not apply/],
    [['notes.pdf', 'a.pdf', '--paper', 'A4'], /--paper does not apply/],
    [['notes.pdf', 'a.txt', '--font', 'Arial'], /apply only to an input of plain text/],
  ] as const;
  for (const [args, err] of cases) t.match(platen(['convert', ...args], { cwd }), { status: 2, err });
});

t.test('--from names the format of a pipe, and a broken file is named', async (t) => {
  const fromPipe = (rtf: string) =>
    platen(['convert', '-', '-', '--from', 'rtf', '--to', 'txt'], { input: Buffer.from(rtf) });
  t.equal(fromPipe('{\\rtf1 Hello}').out, 'Hello\n');
  t.match(fromPipe('{\\rtf1 Hello'), { status: 2, err: /^platen: standard input: The RTF is broken/ });
});
