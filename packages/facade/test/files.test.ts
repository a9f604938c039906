import { readFileSync } from 'node:fs';
import { needs, onePage, passesQpdf, runTool, scratchFile } from '@platen/test-corpus';
import { makeCertificate, makePfx } from '@platen/test-corpus/certificates';
import t from 'tap';
import * as X from '../src';
import {
  add,
  colorAt,
  expanded,
  failure,
  opened,
  pixelsOf,
  popplerPages,
  qpdfOutline,
  SMALL,
  withPages,
  wordsOf,
} from './controls';

t.test('bytes at an odd offset read like a fresh copy, and stay as they were', async (t) => {
  const file = withPages('one').SaveToBytes(1);
  const holder = Buffer.alloc(file.length + 10, 0x41);
  holder.set(file, 3);
  const [view, before] = [holder.subarray(3, 3 + file.length), Buffer.from(holder)];
  const pdf = opened(view);
  pdf.Append(view);
  pdf.Merge(view);
  t.same(wordsOf(opened(pdf.SaveToBytes())), ['one', 'one']);
  pdf.DataReceived(view);
  t.equal(pdf.PageReceived(), 1);
  t.same(wordsOf(opened(file.slice().buffer)), ['one']);
  t.ok(holder.equals(before));
});

t.test('a file that cannot be opened leaves the document, and says why', async (t) => {
  const pdf = withPages('kept');
  t.equal(pdf.Open(Buffer.from('not a PDF')), false);
  t.match(pdf.LastError, { code: 'E_FAIL', hresult: 0x80004005 });
  t.equal(pdf.OpenEx('/no/such/file.pdf'), false);
  t.match(pdf.LastError?.message, /no\/such/);
  t.same(wordsOf(pdf), ['kept']);
});

for (const [method, bits] of [
  ['Encrypt', 40],
  ['Encrypt128', 128],
  ['Encrypt256', 256],
] as const) {
  t.test(`${method}: passwords and permissions`, needs('qpdf'), async (t) => {
    const source = withPages('secret');
    source[method]('propriétaire', 'clé', -64 + 4);
    const file = source.SaveToBytes();
    t.match(
      runTool('qpdf', ['--show-encryption', '--password=propriétaire', '--password-mode=unicode', scratchFile(file)])
        .text,
      /modify other: not allowed/,
    );
    const pdf = new X.PDFCreactiveX();
    t.same([pdf.Open(file, 'wrong'), pdf.Protected, pdf.Open(file, 'clé')], [false, true, true]);
    t.same(
      [wordsOf(pdf), pdf.ObjectAttribute('Document', 'Security'), pdf.ReportState],
      [['secret'], bits, X.acReportStateRun],
    );
    for (const edit of [
      () => pdf.AddPage(0),
      () => pdf.ObjectAttribute('secret', 'Left', 0),
      () => pdf.RemoveEncryption(),
    ]) {
      t.throws(edit, failure('E_ACCESSDENIED'));
    }
    t.equal(pdf.Open(pdf.SaveToBytes()), false, 'it keeps its encryption');
    const owner = opened(file, 'propriétaire');
    owner.RemoveEncryption();
    t.equal(opened(owner.SaveToBytes()).Protected, false);
    source[method]('owner', '', -64);
    t.same(wordsOf(opened(source.SaveToBytes())), ['secret'], 'with only an owner password it opens unasked');
  });
}

for (const rotate of [0, 90, 180, 270]) {
  t.test(`a stamp lands upright on a cropped page that is turned by ${rotate}`, needs('pdftotext'), async (t) => {
    const file = onePage('2 0 0 2 0 0 cm q', { size: [400, 400], page: '/CropBox [350 300 50 100]' });
    const pdf = opened(
      Buffer.from(file.toString('latin1').replace('/Count 1', `/Count 1 /Rotate ${rotate}`), 'latin1'),
    );
    t.same([pdf.PageWidth, pdf.PageLength], rotate % 180 ? [4000, 6000] : [6000, 4000]);
    add(pdf, X.acObjectTypeText, 'stamp', { Text: 'Approved', BackColor: 0xff });
    t.same([colorAt(pdf, 2300, 1300), colorAt(pdf, 2500, 1300)], [0xff, 0xffffff]);
    const saved = pdf.SaveToBytes(1);
    t.ok(pixelsOf(opened(saved)).equals(pixelsOf(pdf)));
    const word = /xMin="([\d.]+)" yMin="([\d.]+)" xMax="([\d.]+)" yMax="([\d.]+)">Approved/;
    const [, x0, y0, x1, y1] = (
      word.exec(runTool('pdftotext', ['-bbox', '-cropbox', scratchFile(saved), '-']).text) ?? []
    ).map(Number);
    t.ok(Math.abs(x0 - 20) < 1 && Math.abs(y0 - 20) < 3 && x1 - x0 > 2 * (y1 - y0), `${[x0, y0, x1, y1]}`);
  });
}

t.test('an incremental save of nothing gives the input, with design data too', async (t) => {
  const file = withPages('one', 'two').SaveToBytes();
  const pdf = opened(file);
  pdf.IncrementalSave = true;
  pdf.RenderPage(1);
  t.equal(pdf.ObjectAttribute('two', 'Text'), 'two');
  t.same(pdf.SaveToBytes(), file);
  pdf.Encrypt256('owner');
  t.throws(() => pdf.SaveToBytes(), failure('E_FAIL', /encryption/));
});

t.test('a sink that fails leaves the document usable, and Save can replace the open file', async (t) => {
  const path = scratchFile(withPages('one').SaveToBytes());
  const pdf = new X.PDFCreactiveX();
  pdf.OpenEx(path);
  pdf.ObjectAttribute('one', 'Text', 'changed');
  t.throws(() => pdf.SaveToStream({ write: () => JSON.parse('{') }), failure('E_FAIL', /sink/));
  t.equal(pdf.Modified, true);
  pdf.Save(path);
  t.same([pdf.Modified, wordsOf(opened(path)), wordsOf(pdf)], [false, ['changed'], ['changed']]);
});

t.test('a linearized file shows page 1 from its first part', async (t) => {
  const source = withPages(...Array.from({ length: 40 }, (_, index) => `w${index}`));
  source.Linearized = true;
  const file = source.SaveToBytes(1);
  const pdf = new X.PDFCreactiveX();
  const counts = new Set<number>();
  for (let at = 0; at < file.length; at += 500) {
    pdf.DataReceived(file.subarray(at, at + 500));
    const count = pdf.PageReceived();
    if (count === 1 && !counts.has(1))
      t.throws(() => pdf.SaveToBytes(), failure('E_FAIL', /arrived/), pdf.GetPageText(1));
    counts.add(count);
  }
  t.same([[...counts], pdf.Linearized, pdf.GetPageText(40).trim()], [[0, 1, 40], true, 'w39']);
});

t.test('page events skip and stop', async (t) => {
  const source = withPages('a', 'b', 'c', 'd');
  const [pdf, numbers] = [new X.PDFCreactiveX(), [] as number[]];
  pdf.on('LoadPage', (event) => {
    event.Continue = [1, 0, 1, -1][numbers.push(event.PageNumber) - 1];
  });
  pdf.Open(source.SaveToBytes());
  t.same([numbers, wordsOf(pdf), pdf.UndoLevels(), pdf.Modified], [[1, 2, 2, 3], ['a', 'c'], 0, false]);
  source.on('SavePage', (event) => {
    event.Continue = [0, 1, -1, 1][event.PageNumber - 1];
  });
  t.same([wordsOf(opened(source.SaveToBytes())), source.PageCount], [['b'], 4]);
});

for (const addsPages of [false, true]) {
  t.test(`page by page, ${addsPages ? 'adding pages' : 'refilling one'}`, needs('qpdf', 'pdftotext'), async (t) => {
    const [pdf, path] = [new X.PDFCreactiveX(SMALL), scratchFile('old')];
    const mark = (title: string, target = '') => pdf.RootBookmark.InsertChild(99, title, target);
    pdf.SetPageNumbering(X.acBottomRight, 'Times New Roman', 0, 0, 0, 1, '#page/#pages');
    pdf.StartSave(path, 1);
    for (const word of ['ab', 'cd', 'ef']) {
      add(pdf, X.acObjectTypeText, 'Title', { Text: word });
      mark(`before ${word}`, 'Title');
      pdf.SavePage(pdf.CurrentPage);
      mark(`after ${word}`);
      pdf.ClearPage(pdf.CurrentPage);
      if (addsPages) pdf.AddPage(pdf.PageCount);
    }
    for (const page of [1, 2]) mark(`late ${page}`, `Pages[${page}]`);
    t.same([readFileSync(path, 'latin1'), pdf.UndoLevels()], ['old', 0]);
    pdf.EndSave();
    const file = readFileSync(path);
    t.ok(passesQpdf(file));
    t.same(popplerPages(file), ['ab 1/3', 'cd 2/3', 'ef 3/3']);
    t.equal(
      qpdfOutline(file).join(),
      'before ab:1,after ab:1,before cd:2,after cd:2,before ef:3,after ef:3,late 1:1,late 2:2',
    );
    t.equal(expanded(file).match(/\/FontFile2/g)?.length, 1, 'one subset');
    t.throws(() => pdf.SavePage(1), failure('E_FAIL', /StartSave/));
  });
}

t.test('sign, fill a field, sign again', needs('openssl', 'pdfsig'), async (t) => {
  const credential = makeCertificate('Buyer');
  const pdf = withPages('contract');
  add(pdf, X.acObjectTypeField, 'Amount', { Top: 1500, Bottom: 1900 });
  t.throws(() => pdf.DigitalSignature('Buyer'), failure('E_INVALIDARG', /AddCertificate/));
  const signer = pdf.AddCertificate(makePfx(credential, 'pw'), 'pw');
  t.throws(() => pdf.DigitalSignature(signer, '', Uint8Array.of(1, 2)), failure('E_INVALIDARG', /picture/));
  pdf.DigitalSignature(signer, 'Agreed', '', 'Here', -1, 200, 2000, 3000, 800, 255);
  t.throws(() => pdf.DigitalSignature(signer), failure('E_FAIL'));
  const first = Buffer.from(pdf.SaveToBytes());
  t.equal(pdf.IncrementalSave, true);
  pdf.ObjectAttribute('Amount', 'Text', '12');
  pdf.Document.Attribute('Signature').Attribute('SignatureFilter', 'adbe.pkcs7.sha1');
  pdf.DigitalSignature(signer);
  const second = Buffer.from(pdf.SaveToBytes());
  t.ok(second.subarray(0, first.length).equals(first));
  t.equal(runTool('pdfsig', ['-nocert', scratchFile(second)]).text.match(/Signature is Valid/g)?.length, 2);
  const whole = { signer, intact: true, trusted: true, coversWholeFile: true };
  t.match(opened(second).VerifySignatures({ roots: [credential.pem] }), [{ ...whole, coversWholeFile: false }, whole]);
  t.same(opened(second).Warnings, []);
  second[7] ^= 1;
  t.equal(opened(second).GetWarningLevel(), X.PDF_WRN_SIGNATURE_NOT_VALID);
});

t.test('drawing into pixels, a clip, and Preload', async (t) => {
  const pdf = new X.PDFCreactiveX(SMALL);
  add(pdf, X.acObjectTypeFrame, '', { FillStyle: 1, BackColor: 0xff });
  const target = { width: 200, height: 200, data: new Uint8Array(160000) };
  pdf.DrawCurrentPage(target, true);
  t.ok(pixelsOf(pdf).equals(target.data.subarray(0, 120000)));
  const clipped = pdf.RenderPage(1, { clip: { left: 600, top: 600, right: 640, bottom: 620 } });
  t.same([...clipped.data], [255, 0, 0, 255, 255, 0, 0, 255]);
  await pdf.Preload(1);
  await pdf.Preload('signatures');
  await t.rejects(pdf.Preload('nothing'), failure('E_INVALIDARG', /signatures/));
});
