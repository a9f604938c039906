import { Dict, PdfString, parseValue, toLatin1 } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import fc from 'fast-check';
import t from 'tap';
import { ContentBuilder } from '../../src/builder/content-builder';
import { FormBuilder } from '../../src/builder/form-builder';

const written = (builder: ContentBuilder) => toLatin1(builder.toBytes());
const numberText = (value: number) => written(new ContentBuilder().number(value)).trim();

t.test('numbers', async (t) => {
  const values = [0, -0, 10, -1.5, 0.1 + 0.2, 99.99999, 1e-7, -1e-12, 1e30, -Infinity, Number.NaN];
  t.same(values.map(numberText), [
    '0',
    '0',
    '10',
    '-1.5',
    '0.3',
    '100',
    '0.0000001',
    '0',
    '2147483647',
    '-2147483647',
    '0',
  ]);
  const isClose = (value: number) =>
    /^-?\d+(\.\d*[1-9])?$/.test(numberText(value)) && Math.abs(Number(numberText(value)) - value) < 6e-5;
  t.doesNotThrow(() =>
    fc.assert(
      fc.property(fc.integer(), fc.integer({ min: 0, max: 9 }), (digits, places) =>
        isClose((digits | 1) / 10 ** places),
      ),
      { seed: 1 },
    ),
  );
});

t.test('any name and any string read back', async (t) => {
  const property = fc.property(fc.uint8Array({ maxLength: 400, size: 'max' }), (bytes) => {
    const name = toLatin1(bytes.subarray(0, 30).filter(Boolean));
    const string = parseValue(new ContentBuilder().string(bytes).toBytes()).value;
    return (
      parseValue(new ContentBuilder().name(name).toBytes()).value === name &&
      string instanceof PdfString &&
      string.latin1 === toLatin1(bytes)
    );
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1 }));
});

t.test('operators', async (t) => {
  const builder = new ContentBuilder()
    .fillColor([1, 0, 0])
    .strokeColor([0.5])
    .strokeColor([])
    .dash([3, 1])
    .polyline([0, 1, 2, 3])
    .paint(true, true);
  t.equal(written(builder.array([[65], -20]).op('TJ')), '1 0 0 rg\n0.5 G\n[3 1 ]0 d\n0 1 m\n2 3 l\nB\n[(A)-20 ]TJ\n');
});

t.test('a form names each resource once', async (t) => {
  const form = new FormBuilder();
  const [first, second] = [Dict.of({ A: 1 }), Dict.of({ B: 1 })];
  t.same(
    [first, second, first].map((font) => form.resource('Font', font)),
    ['F1', 'F2', 'F1'],
  );
  const { dict } = form.toForm(Rect.of(1, 2, 3, 4));
  t.equal(dict.dict('Resources')?.dict('Font')?.get('F2'), second);
  t.same(dict.box('BBox'), [1, 2, 3, 4]);
});
