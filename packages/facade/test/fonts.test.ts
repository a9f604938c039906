import { onePage, scratchFile } from '@platen/test-corpus';
import { cmapTable, nameTable, segmentMap, triangleGlyph, trueTypeFont } from '@platen/test-corpus/fonts';
import t from 'tap';
import { acEmbedFontOptionFull, PDFCreactiveX } from '../src';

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
