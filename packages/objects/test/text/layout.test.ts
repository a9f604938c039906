import { Rect } from '@platen/raster';
import fc from 'fast-check';
import t from 'tap';
import { drawPage, type LayoutOptions, readPageText, typesetterOf } from '../../src';
import { blank, inkOf, withText } from './pages';

const typesetter = typesetterOf(blank());
/** Each character is 6 points wide. */
const font = typesetter.font('Courier New,10');
const layout = (text: string, width: number, options: Partial<LayoutOptions> = {}) =>
  typesetter.layout(text, { font, box: Rect.of(0, 0, width, 100), ...options });
const lines = (...given: Parameters<typeof layout>) =>
  layout(...given).lines.map(({ start, end }) => given[0].slice(start, end));
const round = (value: number) => Math.round(value * 100) / 100 + 0;
const spans = (...given: Parameters<typeof layout>) =>
  layout(...given).lines.map(({ x, width }) => [x, width].map(round));

t.test('the built-in fonts have the metrics of their namesakes, and are kerned', async (t) => {
  const width = (text: string, name: string) => round(typesetter.measure(text, typesetter.font(`${name},1000`)));
  t.same(
    ['Arial', 'times new roman', 'Courier New'].map((name) => width('Hello', name)),
    [2278, 2222, 3000],
  );
  t.ok(width('AV', 'Arial') < width('A', 'Arial') + width('V', 'Arial') - 50);
});

t.test('wrapping', async (t) => {
  t.same(lines('aaa bb  cccc d', 36), ['aaa bb  ', 'cccc d']);
  t.same(lines('a\r\nb\n\nc\n', 36), ['a\r\n', 'b\n', '\n', 'c\n', '']);
  t.same(lines('', 36), ['']);
  t.same(lines('aaa bbb ccc', 0), ['aaa bbb ccc'], 'a box with no width');
  t.same(lines('aaa+bbb-ccc d', 30), ['aaa+bbb-ccc ', 'd'], 'a long word overflows');
  t.same(lines('aaa+bbb-ccc', 30, { breakAtOperators: true }), ['aaa+', 'bbb-', 'ccc']);
  t.same(lines('aaaaaaa', 30, { breakLongWords: true }), ['aaaaa', 'aa']);
  t.same(lines('a aa\u00a0bb', 30), ['a ', 'aa\u00a0bb']);
  t.same(
    spans('aaa\u00adbbb', 30),
    [
      [0, 24],
      [0, 18],
    ],
    'a soft hyphen shows at a break',
  );
  t.same(spans('aaa\u00adbbb', 60), [[0, 36]]);
  const { width } = layout('中文，', 0);
  t.same(lines('中文中，文', width), ['中文', '中，文'], 'between ideographs, but not before a comma');
});

t.test('alignment, indents, spacing and tabs', async (t) => {
  const text = 'aa b ccccc d';
  t.same(spans(text, 40, { align: 'right' }), [
    [16, 24],
    [10, 30],
    [34, 6],
  ]);
  t.same(spans(text, 44, { align: 'center' }), [
    [10, 24],
    [1, 42],
  ]);
  t.same(spans(text, 44, { align: 'justify' }), [
    [0, 44],
    [0, 42],
  ]);
  t.same(spans('aa bb\ncc', 35, { indent: 10 }), [
    [10, 12],
    [0, 12],
    [10, 12],
  ]);
  t.same(spans('a b', 0, { charSpacing: 1, wordSpacing: 5, horizontalScale: 2 }), [[0, 50]]);
  t.same(spans('a\tb\tc', 0, { tabStops: [20] }), [[0, 42]]);
  const {
    lines: [line],
    height,
  } = layout('a', 40, { verticalAlign: 'bottom' });
  t.equal(round(line.top + height), 100);
});

t.test('the largest run sets the height of its line', async (t) => {
  const mixed = typesetter.layout([{ text: 'a' }, { text: 'b', font: { ...font, size: 20 } }, { text: '\nc' }], {
    font,
  });
  t.same(
    mixed.lines.map(({ width }) => round(width)),
    [18, 6],
  );
  t.equal(round(mixed.lines[0].height), round(2 * mixed.lines[1].height));
});

t.test('the boxes of a part of the text', async (t) => {
  const wrapped = layout('aaa bbb\n', 30);

  t.same(
    wrapped.boxesOf(1, 6).map(({ x0, x1 }) => [x0, x1].map(round)),
    [
      [6, 24],
      [0, 12],
    ],
  );
  const hebrew = layout('אבג 12', 0);
  t.same(
    [0, 1, 4, 5].map((index) => round(hebrew.boxesOf(index, index + 1)[0].x0)),
    [30, 24, 0, 6],
    'digits run forward in it',
  );
});

t.test('lines cover any text once, and stay in the box', async (t) => {
  const text = fc.string({
    unit: fc.constantFrom(...'aafi  \t\n\r-\u00ad\u200b\u200d\u0301\ud800א(1😀'),
    maxLength: 30,
  });
  const property = fc.property(text, fc.integer({ min: 40, max: 90 }), (text, width) => {
    const set = layout(text, width, { breakLongWords: true, align: 'justify' });
    const isInside = text.includes('\t') || /\p{M}|\u200d/u.test(text) || set.width <= width + 0.01;

    return (
      isInside &&
      set.lines.map(({ start, end }) => text.slice(start, end)).join('') === text &&
      set.boxesOf(0, text.length).every(({ x0, x1 }) => Number.isFinite(x1 - x0))
    );
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 4, numRuns: 300 }));
});

t.test('each attribute of a Text object changes what is drawn', async (t) => {
  const text = 'Some words a+b+c+d+e+f+g+h+i+j+k+l+m+n+o+p+q+r+s+t and more of them';
  const changes = {
    ...{ textColor: 0xff, textFont: 'Arial,20,400,0,1', horzAlign: 3, vertAlign: 2, textGap: 3, backColor: 0xff00 },
    ...{ charSpacing: 1, wordSpacing: 4, borderWidth: 2, indentation: 20, textAngle: 30, allowWordBreaks: true },
    ...{ horizontalScale: 80, singleline: true },
  };
  const look = (values = {}) => Buffer.from(drawPage(withText(text, 'Arial,20', values), 0).data);
  const plain = look();
  for (const [key, value] of Object.entries(changes)) t.notOk(look({ [key]: value }).equals(plain), key);
  t.equal(readPageText(withText('a\r\nb', 'Arial', { singleline: true }), 0).text.trim(), 'a b');
});

t.test('turned text is aligned in its box', async (t) => {
  const ink = inkOf(
    drawPage(withText('HHHH', 'Arial,20', { textAngle: 90, horzAlign: 3, vertAlign: 3 }), 0, { dpi: 72 }).data,
    4,
  );
  t.ok(ink.bottom - ink.top > 50 && ink.right - ink.left < 20);
  t.ok(ink.right > 380 && ink.right <= 390 && ink.bottom > 105 && ink.bottom <= 110);
});
