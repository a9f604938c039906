import { onePage, stream } from '@platen/test-corpus';
import t from 'tap';
import { renderPage } from '../../src';
import { countOperators, explainPoint, profilePage, renderUntil, type TraceStep, tracePage } from '../../src/inspect';
import { firstPage, HELVETICA } from './fixtures';

const CONTENT = [
  '1 0 0 rg 0 0 100 100 re f',
  'q 0 0 20 100 re W n 0 1 0 rg 0 0 100 100 re f Q',
  '/Outer Do',
  'q 20 0 0 20 70 70 cm /Im Do Q',
  'BT 0 g /F1 40 Tf 30 5 Td (HI) Tj ET',
].join('\n');
const file = onePage(CONTENT, {
  resources: `${HELVETICA} /XObject << /Outer 5 0 R /Inner 6 0 R /Im 7 0 R >>`,
  page: '/Annots [<< /Subtype /Stamp /Rect [90 0 100 10] /AP << /N 6 0 R >> >>]',
  objects: [
    stream('/Subtype /Form /BBox [0 0 100 100]', '1 0 0 1 40 40 cm /Inner Do'),
    stream('/Subtype /Form /BBox [0 0 20 20]', '0 0 1 rg 0 0 20 20 re f'),
    stream('/Subtype /Image /Width 1 /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceRGB', '\x10\x20\x30'),
  ],
});
const [context, page] = firstPage(file);

function stepsOf(until?: number): TraceStep[] {
  const steps: TraceStep[] = [];
  tracePage(context, page, (step) => steps.push(step), { until });
  return steps;
}

t.test('a trace gives operators, places, state and calls', async (t) => {
  const steps = stepsOf();
  t.equal(steps.length, countOperators(context, page));
  t.match(steps[2], {
    step: 3,
    operator: 'f',
    object: 4,
    offset: 24,
    state: { fill: { color: '#ff0000' } },
    calls: [{ call: 'drawPath' }],
  });
  t.match(
    steps.filter(({ depth }) => depth === 2).map(({ operator, object }) => `${object} ${operator}`),
    ['6 rg', '6 re', '6 f'],
  );
  t.match(
    steps.find(({ operator }) => operator === 'Tj'),
    { operands: '(HI)', state: { font: { name: 'Helvetica', size: 40 } } },
  );
  t.equal(stepsOf(4).length, 4);
});

t.test('drawing until a step changes at just the steps that paint', async (t) => {
  const picture = (step: number) => Buffer.from(renderUntil(context, page, step).data);
  const steps = stepsOf();
  const painting = steps.filter(({ calls }) => calls.some(({ call }) => call.startsWith('draw')));
  t.same(
    steps.filter(({ step }) => !picture(step).equals(picture(step - 1))),
    painting,
  );
  t.ok(picture(0).every((byte) => byte === 255));
  t.ok(picture(steps.length).equals(renderPage(context, page).data));
});

t.test('explaining a point', async (t) => {
  const at = (x: number, y: number, hidden = false) => explainPoint(context, page, x, y, { hidden });
  t.same(
    at(30, 10).map(({ operator, object, offset, color }) => [operator, object, offset, color]),
    [['f', 4, 24, '#ff0000']],
  );
  t.match(at(10, 10)[1], { color: '#00ff00', coverage: 1, clip: [{ operator: 'n', box: [0, 0, 20, 100] }] });
  t.match(at(30, 10, true)[1], { color: '#00ff00', coverage: 0 }, 'what a clip took away');
  t.match(at(50, 50)[1], {
    object: 6,
    offset: 22,
    forms: [
      { name: 'Outer', object: 5 },
      { name: 'Inner', from: { object: 5, offset: 24 } },
    ],
  });
  t.match(at(80, 20)[1], { operator: 'Do', color: '#102030', box: [70, 10, 90, 30], image: { object: 7, width: 1 } });
  t.match(at(64.5, 80)[1], {
    offset: CONTENT.indexOf('Tj'),
    text: 'HI',
    glyph: { text: 'I' },
    font: { substitute: /Regular/ },
  });
  t.equal(at(44, 70).length, 1, 'between the stems of a letter');
  t.match(at(95, 95)[1], { annotation: { subtype: 'Stamp' } });
  t.throws(() => at(101, 5), /not on the page/);
});

t.test('a point is on the displayed page, and an offset in its own stream', async (t) => {
  const page = '/Rotate 90 /CropBox [10 10 90 90] /Contents [4 0 R 5 0 R]';
  const split = onePage('10 10 5 5 re', { page, objects: [stream('', '  B')] });
  t.match(explainPoint(...firstPage(split), 2, 2), [{ operator: 'B', kind: 'fill', object: 5, offset: 2 }]);
});

t.test('a profile counts operators, fonts and images', async (t) => {
  const { operators, fonts, images, places, milliseconds } = profilePage(context, page);
  t.match(
    operators.find(({ name }) => name === 'f'),
    { count: 4 },
  );
  t.match([fonts, images], [[{ name: 'Helvetica', count: 1 }], [{ object: 7, count: 1 }]]);
  t.ok(places.some(({ object, offset }) => object === 4 && offset === 24));
  t.ok(operators.reduce((sum, cost) => sum + cost.milliseconds, 0) <= milliseconds);
});
