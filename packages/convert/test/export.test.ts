import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { read } from '@e965/xlsx';
import { readJpegHeader } from '@platen/codecs/jpeg';
import { needs, runTool, scratchFolder } from '@platen/test-corpus';
import t from 'tap';
import { exportExcel } from '../src/excel';
import { cellOf, dateOrderOf } from '../src/excel/cell-values';
import { fileOfPage } from '../src/file-names';
import { harmlessUrl } from '../src/harmless-url';
import { exportHtml } from '../src/html';
import { exportJpeg, exportTiff } from '../src/images';
import { exportRtf, exportText } from '../src/rtf';
import { pagesOf, report, show, textsOf } from './samples';

t.test('HTML keeps text as text, and only harmless links', async (t) => {
  for (const layout of ['positioned', 'flowing'] as const) {
    const html = textsOf((files) => exportHtml(report(), 'a.html', { layout, files }))['a.html'];
    t.match(html, 'Café &lt;script&gt; &amp; {\\b} costs');
    t.same(html.match(/href="[^"]*"/g), ['href="https://example.com/?a=%221%22&amp;b"', 'href="#page2"']);
    t.match(html, '<img alt=""');
    if (layout === 'flowing') t.match(html, /<h1[^>]*><b>Annual report<\/b><\/h1>[\s\S]*<td[^>]*>1,234.50<\/td>/);
  }
});

t.test('HTML pages lead to one another', async (t) => {
  const pages = textsOf((files) => exportHtml(report(), 'out/a b.html', { layout: 'pages', files }));
  t.same(Object.keys(pages), ['out/a b1.html', 'out/a b2.html']);
  t.match(pages['out/a b2.html'], '<a rel="prev" href="a%20b1.html">');
});

t.test('schemes that run or open something are no links', async (t) => {
  const addresses = [
    'JavaScript:1',
    'data:text/html,x',
    'file:///etc/passwd',
    '\\\\host\\share',
    'run.exe',
    'ms-msdt:x',
  ];
  t.same(addresses.filter(harmlessUrl), []);
  t.equal(harmlessUrl('www.example.com'), 'http://www.example.com/');
});

t.test('RTF escapes text, and has pictures only where it is asked to', async (t) => {
  for (const layout of ['frames', 'flowing', 'text'] as const) {
    const rtf = textsOf((files) => exportRtf(report(), 'a', { layout, files })).a;
    t.match(rtf, 'Caf\\u233? <script> & \\{\\\\b\\} costs');
    t.match(rtf, '\\red255\\green0\\blue0');
    t.notMatch(rtf, 'alert');
    t.equal(rtf.includes('\\pngblip'), layout !== 'text');
    t.equal(rtf.includes('\\posx'), layout === 'frames');
  }
});

t.test('plain text parts columns by tabs or by spaces', async (t) => {
  const textOf = (useTabs: boolean) => textsOf((files) => exportText(report(), 'a', { useTabs, files, pages: [1] })).a;
  t.equal(textOf(true), 'Item\tDay\tAmount\nNails\t03/04/2024\t5%\nGlue\t03/05/2024\t7\n');
  t.equal(textOf(false), 'Item   Day         Amount\nNails  03/04/2024  5%\nGlue   03/05/2024  7\n');
});

t.test('a table over two pages is one block of typed cells, without formulas', async (t) => {
  for (const name of ['a.xls', 'a.xlsx']) {
    const files = new Map<string, Uint8Array>();
    exportExcel(report(), name, { files });
    t.equal(files.get(name)?.[0], name === 'a.xls' ? 0xd0 : 0x50);
    const rows = read(files.get(name), { dense: true }).Sheets.Sheet1['!data'] ?? [];
    const values = Array.from(rows, (row) => (row ?? []).map((cell) => cell.v));
    t.same(values.slice(values.findIndex(([first]) => first === 'Item')), [
      ['Item', 'Day', 'Amount'],
      ['=1+1', 45293, 1234.5],
      ['007', 45316, -12],
      ['Nails', 45355, 0.05],
      ['Glue', 45356, 7],
      [],
      ['Sheet one'],
    ]);
    t.notOk(rows.flat().some((cell) => cell?.f));
    exportExcel(report(), name, { files, sheetPerPage: true });
    t.same(read(files.get(name)).SheetNames, ['Page 1', 'Page 2']);
  }
});

t.test('what is in doubt stays text', async (t) => {
  const cellValue = (text: string, hasComma = false) => cellOf(text, hasComma, undefined).v;
  t.strictSame(
    ['-$1,000.25', '.5', '1 000 €', '2024-02-29'].map((text) => cellValue(text)),
    [-1000.25, 0.5, 1000, 45351],
  );
  t.strictSame(
    ['1.234,5', '1.234', '1.5'].map((text) => cellValue(text, true)),
    [1234.5, 1234, '1.5'],
  );
  for (const text of ['1,23', '1.2.3', '0123', '4111111111111111', '+49 170 123', '(5', '01/02/2024', '2023-02-29']) {
    t.equal(cellValue(text), text);
  }
  t.equal(dateOrderOf(['01.02.2024', '13.02.2024']), 'day');
  t.equal(dateOrderOf(['02/13/2024', '13/02/2024']), undefined);
});

t.test('JPEG is one file, or one for each page', async (t) => {
  const files = new Map<string, Uint8Array>();
  t.same(exportJpeg(report(), 'p.jpg', { dpi: 36, files }), ['p1.jpg', 'p2.jpg']);
  t.same(exportJpeg(report(), 'p.jpg', { dpi: 36, files, pages: [1] }), ['p.jpg']);
  t.match(readJpegHeader(files.get('p.jpg') as Uint8Array), { width: 200, height: 150, density: { x: 36 } });
  t.throws(() => exportJpeg(report(), 'p.jpg', { dpi: 20_000, files }), /lower the dpi/);
  t.same(
    ['a.b/c', 'a/.c', 'a.b.c'].map((name) => fileOfPage(name, 0)),
    ['a.b/c1', 'a/.c1', 'a.b1.c'],
  );
});

t.test('tiffinfo reads each kind of TIFF', needs('tiffinfo'), async (t) => {
  const path = join(scratchFolder(), 'a.tif');
  for (const [format, expected] of [
    ['rgb', /RGB color/g],
    ['gray', /min-is-black/g],
    ['bilevel', /Group 4/g],
  ] as const) {
    exportTiff(report(), path, { dpi: 72, format });
    const { text } = runTool('tiffinfo', ['-D', path]);
    t.equal(text.match(expected)?.length, 2);
    t.notMatch(text, /warning|error/i);
  }
});

t.test('an export that is stopped leaves the old file', async (t) => {
  const folder = scratchFolder();
  const path = join(folder, 'a.html');
  writeFileSync(path, 'old');
  const onProgress = (done: number, total: number) => {
    throw new Error(`Stopped at ${done} of ${total}`);
  };
  t.throws(() => exportHtml(pagesOf([show('a', 9, 9), '']), path, { onProgress }), /Stopped at 1 of 2/);
  t.equal(readFileSync(path, 'utf8'), 'old');
  t.same(readdirSync(folder), ['a.html']);
});

t.test('an option with an unknown value is refused', async (t) => {
  const files = new Map<string, Uint8Array>();
  for (const write of [exportHtml, exportRtf, exportExcel, exportTiff]) {
    const options = { files, layout: 'other', format: 'other' } as never;
    t.throws(() => write(report(), 'a', options), { name: 'ModelError', message: /cannot be other here; it takes/ });
  }
  for (const write of [exportJpeg, exportTiff]) t.throws(() => write(report(), 'a', { files, dpi: 0 }), /dpi/);
  t.equal(files.size, 0);
});
