import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { decodePng } from '@platen/codecs/png';
import { buildPdf, onePage, scratchFile, scratchFolder } from '@platen/test-corpus';
import { photoPdf, prosePdf } from '@platen/test-corpus/workloads';
import t from 'tap';
import { parsePages } from '../src/page-ranges';
import { PLATEN, platen } from './platen';

const prose = prosePdf(4, 3);
const file = scratchFile(prose);

t.test('page lists', async (t) => {
  t.same(parsePages('1-3, 7', 9), [1, 2, 3, 7]);
  t.same(parsePages('8-,-2,last-8', 9), [8, 9, 1, 2, 9, 8]);
  t.throws(() => parsePages('10', 9), /no page 10: the document has 9/);
  t.throws(() => parsePages('1,,x', 9), /not a page or a range/);
});

t.test('info, from a pipe', async (t) => {
  t.match(JSON.parse(platen(['info', '-', '--json'], { input: prose }).out), {
    pageCount: 4,
    encrypted: false,
    pages: [{ width: 612 }],
  });
});

t.test("a file's control characters do not reach the terminal", async (t) => {
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    '<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
    '<< /Type /Page >>',
  ];
  const { out } = platen(['info', scratchFile(buildPdf(objects, '/Info << /Title <feff001b005b0032004a009b> >>'))]);
  t.match(out, 'Title:      \\u001b[2J\\u009b\n');
});

t.test('render names its files by page, unless there is one', async (t) => {
  const folder = scratchFolder();
  platen(['render', file, '--pages', '1,3-4', '--dpi', '20', '-o', join(folder, 'page.png')]);
  platen(['render', file, '--pages', '2', '--dpi', '36', '-o', join(folder, 'one.png')]);
  t.same(readdirSync(folder), ['one.png', 'page1.png', 'page3.png', 'page4.png']);
  const picture = decodePng(readFileSync(join(folder, 'one.png')));
  t.same([picture.width, picture.height], [306, 396]);
  t.ok(
    picture.data.some((value) => value < 200),
    'it has ink',
  );
  t.same(
    platen(['render', file, '--pages', '2', '--dpi', '36', '-o', '-']).bytes,
    readFileSync(join(folder, 'one.png')),
  );
});

t.test('text', async (t) => {
  const pages = platen(['text', file]).out.split('\f');
  t.same(
    pages.map((page) => page.trim().split('\n').length),
    [3, 3, 3, 3],
  );
  const [page] = JSON.parse(platen(['text', file, '--pages', '2', '--json']).out);
  t.match(page, {
    page: 2,
    text: pages[1],
    blocks: [{ lines: [{ box: { x0: 72 }, words: [{ characters: [{ size: 10 }] }] }] }],
  });
});

t.test('images', async (t) => {
  const rows = JSON.parse(platen(['images', scratchFile(photoPdf(40, 30)), '--json', '-o', scratchFolder()]).out);
  t.match(rows, [{ page: 1, object: 3, width: 40, height: 30, dpi: 6 }]);
  t.match(decodePng(readFileSync(rows[0].file)), { width: 40, height: 30 });
});

t.test('what goes wrong is one plain line and exit 2', async (t) => {
  const cases = [
    [['info', 'missing.pdf'], /^platen: Cannot read missing.pdf: there is no such file\n$/],
    [['info', scratchFile('hello', 'note.txt')], /^platen: .*note.txt: The file is not a PDF[^\n]*\n$/],
    [['render', file, '--pages', '9', '-o', 'x.png'], /^platen: There is no page 9: the document has 4\n$/],
    [['render', file, '--dpi', 'high', '-o', 'x.png'], /must be a number above 0/],
    [['render', file, '-o', 'x.jpg'], /^platen: x.jpg would hold a PNG.*platen convert/],
    [['images', file, '-o', file], /^platen: Cannot make the folder .*: a file is in its place\n$/],
    [['\x1b[2J'], /unknown command '\\u001b\[2J'/],
    [['rendr'], /Did you mean render/],
  ];
  for (const [args, message] of cases) t.match(platen(args), { status: 2, err: message });
});

t.test('an output that is of another kind never replaces the input', async (t) => {
  const lines = [
    ['render', file, '--pages', '1', '-o'],
    ['text', file, '-o'],
    ['print', file, '-o'],
    ['convert', '--to', 'html', file],
    ['show', file, 'pages/1/Contents', '-o'],
    ['report', 'design.pdf', '--data', file, '-o'],
  ];
  const sameFile = file.replace(/[^/\\]*$/, './$&');
  for (const args of lines) t.match(platen([...args, sameFile]), { status: 2, err: /is an input/ }, args[0]);
  t.ok(readFileSync(file).equals(prose));
});

t.test('a reader that goes away changes no answer, and causes no stack trace', async (t) => {
  const faulty = scratchFile(onePage('/Lost Do'));
  const cases = [
    [['check', faulty], 3],
    [['diff', file, faulty, '--quiet'], 1],
    [['verify', file], 1],
    [['text', file], 0],
    [['render', '--help'], 0],
  ] as const;
  for (const [args, status] of cases) {
    const child = spawn(process.execPath, [PLATEN, ...args]);
    child.stdout.destroy();
    const [err, [actual]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    t.same([actual, err], [status, ''], args[0]);
  }
});

t.test('text is escaped on standard output, and left as it is in a file', async (t) => {
  const resources = '/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >>';
  const input = onePage('/Span << /ActualText <feff0061202b0062> >> BDC BT /F 9 Tf 9 9 Td (ab) Tj ET EMC', {
    resources,
  });
  const output = join(scratchFolder(), 'out.txt');
  t.match(platen(['text', '-'], { input }).out, 'a\\u202bb');
  platen(['text', '-', '-o', output], { input });
  t.match(readFileSync(output, 'utf8'), 'a\u202bb');
});
