import { asDict, type Dict, fromLatin1, parseValue, toLatin1 } from '@platen/pdf-parser';
import t from 'tap';
import { buildMarkupAppearance } from '../../src/annotation/markup/markup-appearance';
import type { AppearanceFont } from '../../src/annotation/text/appearance-font';
import { parseDefaultAppearance } from '../../src/annotation/text/default-appearance';
import { DocumentFonts } from '../../src/annotation/text/document-fonts';
import { wrapText } from '../../src/annotation/text/text-layout';
import { buildWidgetAppearance } from '../../src/annotation/widget/widget-appearance';
import { BLUE, draw, PINK, RED, shows, WHITE } from '../draw/pictures';
import { withObjects } from '../fixture';

/** Every character is half as wide as the size. */
const font: AppearanceFont = {
  measure: (text) => text.length / 2,
  encode: (text) => [{ resource: 'Font', codes: fromLatin1(text) }],
};

const dictOf = (entries: string) => asDict(parseValue(fromLatin1(`<< /Rect [0 0 100 20] ${entries} >>`)).value) as Dict;

/** Each piece of a field's text, as `x size text`. */
function fieldText(entries: string, values?: string[]): string[] {
  const form = buildWidgetAppearance(dictOf(`/FT /Tx ${entries}`), {
    font,
    values,
    acroForm: dictOf('/DA (/Helv 10 Tf)'),
  });
  return [...toLatin1(form.decode()).matchAll(/(\S+) \S+ Td\n\/F1 (\S+) Tf\n\((.*)\)Tj/g)].map((match) =>
    match.slice(1).join(' '),
  );
}

const drawn = (entries: string, content = '') =>
  draw(content, { page: `/Annots [<< /Rect [20 20 80 80] /C [1 0 0] ${entries} >>]`, linkBorders: true });

t.test('shapes', async () => {
  const thick = '/BS << /W 6 >> /IC [0 0 1]';
  shows('Square', drawn(`/Subtype /Square ${thick}`), [
    [19, 50, WHITE],
    [21, 21, RED],
    [50, 50, BLUE],
  ]);
  shows('Circle', drawn(`/Subtype /Circle ${thick}`), [
    [21, 21, WHITE],
    [22, 50, RED],
    [50, 50, BLUE],
  ]);
  shows('opacity', drawn('/Subtype /Square /Border [0 0 0] /IC [1 0 0] /CA 0.5'), [[20, 20, PINK]]);
  shows('Link', drawn('/Subtype /Link /BS << /W 4 /S /U >>'), [
    [50, 21, RED],
    [50, 78, WHITE],
  ]);
  shows('Polygon', drawn(`/Subtype /Polygon ${thick} /Vertices [20 20 80 20 50 80]`), [
    [50, 40, BLUE],
    [35, 50, RED],
  ]);
  shows('a line outside its rectangle', drawn(`/Subtype /Line ${thick} /L [5 10 95 10] /LE [/None /ClosedArrow]`), [
    [8, 10, RED],
    [72, 12, BLUE],
  ]);
  shows('leader lines', drawn(`/Subtype /Line ${thick} /L [20 20 80 20] /LL 30`), [
    [50, 50, RED],
    [20, 30, RED],
    [50, 20, WHITE],
  ]);
  shows('Ink', drawn(`/Subtype /Ink ${thick} /InkList [[20 20 80 80] [70 30] []]`), [
    [50, 50, RED],
    [70, 30, RED],
  ]);
  shows('Caret', drawn('/Subtype /Caret'), [
    [50, 25, RED],
    [25, 70, WHITE],
  ]);
  shows('an icon', drawn('/Subtype /Text'), [
    [22, 77, RED],
    [50, 50, WHITE],
  ]);
});

t.test('text markup, in either order of corners', async () => {
  for (const corners of ['20 80 80 80 20 20 80 20', '20 20 80 20 80 80 20 80']) {
    const quad = `/QuadPoints [${corners}] /Subtype`;
    shows('Highlight multiplies', drawn(`${quad} /Highlight`, '0 0 1 rg 0 0 50 100 re f'), [
      [25, 50, 0],
      [75, 50, RED],
    ]);
    shows('Underline', drawn(`${quad} /Underline`), [
      [50, 27, RED],
      [50, 72, WHITE],
    ]);
    shows('StrikeOut', drawn(`${quad} /StrikeOut`), [[50, 48, RED]]);
    shows('Squiggly', drawn(`${quad} /Squiggly`), [
      [24, 24, RED],
      [28, 20, WHITE],
    ]);
  }
});

t.test('free text and stamps', async (t) => {
  const content = (entries: string) =>
    toLatin1(buildMarkupAppearance(dictOf(entries), font)?.decode() ?? new Uint8Array());
  t.match(
    content('/Subtype /FreeText /DA (0 0 1 rg /Helv 8 Tf) /Contents (a\\)b)'),
    /0 0 1 rg\n.*Td\n\/F1 8 Tf\n\(a\\\)b\)Tj/,
  );
  t.match(content('/Subtype /Stamp /Name /NotApproved'), '(NOT APPROVED)');
  t.same([content('/Subtype /Line'), content('/Subtype /Movie')], ['', '']);
});

t.test('text fields and choices', async (t) => {
  t.same(
    [0, 1, 2].flatMap((quadding) => fieldText(`/V (abcd) /Q ${quadding}`)),
    ['2 10 abcd', '40 10 abcd', '78 10 abcd'],
  );
  t.same(fieldText('/Parent << /V (inherited) /Ff 8192 >>'), ['2 10 *********']);
  t.same(fieldText('/V (old)', ['new']), ['2 10 new']);
  t.same(fieldText(`/DA (/Helv 0 Tf) /V (${'x'.repeat(24)})`), [`2 8 ${'x'.repeat(24)}`], 'size 0 fits the width');
  t.same(fieldText('/Ff 16777216 /MaxLen 4 /Q 2 /V (12)'), ['60 10 1', '85 10 2']);
  t.same(fieldText('/Ff 4096 /V (the quick brown fox jumps)'), ['2 10 the quick brown fox', '2 10 jumps']);
  const choices = '/FT /Ch /Opt [(One) [(2) (Two)] (Three)] /V (2)';
  t.same(fieldText(`${choices} /Ff 131072`), ['2 10 Two']);
  t.same(fieldText(`${choices} /TI 1`), ['2 10 Two', '2 10 Three']);
  t.same(fieldText('/FT /Btn /Ff 65536 /MK << /CA (OK) >>'), ['45 10 OK']);
  const turned = buildWidgetAppearance(dictOf('/FT /Tx /MK << /R 90 >>'), { font }).dict;
  t.same(
    [turned.box('BBox'), turned.numbers('Matrix')],
    [
      [0, 0, 20, 100],
      [0, 1, -1, 0, 100, 0],
    ],
  );
});

t.test('buttons', async () => {
  const button = '/Subtype /Widget /FT /Btn /DA (0 0 1 rg) /MK << /BG [1 0 0] >>';
  shows('a radio button that is on', drawn(`${button} /Ff 32768 /AS /A`), [
    [50, 50, BLUE],
    [25, 50, RED],
    [21, 21, WHITE],
  ]);
  shows('a check box that is on', drawn(`${button} /V /Yes`), [
    [43, 38, BLUE],
    [21, 21, RED],
  ]);
  shows('a check box that is off', drawn(`${button} /V /Yes /AS /Off`), [[43, 38, RED]]);
});

t.test('wrapping and default appearances', async (t) => {
  t.same(wrapText('ab cd ef\r\n\nabcdefghijkl', font, 2.5), ['ab cd', 'ef', '', 'abcde', 'fghij', 'kl']);
  t.same(parseDefaultAppearance('1 G .5 g/A#20B 9 Tf 1 0 0 rg'), {
    fontName: 'A B',
    size: 9,
    color: [1, 0, 0],
    strokeColor: [1],
  });
});

t.test("a document's font is used as far as it goes", async (t) => {
  const { context, ref, warnings } = withObjects([
    '<< /Font << /F << /Subtype /Type1 /BaseFont /Courier /Encoding << /Differences [1 /Euro] >> >> >> >>',
  ]);
  const found = context.service(DocumentFonts).get('F', [asDict(ref(0))]);
  const runs = found.encode('a€éα').map(({ resource, codes }) => [asDict(resource)?.name('BaseFont'), ...codes]);
  t.same(runs, [
    ['Courier', 97, 1],
    ['Helvetica', 0xe9],
    ['Helvetica', 0xb1],
  ]);
  t.same([found.measure('ab'), warnings()], [1.2, []]);
});
