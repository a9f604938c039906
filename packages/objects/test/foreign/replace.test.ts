import { Rect } from '@platen/raster';
import { buildPdf, needs, onePage, stream } from '@platen/test-corpus';
import t from 'tap';
import { EditableDocument, editing, readPageText, TypeId } from '../../src';
import { popplerText, saved, withText } from '../text/pages';
import { FONTS, open, reopened, show, streamsOf, textsOf, wordsOf } from './pages';

const { findText, replaceText } = editing();

t.test(
  'a word that is split over operators goes, its style stays, and nothing else moves',
  needs('pdftotext'),
  async (t) => {
    const document = open(
      'BT /F 12 Tf 20 170 Td (The ) Tj 1 0 0 rg /B 12 Tf (se) Tj [(c) 10 (r)] TJ (et ) Tj 0 g /F 12 Tf (is out) Tj ET',
    );
    const before = wordsOf(document);
    for (const word of ['plan', 'mystery']) {
      t.equal(replaceText(document, 'secret', word), 1);
      const after = wordsOf(document);
      t.same(after.toSpliced(1, 1), before.toSpliced(1, 1));
      t.same(after[1], { ...before[1], text: word, right: after[1].right });
      t.match(popplerText(saved(document)), new RegExp(`^The ${word}\\s+is out$`));
      t.notMatch(streamsOf(document), /\(se\)|\(et/);
      document.undo();
    }
  },
);

t.test('the rest of a word closes up, and much longer text pushes its neighbours', async (t) => {
  const document = open(show(20, 30, 'a colourful day') + show(20, 60, 'a b c'));
  replaceText(document, 'colour', 'hue');
  replaceText(document, 'b', 'considerable', { wholeWords: true });
  t.same(textsOf(document), ['a hueful day', 'a considerable c']);
  t.same(
    wordsOf(document).map(({ text }) => text),
    ['a', 'hueful', 'day', 'a', 'considerable', 'c'],
  );
});

t.test('in a form that pages share through their resources, the old word is gone from the file', async (t) => {
  const page = '<< /Type /Page /Parent 2 0 R /Contents 3 0 R >>';
  const document = EditableDocument.open(
    buildPdf([
      '<< /Type /Catalog /Pages 2 0 R >>',
      '<< /Type /Pages /Kids [5 0 R 6 0 R 7 0 R] /Count 3 /MediaBox [0 0 300 200] /Resources << /XObject << /X 4 0 R >> >> >>',
      stream('', '/X Do'),
      stream(`/Subtype /Form /BBox [0 0 300 200] /Resources << ${FONTS} >>`, show(20, 30, 'Top secret')),
      page,
      page,
      '<< /Type /Page /Parent 2 0 R >>',
    ]),
  );
  t.equal(replaceText(document, 'SECRET', 'marks'), 2);
  t.notMatch(streamsOf(document), /secret/);
  t.equal(streamsOf(document).match(/marks/g)?.length, 1, 'the pages share the new form');
});

t.test('a glyph that the subset lacks comes from a matching font', needs('pdftotext'), async (t) => {
  const document = reopened(withText('banana split', 'Times New Roman,20,700'));
  replaceText(document, 'banana', 'nabob');
  t.match(popplerText(saved(document)), /^nabob\s+split$/);
  const fonts = reopened(document)
    .page(0)
    .objects.map((object) => object.get('textFont'));
  t.same([...new Set(fonts)], ['Tinos,20,700,0,0']);
});

t.test('/ActualText, fake bold, hyphens and upright text', async (t) => {
  const cases = [
    '/Span <</ActualText (secret) /MCID 0>> BDC BT /F 10 Tf 20 170 Td (xxxxxx) Tj ET EMC',
    show(20, 30, 'secret') + show(20.3, 30, 'secret'),
    show(20, 30, 'sec-') + show(20, 42, 'ret'),
    'BT /F 10 Tf 0 1 -1 0 50 50 Tm (secret) Tj ET',
  ];
  for (const content of cases) {
    const document = open(content);
    t.equal(replaceText(document, 'secret', 'open'), 1);
    t.same(
      wordsOf(document).map(({ text }) => text),
      ['open'],
    );
    t.notMatch(streamsOf(document), /sec|ret/);
  }
});

t.test('design objects too, as one step, with the replacement as plain text', async (t) => {
  const document = open(show(20, 30, 'Cat and cat'));
  document.objects.create(TypeId.Text, 0).set('text', 'cat');
  t.equal(replaceText(document, 'cat', '$&)', { matchCase: true }), 2);
  t.same(textsOf(document), ['Cat and $&)', '$&)']);
  document.undo();
  t.same(textsOf(document), ['Cat and cat', 'cat']);
  t.throws(() => replaceText(document, '', 'x'), { code: 'argument' });
});

t.test('finding goes by paint order and by font', async (t) => {
  const document = open(
    `${show(20, 30, 'total')}${show(20, 60, 'Total', 'B 14')}BT /F 10 Tf 20 99 Td (to) Tj (tal) Tj ET`,
  );
  const first = findText(document, 'total');
  t.equal(first?.name, 'acText1');
  t.equal(findText(document, 'total', { after: first, matchCase: true })?.name, 'acText3');
  t.equal(findText(document, 'total', { font: { name: 'Arial', size: 14, bold: true } })?.name, 'acText2');
  t.equal(findText(document, 'total', { font: { italic: true } })?.name, undefined);
});

t.test('a glyph that /ToUnicode leaves out is not used', needs('pdftotext'), async (t) => {
  const descendant =
    '<< /Type /Font /Subtype /CIDFontType2 /BaseFont /Arial /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> >>';
  const font = `<< /Type /Font /Subtype /Type0 /BaseFont /Arial /Encoding /Identity-H /DescendantFonts [${descendant}] /ToUnicode 5 0 R >>`;
  const map = stream(
    '',
    'begincmap 1 begincodespacerange <0000> <ffff> endcodespacerange 1 beginbfchar <0044> <0061> endbfchar endcmap',
  );
  const options = { resources: `/Font << /C ${font} >>`, objects: [map] };
  const document = EditableDocument.open(onePage('BT /C 10 Tf 20 50 Td <0044> Tj ET', options));
  replaceText(document, 'a', 'cab');
  t.equal(popplerText(saved(document)), 'cab');
});

t.test('what cropping hides, and words around a space that takes no room', async (t) => {
  const cropped = open(show(20, 30, 'confidential'), { page: '/CropBox [40 150 60 190]' });
  t.equal(replaceText(cropped, 'confidential', 'open'), 1);
  t.notMatch(streamsOf(cropped), /conf|tial/);
  const tight = 'BT /F 10 Tf -2.78 Tw 20 170 Td (note book) Tj ET';
  for (const query of ['notebook', 'note book']) t.equal(replaceText(open(tight), query, 'pad'), 1);
  t.equal(replaceText(open(show(20, 30, 'note book')), 'notebook', 'pad'), 0);
});

t.test('a word of an unmapped font is found by its codes too, but only whole', needs('pdftotext'), async (t) => {
  const font = `<< /Type /Font /Subtype /Type3 /FontBBox [0 0 1 1] /FontMatrix [1 0 0 1 0 0] /FirstChar 120 /LastChar 121
    /Widths [1 1] /Encoding << /Differences [120 /club /heart] >> /CharProcs << /club 5 0 R /heart 5 0 R >> >>`;
  const options = { resources: `/Font << /T ${font} >>`, objects: [stream('', '1 0 d0 0 0 .8 .8 re f')] };
  const document = EditableDocument.open(onePage('BT /T 10 Tf 20 50 Td (xyyxy) Tj ET', options));
  t.equal(replaceText(document, 'xyyx', 'suits'), 0);
  t.equal(replaceText(document, 'xyyxy', 'suits'), 1);
  t.equal(popplerText(saved(document)), 'suits');
});

t.test('Latin text in a CJK font is neither full-width nor turned letter by letter', async (t) => {
  const replaced = (encoding: string) => {
    const descendant =
      '<< /Type /Font /Subtype /CIDFontType2 /BaseFont /SimSun /CIDSystemInfo << /Registry (Adobe) /Ordering (GB1) /Supplement 2 >> >>';
    const font = `<< /Type /Font /Subtype /Type0 /BaseFont /SimSun /Encoding /${encoding} /DescendantFonts [${descendant}] >>`;
    const document = EditableDocument.open(
      onePage('BT /C 10 Tf 50 150 Td <d6d0cec461> Tj ET', { size: [300, 200], resources: `/Font << /C ${font} >>` }),
    );
    replaceText(document, '中文a', 'tilal');
    return wordsOf(document);
  };
  const [across] = replaced('GBK-EUC-H');
  t.ok(across.right - across.x < 25);
  t.same(
    replaced('GBK-EUC-V').map(({ text }) => text),
    ['tilal'],
  );
});

/** A page with one annotation, whose appearance paints a form that shows "Top secret". */
function withAnnotation(entries: string): EditableDocument {
  const form = '/Subtype /Form /BBox [0 0 100 20]';
  return open('', {
    page: '/Annots [5 0 R]',
    objects: [
      `<< /Type /Annot /Rect [20 100 120 120] /F 4 /DA (/Helv 10 Tf 0 g) /AP << /N 6 0 R >> ${entries} >>`,
      stream(`${form} /Resources << /XObject << /X 7 0 R >> >>`, '/X Do'),
      stream(`${form} /Resources << ${FONTS} >>`, 'BT /F 10 Tf 2 5 Td (Top secret) Tj ET'),
    ],
  });
}

t.test('text in appearances and in choices is replaced once, and undone', needs('pdftotext'), async (t) => {
  const choice = '/Subtype /Widget /FT /Ch /T (c) /Ff 131072';
  for (const entries of [
    '/Subtype /Stamp',
    '/Subtype /FreeText',
    '/Subtype /FreeText /Contents (Top secret)',
    `${choice} /V (Top secret)`,
    `${choice} /V (Top secret) /Opt [(Top secret) (Open)]`,
  ]) {
    const document = withAnnotation(entries);
    t.equal(replaceText(document, 'secret', 'secretary'), 1, entries);
    t.equal(popplerText(saved(document)), 'Top secretary');
    t.notMatch(streamsOf(document), /secret\)/);
    document.undo();
    t.equal(popplerText(saved(document)), 'Top secret');
  }
});

t.test('a choice keeps its export value, and no appearance parts from its value', async (t) => {
  const choice = withAnnotation('/Subtype /Widget /FT /Ch /T (c) /V (secret) /Opt [[(secret) (Top secret)]]');
  t.equal(replaceText(choice, 'secret', 'marks'), 1);
  const [field] = choice.page(0).objects;
  t.same([field.get('text'), field.get('values')], ['secret', 'Top marks']);
  t.equal(replaceText(withAnnotation('/Subtype /Widget /FT /Tx /T (t) /V (3)'), 'secret', 'marks'), 0);
});

t.test('new text is not written in glyph numbers that are only guessed', needs('pdftotext'), async (t) => {
  const descendant = '<< /Type /Font /Subtype /CIDFontType2 /BaseFont /Calibri >>';
  const font = `<< /Type /Font /Subtype /Type0 /BaseFont /Calibri /Encoding /Identity-H /DescendantFonts [${descendant}] >>`;
  const document = EditableDocument.open(
    onePage('BT /C 10 Tf 20 50 Td <0044> Tj ET', { resources: `/Font << /C ${font} >>` }),
  );
  replaceText(document, 'a', 'cab');
  t.equal(popplerText(saved(document)), 'cab');
});

t.test('one match is replaced by its place: in content, a design object, a field and a stamp', async (t) => {
  const look = stream(`/BBox [0 0 100 20] /Resources << ${FONTS} >>`, 'BT /F 10 Tf 2 5 Td (cat g cat h) Tj ET');
  const document = open(show(20, 20, 'cat a cat b'), {
    page: '/Annots [5 0 R 6 0 R]',
    catalog: '/AcroForm << /Fields [5 0 R] /DA (/F 10 Tf) >>',
    objects: [
      '<< /Subtype /Widget /FT /Tx /T (field) /V (cat e cat f) /Rect [20 100 200 120] >>',
      '<< /Subtype /Stamp /Rect [20 40 120 60] /AP << /N 7 0 R >> >>',
      look,
    ],
  });
  document.objects.create(TypeId.Text, 0).setAll({ left: 20, top: 40, right: 200, bottom: 60, text: 'cat c cat d' });
  const shown = () => readPageText(document, 0, { annotations: true });
  const before = shown().text.split(/\s+/);
  t.equal(shown().search('cat').length, 8);
  for (const [index, { boxes }] of shown().search('cat').entries()) {
    t.equal(replaceText(document, 'cat', 'dog', { at: { pageIndex: 0, box: boxes[0] } }), 1);
    t.same(shown().text.split(/\s+/), before.with(2 * index, 'dog'));
    document.undo();
  }
  t.equal(replaceText(document, 'cat', 'dog', { at: { pageIndex: 0, box: Rect.of(280, 180, 290, 190) } }), 0);
});

t.test("a signature's appearance stays as it was signed", async (t) => {
  const document = open(show(20, 20, 'Ann'), {
    page: '/Annots [5 0 R]',
    objects: [
      '<< /Subtype /Widget /FT /Sig /T (signed) /V << /Type /Sig >> /Rect [20 40 120 60] /AP << /N 6 0 R >> >>',
      stream(`/BBox [0 0 100 20] /Resources << ${FONTS} >>`, 'BT /F 10 Tf 2 5 Td (Signed by Ann) Tj ET'),
    ],
  });
  t.equal(replaceText(document, 'Ann', 'Bob'), 1);
  t.match(readPageText(document, 0, { annotations: true }).text, /^Bob\s+Signed by Ann/);
});
