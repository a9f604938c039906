import { readFileSync } from 'node:fs';
import { encodePng } from '@platen/codecs/png';
import { needs, runTool, scratchFile } from '@platen/test-corpus';
import { makeCertificate, makePfx } from '@platen/test-corpus/certificates';
import { buildForm, formObjects, readValues, widget } from '@platen/test-corpus/forms';
import { drawWith, pixelAt } from '@platen/test-corpus/renderers';
import { withHybridXref, withXrefStream, withXrefTable } from '@platen/test-corpus/xref-forms';
import t from 'tap';
import { acObjectTypeField, PDFCreactiveX } from '../src';
import { opened } from './controls';

const FIELDS = [widget('10 160 190 190', '/FT /Tx /T (name)')];

function filled(file: Uint8Array, text: string): PDFCreactiveX {
  const pdf = opened(file);
  pdf.ObjectAttribute('name', 'Text', text);
  return pdf;
}

function signed(pdf: PDFCreactiveX, pfx: Uint8Array, flags = 255, picture: Uint8Array | string = ''): Uint8Array {
  pdf.DigitalSignature(
    pdf.AddCertificate(pfx, 'secret'),
    'Approved',
    picture,
    'Plzeň',
    1,
    200,
    2000,
    3600,
    1400,
    flags,
  );
  return pdf.SaveToBytes();
}

t.test('one form filled three ways and appended has three values', needs('qpdf', 'pdftotext'), async (t) => {
  const form = buildForm(FIELDS);
  const pdf = filled(form, 'one');
  pdf.Append(filled(form, 'two').SaveToBytes());
  pdf.AppendEx(filled(form, 'tři'));
  const values = readValues(pdf.SaveToBytes());
  t.same(Object.values(values), ['u:one', 'u:two', 'u:tři']);
  t.equal(pdf.Warnings.filter(({ code }) => code === 'field-renamed').length, 2);
  pdf.ObjectAttribute(Object.keys(values)[1], 'Text', 'changed');
  t.same(runTool('pdftotext', [scratchFile(pdf.SaveToBytes()), '-']).text.match(/\S+/g), ['one', 'changed', 'tři']);
});

t.test('sign, fill, sign again: both signatures hold', needs('qpdf', 'pdfsig', 'openssl'), async (t) => {
  const pfx = makePfx(makeCertificate('Signer'), 'secret');
  const objects = formObjects(FIELDS);
  const rewritten = (...flags: string[]) =>
    runTool('qpdf', [...flags, scratchFile(withXrefTable(objects)), '-']).stdout;
  const files = {
    table: withXrefTable(objects),
    stream: withXrefStream(objects),
    hybrid: withHybridXref(objects),
    linearized: rewritten('--linearize'),
    encrypted: rewritten('--encrypt', '', 'owner', '256', '--'),
  };
  for (const [kind, file] of Object.entries(files)) {
    const first = signed(opened(file), pfx);
    const second = filled(first, 'Žofie').SaveToBytes();
    const third = signed(opened(second), pfx, 0);
    t.same([second.subarray(0, first.length), third.subarray(0, second.length)], [first, second], kind);
    t.equal(runTool('pdfsig', ['-nocert', scratchFile(third)]).text.match(/Signature is Valid/g)?.length, 2, kind);
    t.equal(readValues(third).name, 'u:Žofie');
  }
});

t.test('a signature shows what its flags ask for, upright', needs('openssl', 'pdftotext', 'mutool'), async (t) => {
  const pfx = makePfx(makeCertificate('Signer'), 'secret');
  const shown = (flags: number) =>
    runTool('pdftotext', [scratchFile(signed(opened(buildForm([])), pfx, flags)), '-']).text;
  const parts = { 1: /Signer/, 2: /Approved/, 4: /Plzeň/, 32: /\d{4}-\d\d-\d\d/, 64: /CAdES/ };
  for (const flags of [0, 1, 2, 4, 32, 64, 255]) {
    const text = shown(flags);
    for (const [flag, part] of Object.entries(parts)) t.equal(part.test(text), (flags & Number(flag)) !== 0);
  }
  const picture = encodePng({ width: 1, height: 2, data: Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 255) });
  const turned = drawWith('mutool', signed(opened(buildForm([], { page: '/Rotate 90' })), pfx, 8, picture));
  t.same(
    [pixelAt(turned, 100, 102), pixelAt(turned, 100, 168)],
    [
      [255, 0, 0],
      [0, 0, 255],
    ],
  );
});

t.test('fields follow a turned page, and are saved page by page', needs('qpdf', 'pdftotext'), async (t) => {
  const pdf = new PDFCreactiveX();
  const path = scratchFile('');
  pdf.StartSave(path, 1);
  for (const Text of ['první', 'druhá']) {
    const field = pdf.CreateObject(acObjectTypeField, 'name');
    for (const [name, value] of Object.entries({ Right: 4000, Bottom: 400, Text })) field.Attribute(name, value);
    pdf.RotatePage(1, 90);
    pdf.SavePage(1);
    pdf.ClearPage(1);
  }
  pdf.EndSave();
  t.same(Object.values(readValues(readFileSync(path))), ['u:první', 'u:druhá']);
  t.same(runTool('pdftotext', [path, '-']).text.match(/\S+/g), ['první', 'druhá']);
});
