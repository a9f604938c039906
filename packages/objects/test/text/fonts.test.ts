import { buildWidgetAppearance } from '@platen/content';
import { builtinFace } from '@platen/fonts';
import { Dict, PdfString } from '@platen/pdf-parser';
import { updatePage } from '@platen/pdf-writer';
import { needs, onePage, passesQpdf, runTool, scratchFile } from '@platen/test-corpus';
import {
  cffFont,
  cmapTable,
  nameTable,
  segmentMap,
  sfnt,
  triangleGlyph,
  trueTypeTables,
  words,
} from '@platen/test-corpus/fonts';
import t from 'tap';
import { drawPage, EditableDocument, readPageText, registerFont, SaveOption, TypeId, typesetterOf } from '../../src';
import { KeptFonts } from '../../src/text/embedding/document-embedder';
import { FontLibrary } from '../../src/text/faces/font-library';
import { addText, BOX, blank, inkOf, mupdfPixels, PAGE, popplerFonts, popplerText, saved, withText } from './pages';

const TOOLS = needs('pdftotext', 'pdffonts', 'mutool', 'qpdf');
const hasDejaVu = blank().environment.service(FontLibrary).system.findByName('DejaVu Sans');
const WITH_DEJAVU = hasDejaVu ? TOOLS : { skip: 'DejaVu Sans is not installed' };
const messages = (document: EditableDocument) => document.warnings.map(({ message }) => message).join('\n');

/** A font whose A and B are triangles of 500 and 1000 units, as TrueType or, across two sub-fonts, as CID-keyed CFF. */
function triangles(format: 'truetype' | 'cff', embeddingFlags = 0): Uint8Array {
  const tables = {
    ...trueTypeTables([[], triangleGlyph(500), triangleGlyph(1000)]),
    cmap: cmapTable([3, 1, segmentMap([0x20, 0], [0x41, 1], [0x42, 2])]),
    name: nameTable('Triangles'),
    'OS/2': words(0, 0, 400, 5, embeddingFlags),
  };
  if (format === 'truetype') return sfnt(tables);
  const glyphs = [0, 1].map((subfont) => ({ cid: 20 + subfont, subfont, source: '0 0 rmoveto -107 callsubr endchar' }));
  const cff = cffFont({ glyphs, subrs: ['500 0 -500 500 rlineto return'], subfontScales: [0.001, 0.002] });
  return sfnt({ ...tables, glyf: undefined, loca: undefined, 'CFF ': cff }, 'OTTO');
}

function withTriangles(bytes: Uint8Array, text = 'A', style = ''): EditableDocument {
  const document = blank();
  addText(document, text, { textFont: `${registerFont(document, { name: '', bytes })},40${style}` });
  return document;
}

t.test('subsets keep their outlines in another renderer', TOOLS, async (t) => {
  for (const format of ['truetype', 'cff'] as const) {
    const document = withTriangles(triangles(format), 'AAB');
    const file = saved(document);
    t.ok(Math.abs(inkOf(mupdfPixels(file)).amount - 1200) < 25, `${format}: the area of the triangles`);
    t.equal(popplerText(file), 'AAB');
    t.ok(passesQpdf(file));
    typesetterOf(document).setEmbedding('Triangles', 'whole');
    t.same(mupdfPixels(saved(document)), mupdfPixels(file));
  }
});

t.test('a line in DejaVu Sans is small, and looks as with the whole font', WITH_DEJAVU, async (t) => {
  const text = 'Příliš žluťoučký kůň, the quick brown fox: 0123456789 ½';
  const document = withText(text, 'DejaVu Sans,12');
  const file = saved(document, SaveOption.All);
  t.ok(file.length < 20_000, `${file.length} bytes`);
  t.equal(popplerText(file), text);
  typesetterOf(document).setEmbedding('dejavu sans', 'whole');
  const whole = saved(document);
  t.same(popplerFonts(whole), ['DejaVuSans yes no']);
  t.ok(whole.length > 200_000 && Buffer.from(mupdfPixels(whole)).equals(mupdfPixels(file)));
});

t.test('ligatures copy as their letters, and text is as wide as it measures', WITH_DEJAVU, async (t) => {
  const text = 'AVATAR office waffle To fill';
  const document = withText(text, 'DejaVu Sans,20', { wordSpacing: 3, horizontalScale: 90 });
  const file = saved(document);
  t.equal(popplerText(file), text);
  t.match(runTool('qpdf', ['--qdf', scratchFile(file), '-']).stdout.toString('latin1'), '<006600660069>');
  const typesetter = typesetterOf(document);
  const { width } = typesetter.layout(text, {
    font: typesetter.font('DejaVu Sans,20'),
    wordSpacing: 3,
    horizontalScale: 0.9,
  });
  const ends = runTool('pdftotext', ['-bbox', scratchFile(file), '-'])
    .stdout.toString()
    .matchAll(/xMax="([\d.]+)"/g);
  t.ok(Math.abs(Number([...ends].at(-1)?.[1]) - BOX.left - width) < 0.01);
});

t.test('right-to-left text extracts in logical order', WITH_DEJAVU, async (t) => {
  for (const text of ['السلام عليكم', 'مُحَمَّد لا إله', 'שָׁלוֹם עולם', 'שלום (עולם) סוף']) {
    const document = withText(text, 'DejaVu Sans,20');
    t.equal(popplerText(saved(document)), text);
    t.equal(readPageText(document, 0).text.trim(), text);
  }
  for (const text of ['العدد 42 (مثال) هنا', 'abc שָׁלוֹם def'])
    t.equal(readPageText(withText(text), 0).text.trim(), text);
});

t.test('Arabic joins, and brackets are mirrored', WITH_DEJAVU, async (t) => {
  const look = (text: string) => Buffer.from(mupdfPixels(saved(withText(text, 'DejaVu Sans,30'))));
  t.ok(look('ببب').equals(look('\ufe91\ufe92\ufe90')), 'as its initial, medial and final forms');
  t.ok(look('א(ב)').equals(look('\u202d(ב)א\u202c')));
});

t.test('what no font has is reported, drawn as a box, and still copies', TOOLS, async (t) => {
  const document = withText('\u{10fffd}');
  const file = saved(document);
  t.match(messages(document), 'U+10FFFD (\u{10fffd})');
  t.ok(inkOf(mupdfPixels(file)).amount > 10);
  t.equal(popplerText(file), '\u{10fffd}');
  const unknown = withText('a', 'No Such Mono');
  t.same(popplerFonts(saved(unknown)), ['Cousine-Regular yes yes']);
  t.match(messages(unknown), '"No Such Mono"');
});

t.test('other fonts supply characters, and missing styles are made', TOOLS, async (t) => {
  const file = saved(withTriangles(triangles('truetype'), 'AzB'));
  t.same(popplerFonts(file), ['Triangles yes yes', 'Arimo-Regular yes yes']);
  const ink = (style: string) => inkOf(mupdfPixels(saved(withTriangles(triangles('truetype'), 'A', style))));
  t.ok(ink(',700').amount > ink('').amount * 1.1);
  const right = (style: string) => inkOf(mupdfPixels(saved(withText('|', `Symbol,80${style}`)))).right;
  t.ok(right(',400,1') > right('') + 8);
});

t.test('embedding follows the choice and the licence', TOOLS, async (t) => {
  const document = withText('café • Ж');
  typesetterOf(document).setEmbedding('Arial', 'none');
  t.same(popplerFonts(saved(document)), ['Helvetica no no', 'Arimo-Regular yes yes']);
  t.equal(popplerText(saved(document)), 'café • Ж');
  document.undo();
  t.same(popplerFonts(saved(document)), ['Arimo-Regular yes yes']);
  t.same(popplerFonts(saved(withTriangles(triangles('truetype', 0x100)))), ['Triangles yes no']);
  const restricted = withTriangles(triangles('truetype', 2));
  t.same(popplerFonts(saved(restricted)), ['Triangles no no']);
  t.match(messages(restricted), 'forbids embedding');
  t.throws(() => typesetterOf(restricted).setEmbedding('Triangles', 'whole'), { code: 'denied' });
});

t.test('a font that an opened file only names is embedded on request', TOOLS, async (t) => {
  const file = onePage('BT /F 30 Tf 20 50 Td (it\\047s \\256ne \\350) Tj ET', {
    size: [PAGE.width, PAGE.height],
    resources: '/Font << /F 5 0 R >>',
    objects: ['<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica-Bold >>'],
  });
  for (const [embedding, listed] of [
    ['subset', 'Arimo-Bold yes yes'],
    ['whole', 'Arimo-Bold yes no'],
  ] as const) {
    const document = EditableDocument.open(file);
    typesetterOf(document).setEmbedding('Arial', embedding);
    const embedded = saved(document);
    t.same([popplerFonts(embedded), popplerText(embedded)], [[listed], popplerText(file)]);
    const [before, after] = [file, embedded].map((each) => inkOf(mupdfPixels(each)));
    t.ok(Math.abs(after.amount / before.amount - 1) < 0.1 && Math.abs(after.right - before.right) <= 1);
  }
});

t.test('a broken font names its file', async (t) => {
  const whole = builtinFace('Arimo-Bold')?.sfnt?.bytes ?? new Uint8Array();
  for (const bytes of [new Uint8Array(), Buffer.from('not a font'), whole.subarray(0, whole.length / 2)]) {
    t.throws(() => registerFont(blank(), { name: 'broken.ttf', bytes }), { code: 'argument', message: /"broken.ttf"/ });
  }
});

t.test('a file does not depend on what was drawn before, and looks as the screen did', async (t) => {
  const document = withText('first');
  const before = saved(document);
  const object = addText(document, 'other words', { textFont: 'Arial,20' });
  drawPage(document, 0);
  object.remove();
  t.same(saved(document), before);
  t.ok(Buffer.from(drawPage(document, 0).data).equals(Buffer.from(drawPage(EditableDocument.open(before), 0).data)));
});

t.test('typing makes a new subset only for a new glyph', async (t) => {
  const document = blank();
  const object = addText(document, 'ab');
  const subsetAfter = (text: string) => {
    object.set('text', text);
    drawPage(document, 0);
    return [...document.service(KeptFonts).shown.values()][0].data(false);
  };
  t.equal(subsetAfter('ab'), subsetAfter('abba'));
  t.not(subsetAfter('abba'), subsetAfter('abc'));
});

t.test("a document's own font serves where it is not registered", TOOLS, async (t) => {
  const original = withTriangles(triangles('truetype'), 'AB');
  const edited = EditableDocument.open(saved(original, SaveOption.All));
  edited.page(0).ownObjects[0].set('text', 'AAB');
  const added = EditableDocument.open(saved(original));
  added.objects.create(TypeId.Text, 0).setAll({ ...BOX, left: 100, text: 'A', textFont: 'Triangles,40' });
  for (const document of [edited, added]) {
    const file = saved(document);
    t.same(popplerFonts(file), ['Triangles yes yes']);
    t.ok(Math.abs(inkOf(mupdfPixels(file)).amount - 1200) < 25);
    t.same(document.properties.get('fonts'), ['Triangles']);
  }
});

t.test("fields' appearances share one subset with the page, and are undone", WITH_DEJAVU, async (t) => {
  const document = withText('page', 'DejaVu Sans,12');
  const before = saved(document);
  const typesetter = typesetterOf(document);
  const addField = (value: string, y: number) =>
    document.edit('modify', () => {
      const DA = PdfString.fromLatin1('/F 14 Tf 0 g');
      const widget = Dict.of({
        Subtype: 'Widget',
        FT: 'Tx',
        F: 4,
        Rect: [10, y, 200, y + 20],
        DA,
        V: PdfString.fromText(value),
      });
      const N = typesetter.embedding((fonts) =>
        buildWidgetAppearance(widget, { font: typesetter.appearanceFont(typesetter.font('DejaVu Sans'), fonts) }),
      );
      const Annots = [
        ...(document.changes.pages.get(0).dict.array('Annots') ?? []),
        document.changes.add(widget.with({ AP: Dict.of({ N }) })),
      ];
      updatePage(document.changes, 0, { Annots });
    });
  addField('Привет', 50);
  addField('السلام عليكم', 10);
  const file = saved(document);
  t.same(popplerText(file).split(/\n+/), ['page', 'Привет', 'السلام عليكم']);
  t.equal(
    Buffer.from(file)
      .toString('latin1')
      .match(/\/Length1/g)?.length,
    1,
  );
  document.undo();
  document.undo();
  t.same(saved(document), before);
});
