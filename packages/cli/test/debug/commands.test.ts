import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodePng } from '@platen/codecs/png';
import { buildPdf, needs, onePage, runTool, scratchFile, scratchFolder, stream } from '@platen/test-corpus';
import { pagesPdf } from '@platen/test-corpus/workloads';
import { withUpdate } from '@platen/test-corpus/xref-forms';
import t from 'tap';
import { platen } from '../platen';

const square = (color: string) => onePage(`${color} rg 10 10 50 50 re f`);
const red = scratchFile(square('1 0 0'));
const json = (args: string[], input?: Uint8Array) => JSON.parse(platen([...args, '--json'], { input }).out);

t.test('show and xref need no page tree, and read pipes', async (t) => {
  const input = buildPdf(['<< /Data 2 0 R >>', stream('/Filter /ASCIIHexDecode', '4869>')]);
  t.equal(platen(['show', '-', 'Root/Data', '--decoded'], { input }).out, 'Hi');
  t.equal(platen(['show', '-', '2', '--raw'], { input }).out, '4869>');
  t.same(json(['xref', '-', '--refs', '2'], input), [{ object: 1, path: '1/Data' }]);
  t.match(platen(['show', '-', '1/Other'], { input }), { status: 2, err: /has no "Other"; it has Data\n$/ });
});

t.test('the exit status of check', async (t) => {
  const statusOf = (input: Uint8Array) => platen(['check', '-'], { input }).status;
  t.same([square('1 0 0'), onePage('/Lost Do'), Buffer.from('no PDF')].map(statusOf), [0, 3, 2]);
});

t.test('trace and explain as JSON, and a drawing up to a step', async (t) => {
  t.match(json(['trace', red, '--page', '1']), [{ operator: 'rg' }, { operator: 're' }, { operator: 'f', step: 3 }]);
  t.match(json(['explain', red, '--page', '1', '--at', '20,80']), [{ operator: 'f', object: 4, offset: 24 }]);
  const isBlank = (step: string) =>
    decodePng(platen(['trace', red, '--until', step, '-o', '-']).bytes).data.every((byte) => byte === 255);
  t.same(['2', '3'].map(isBlank), [true, false]);
});

t.test('diff exits with 1 and draws where the files differ', async (t) => {
  const picture = join(scratchFolder(), 'diff.png');
  t.equal(platen(['diff', red, '-', '-o', picture], { input: square('1.0 .0 0') }).status, 0);
  t.notOk(existsSync(picture));
  t.match(platen(['diff', red, '-', '-o', picture], { input: square('0 0 1') }), {
    status: 1,
    out: /2500 differ, within 10 40 60 90/,
  });
  t.equal(decodePng(readFileSync(picture)).width, 100);
});

t.test('a revision is extracted byte for byte', async (t) => {
  const input = withUpdate(square('1 0 0'), 5, '(more)');
  t.ok(platen(['revisions', '-', '--extract', '1', '-o', '-'], { input }).bytes.equals(square('1 0 0')));
});

t.test('control characters from a file are never printed', async (t) => {
  const name = '/#1B#5B2J#C2#9B';
  const file = scratchFile(
    onePage(`${name} BMC BT ${name} 90 Tf (H\x1b[2J) Tj ET \x1b\x07 ${name} Do`, {
      resources: `/Font << ${name} 5 0 R >>`,
      page: '/Title <FEFF001B009B202E>',
      objects: [`<< /Type /Font /Subtype /Type1 /BaseFont ${name} /Encoding ${name} >>`],
    }),
  );
  const lines = [
    ['show', '3'],
    ['show', '4'],
    ['check'],
    ['fonts'],
    ['trace'],
    ['trace', '--calls'],
    ['trace', '--json'],
    ['trace', '--profile'],
    ['explain', '--at', '11,70'],
    ['diff', red],
  ];
  for (const [command, ...rest] of lines) {
    const { out, err, status } = platen([command, file, ...rest]);
    t.ok(status !== 2 && !/(?!\n)[\p{Cc}\u202e]/u.test(out + err), [command, ...rest].join(' '));
  }
  t.match(platen(['show', file, '3'], { env: { FORCE_COLOR: '1' } }).out, '\x1b[36m/Type', 'its own colours are');
});

t.test('an unpacked copy gives no right that the password withholds', needs('qpdf'), async (t) => {
  const input = runTool('qpdf', ['--encrypt', 'user', 'owner', '256', '--extract=n', '--', red, '-']).stdout;
  t.match(platen(['unpack', '-', '-', '--password', 'user'], { input }), { status: 2, err: /forbid copying/ });
  t.match(platen(['unpack', '-', '-', '--password', 'owner'], { input }).out, '10 10 50 50 re\nf');
});

t.test('reduce with another engine as the judge', needs('pdftotext'), async (t) => {
  const contents = Array.from({ length: 100 }, (_, page) => `0 0 9 9 re f ${page === 40 ? 'oops' : ''} 9 9 9 9 re f`);
  const [big, temporary] = [scratchFile(pagesPdf(contents)), scratchFolder()];
  const reduce = (...rest: string[]) => platen(['reduce', big, '-o', '-', ...rest], { env: { TMPDIR: temporary } });
  const { bytes, out, err } = reduce('--match', 'Unknown operator', '--', 'pdftotext', '{}', '-');
  t.ok(bytes.length < 2048);
  t.match(out, 'stream\noops\n');
  t.match(err, /Dropping pages[\s\S]*with 1 page/);
  t.match(reduce('--', process.execPath, '-e', 'process.exit(4)'), {
    status: 2,
    err: /exits with 4 for a blank page too/,
  });
  t.match(reduce('--', 'no-such-command'), { status: 2, err: /Cannot run no-such-command/ });
  t.same(readdirSync(temporary), []);
});
