import { needs, onePage, scratchFile } from '@platen/test-corpus';
import { cmapTable, nameTable, segmentMap, triangleGlyph, trueTypeFont } from '@platen/test-corpus/fonts';
import t from 'tap';
import { acEmbedFontOptionFull, acObjectTypeField, PDFCreactiveX } from '../src';
import { add, expanded, opened, pixelsOf, popplerPages, withPages } from './controls';

t.test('RegisterFont takes a path or bytes, and names a broken file', async (t) => {
  const pdf = new PDFCreactiveX();
  const font = trueTypeFont([[], triangleGlyph(500)], {
    cmap: cmapTable([3, 1, segmentMap([0x41, 1])]),
    name: nameTable('Triangles'),
  });
  t.equal(pdf.RegisterFont(font), 'Triangles');
  t.equal(pdf.RegisterFont(scratchFile(font, 'triangles.ttf')), 'Triangles');
  t.throws(() => pdf.RegisterFont(scratchFile('no font', 'broken.ttf')), {
    code: 'E_INVALIDARG',
    message: /broken\.ttf/,
  });
});

t.test('EmbedFont and Fonts', async (t) => {
  const pdf = new PDFCreactiveX();
  const objects = ['<< /Type /Font /Subtype /Type1 /BaseFont /Courier >>'];
  pdf.Open(onePage('BT /F 12 Tf 20 50 Td (text) Tj ET', { resources: '/Font << /F 5 0 R >>', objects }));
  t.same(pdf.ObjectAttribute('Document', 'Fonts'), ['Courier']);
  t.throws(() => pdf.EmbedFont('Courier New', 3), { code: 'E_INVALIDARG' });
  t.throws(() => pdf.EmbedFont(''), { code: 'E_INVALIDARG' });
  pdf.EmbedFont('Courier New', acEmbedFontOptionFull);
  t.same(pdf.ObjectAttribute('Document', 'Fonts'), ['Cousine-Regular']);
});

t.test(
  'a file that is edited over several sessions keeps one subset of a font',
  needs('qpdf', 'pdftotext'),
  async (t) => {
    const first = withPages('office', 'b', 'c');
    first.AddPage(3);
    add(first, acObjectTypeField, 'd', { Text: 'd', TextFont: 'Arial' });
    let file = first.SaveToBytes();
    const look = pixelsOf(first);
    for (const [name, text] of [
      ['b', 'Žluť'],
      ['c', 'fly xyz'],
      ['b', 'QR'],
    ]) {
      const pdf = opened(file);
      pdf.ObjectAttribute(name, 'Text', text);
      if (name === 'c') pdf.ObjectAttribute(name, 'TextFont', 'Arial');
      file = pdf.SaveToBytes();
    }
    t.equal(expanded(file).match(/\/FontFile2/g)?.length, 2);
    t.same(popplerPages(file), ['office', 'QR', 'fly xyz', 'd']);
    t.ok(pixelsOf(opened(file)).equals(look), 'the page that was never edited looks the same');
  },
);
