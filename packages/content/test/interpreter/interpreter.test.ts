import { PdfDocument } from '@platen/pdf-parser';
import { buildPdf, onePage, stream } from '@platen/test-corpus';
import t from 'tap';
import { ContentContext } from '../../src/context';
import { runPage } from '../../src/interpreter/run-page';

const form = (content, entries = '') => stream(`/Subtype /Form /BBox [0 0 100 100] ${entries}`, content);

/** Plays page 1 on a device that writes down its calls. */
function play(file, { limits, ...options } = {}) {
  const document = PdfDocument.open(file, { limits });
  const calls = [];
  const marks = [];
  const device = {
    drawPath(path, fill, stroke, state, site) {
      calls.push(site.operator);
      const { operator, offset, pathStart, kind } = site;
      marks.push({
        ...state,
        bounds: path.bounds(state.ctm),
        rule: fill,
        stroked: stroke,
        operator,
        offset,
        pathStart,
        kind,
        object: site.stream.ref.num,
      });
    },
    drawText: (run) => marks.push({ x: [...run.x.subarray(0, run.count)], y: run.y[0], matrix: run.matrix }),
    pushClip: () => calls.push('clip'),
    popClip: () => calls.push('unclip'),
    beginGroup: ({ alpha }) => calls.push(`group ${alpha}`),
    endGroup: () => calls.push('ungroup'),
  };
  runPage(new ContentContext(document), document.pages.get(0), device, options);
  return { calls, marks, codes: document.warnings.map(({ code }) => code) };
}

t.test('state is saved and restored, and clips always close', async (t) => {
  const { calls, marks } = play(onePage('q 2 0 0 2 0 0 cm 1 0 0 rg 0 0 9 9 re W f Q 0 0 9 9 re B* q 0 0 1 1 re W n'));
  t.same(calls, ['f', 'clip', 'unclip', 'B*', 'clip', 'unclip']);
  t.match(marks, [
    { fill: { rgb: 0xff0000 }, bounds: { x1: 18, y0: 82 } },
    { fill: { rgb: 0 }, bounds: { x1: 9, y0: 91 }, rule: 'evenodd', stroked: true },
  ]);
});

t.test('each fault is a warning, and the rest still shows', async (t) => {
  const { calls, codes } = play(onePage('Q /Gone Do 1 2 re wobble BX unknown EX 7 7 0 0 9 9 re f'));
  t.same(calls, ['f']);
  t.same(codes, ['content-unbalanced', 'content-resource', 'content-operands', 'content-operator']);
});

t.test('a mark knows its stream and offset, though the page is split anywhere', async (t) => {
  const { marks } = play(
    buildPdf([
      '<< /Type /Catalog /Pages 2 0 R >>',
      '<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
      '<< /Type /Page /Parent 2 0 R /Contents [4 0 R 5 0 R] >>',
      stream('', 'q 0 0 9 9 re S 0 0'),
      stream('', '9 9 re f'),
    ]),
  );
  t.match(marks, [
    { object: 4, offset: 13, pathStart: 2 },
    { object: 5, offset: 7, pathStart: -4 },
  ]);
});

t.test('text advances by widths, spacing, scaling and adjustments', async (t) => {
  const resources = '/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Courier >> >>';
  const { marks } = play(
    onePage("BT /F 10 Tf 1 Tc 2 Tw 50 Tz 3 Ts 12 TL 10 50 Td [(a )-1000(b)] TJ (c)' ET", { resources }),
  );
  t.same(
    marks.map(({ x, y }) => [x, y]),
    [
      [[10, 13.5, 23], 47],
      [[10], 59],
    ],
  );
  t.same(marks[0].matrix.toArray().slice(0, 4).map(Math.abs), [5, 0, 0, 10]);
});

t.test('a group is reported only where it makes a difference', async (t) => {
  const resources = '/XObject << /G 5 0 R >> /ExtGState << /Half << /ca 0.5 >> >>';
  const file = onePage('/G Do /Half gs /G Do', {
    resources,
    objects: [form('0 0 9 9 re f', '/Group << /S /Transparency >>')],
  });
  const { calls, marks } = play(file);
  t.same(calls, ['clip', 'f', 'unclip', 'group 0.5', 'clip', 'f', 'unclip', 'ungroup']);
  t.equal(marks[1].fillAlpha, 1);
  t.notOk(play(file, { ignoreTransparency: true }).calls.includes('ungroup'));
});

t.test("a form cannot restore its caller's state", async (t) => {
  const { marks } = play(
    onePage('q 1 g /F Do 0 0 9 9 re f Q', { resources: '/XObject << /F 5 0 R >>', objects: [form('Q Q 0.5 g')] }),
  );
  t.equal(marks[0].fill.rgb, 0xffffff);
});

t.test('a form that draws itself is drawn once', async (t) => {
  const { marks, codes } = play(
    onePage('/F Do', { resources: '/XObject << /F 5 0 R >>', objects: [form('0 0 9 9 re f /F Do')] }),
  );
  t.same([marks.length, codes], [1, ['content-loop']]);
});

t.test('forms that fan out end at the limit on work', async (t) => {
  const objects = Array.from({ length: 12 }, (_, i) =>
    form('/F Do '.repeat(10), `/Resources << /XObject << /F ${i + 6} 0 R >> >>`),
  );
  const file = onePage('/F Do', { resources: '/XObject << /F 5 0 R >>', objects: [...objects, form('')] });
  const { calls, codes } = play(file, { limits: { pageWork: 10_000 } });
  t.same(codes, ['limit']);
  t.equal(calls.filter((call) => call === 'clip').length * 2, calls.length);
});

t.test('hidden optional content paints nothing, but changes the state', async (t) => {
  const file = onePage('/OC /Off BDC 1 g 0 0 9 9 re S EMC 0 0 9 9 re f', {
    resources: '/Properties << /Off 5 0 R >>',
    catalog: '/OCProperties << /OCGs [5 0 R] /D << /OFF [5 0 R] >> >>',
    objects: ['<< /Type /OCG /Name (Layer) >>'],
  });
  t.match(play(file).marks, [{ operator: 'f', fill: { rgb: 0xffffff } }]);
});
