import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@platen/test-corpus';
import t from 'tap';
import { acCommandToolPrint, acScaleBoth, attachViewer, PDFCreactiveX } from '../src';

/** Three pages, whose widths are 100, 200 and 300 points, that print to a file. */
function threePages(): PDFCreactiveX {
  const pdf = new PDFCreactiveX();
  pdf.ImportText(Buffer.from('one\ftwo\fthree'));
  pdf.DeletePage(1, false);
  for (const page of [1, 2, 3]) pdf.ObjectAttribute(`Pages[${page}]`, 'Width', page * 2000);
  pdf.PrintToFileName = join(scratchFolder(), 'job.ps');
  return pdf;
}

const featuresOf = (pdf: PDFCreactiveX) =>
  readFileSync(pdf.PrintToFileName, 'latin1').match(/(?<=^<< ).*(?= >> Feature)/gm);
const size = (width: number) => `/PageSize [${width} 792]`;

t.test('exports give their paths, and go to memory or to sinks', async (t) => {
  const pdf = threePages();
  const into = new Map<string, Uint8Array>();
  t.same(pdf.ExportToHTML('a.html', 3, { into, pages: [3, 1] }), ['a3.html', 'a1.html']);
  t.same(pdf.ExportToJPeg('a.jpg', 10, 0x10007, { into }), ['a1.jpg', 'a2.jpg', 'a3.jpg']);
  t.same([pdf.ExportToTiff('a.tif', 10, 2, { into }), pdf.ExportToExcel('a.xls', 3, { into })], [['a.tif'], ['a.xls']]);
  t.equal(into.size, 7);
  let text = '';
  pdf.ExportToRTF('a.txt', 3, true, { into: () => ({ write: (bytes) => (text += Buffer.from(bytes)) }) });
  t.equal(text, 'one\n\ftwo\n\fthree\n');
  for (const call of [
    () => pdf.ExportToHTML('a', 0),
    () => pdf.ExportToJPeg('a', 72, 10),
    () => pdf.ExportToTiff('a', 0),
  ]) {
    t.throws(call, { code: 'E_INVALIDARG' });
  }
  t.throws(() => pdf.ImportRTF(Buffer.from('{\\rtf1 cut')), { code: 'E_FAIL' });
});

t.test('permissions bind exports, imports and printing', async (t) => {
  const pdf = threePages();
  pdf.Encrypt128('owner', '', -64);
  pdf.Open(pdf.SaveToBytes(1));
  const path = pdf.PrintToFileName;
  for (const name of [
    'ExportToHTML',
    'ExportToRTF',
    'ExportToExcel',
    'ExportToJPeg',
    'ExportToTiff',
    'Print',
    'StartPrint',
  ] as const) {
    t.throws(() => pdf[name](path), { code: 'E_ACCESSDENIED' }, name);
  }
  t.throws(() => pdf.ImportText(Buffer.from('a')), { code: 'E_ACCESSDENIED' });
  t.equal(pdf.UpdateCommandTool(acCommandToolPrint), 0);
  t.notOk(existsSync(path));
});

t.test('PrintPage skips, stops, and changes tray and duplex', async (t) => {
  const pdf = threePages();
  pdf.ObjectAttribute('Document', 'PrintSequence', [3, 2, 1, 3, 1]);
  const answers = [1, 0, 1, -1];
  pdf.on('PrintPage', (event) => {
    event.Continue = answers.shift() ?? 1;
    if (event.PageNumber !== 1) return;
    pdf.Duplex = 3;
    pdf.ObjectAttribute('Pages[1]', 'PaperBin', 4);
  });
  pdf.DoCommandTool(acCommandToolPrint);
  t.same(featuresOf(pdf), [size(300), size(100), '/Duplex true /Tumble true', '/ManualFeed true']);
});

t.test('one job spans documents, and appears at its end', async (t) => {
  const pdf = threePages();
  t.throws(() => pdf.PrintPage(1), /call StartPrint/);
  pdf.StartPrint();
  t.throws(() => pdf.Print(), /call EndPrint/);
  pdf.PrintPage(2);
  pdf.InitBlank();
  t.throws(() => pdf.PrintPage(2), { code: 'E_INVALIDARG' });
  pdf.PrintPage(1);
  t.notOk(existsSync(pdf.ObjectAttribute('Document', 'DestinationFile')));
  pdf.EndPrint();
  t.same(featuresOf(pdf), [size(200), size(612)]);
});

t.test('a DEVMODE of either width gives copies, paper, duplex and tray', async (t) => {
  for (const [start, length] of [
    [64, 220],
    [32, 156],
  ]) {
    const mode = Buffer.alloc(length);
    for (const [offset, value] of [
      [4, length],
      [8, 0x1302],
      [14, 5],
      [22, 2],
      [24, 4],
      [30, 2],
    ])
      mode.writeUInt16LE(value, start + offset);
    const pdf = threePages();
    pdf.ObjectAttribute('Document', 'PrinterDevMode', mode);
    pdf.Print();
    t.same(featuresOf(pdf), [
      '/NumCopies 2',
      '/Collate true',
      '/PageSize [612 1008]',
      '/Duplex true /Tumble false',
      '/ManualFeed true',
    ]);
  }
});

t.test('FormToBinMap, scaling and printing as an image', async (t) => {
  const pdf = threePages();
  pdf.InitBlank();
  const settings = {
    TraySelection: 2,
    FormToBinMap: '(a) 1 1 (b (2)) 9 1 1 4',
    PrinterName: 'b (2)',
    ScaleToPrinter: acScaleBoth,
    PrintAsImage: 1,
  };
  for (const [name, value] of Object.entries(settings)) pdf.ObjectAttribute('Document', name, value);
  pdf.Print();
  t.equal(pdf.ScaleToPrinter, acScaleBoth);
  t.same(featuresOf(pdf), [size(612), '/ManualFeed true']);
  t.match(readFileSync(pdf.PrintToFileName, 'latin1'), '/Width 2550');
});

t.test("prompt shows a viewer's dialog, but never for a file", async (t) => {
  const pdf = threePages();
  const dialogs: string[] = [];
  attachViewer(pdf, { update() {}, showDialog: (name) => dialogs.push(name) });
  pdf.Print('', true);
  t.ok(existsSync(pdf.PrintToFileName));
  pdf.PrintToFileName = '';
  pdf.Print('', true);
  t.same(dialogs, ['Print']);
});
