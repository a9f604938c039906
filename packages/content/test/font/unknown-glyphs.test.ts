import { PdfDocument } from '@platen/pdf-parser';
import { onePage } from '@platen/test-corpus';
import t from 'tap';
import { ContentContext, renderPage } from '../../src';

t.test('glyphs that are only numbers in a font that is not there give a warning', async (t) => {
  const font = `<< /Type /Font /Subtype /Type0 /BaseFont /Arial /Encoding /Identity-H
    /DescendantFonts [<< /Type /Font /Subtype /CIDFontType2 /BaseFont /Arial >>] >>`;
  const document = PdfDocument.open(
    onePage('BT /F 9 Tf 9 9 Td <09000901> Tj ET', { resources: `/Font << /F ${font} >>` }),
  );
  renderPage(new ContentContext(document), document.pages.get(0));
  t.match(document.warnings, [{ code: 'font-glyph-missing', message: /glyphs of Arial are left out/ }]);
});
