import { buildPdf, onePage, stream } from '@platen/test-corpus';
import { withUpdate, withXrefStream } from '@platen/test-corpus/xref-forms';
import t from 'tap';
import { type ByteSource, fromLatin1, memorySource, PdfDocument, PdfFile, parseValue } from '../../src';
import {
  checkStructure,
  findObjects,
  findReferrers,
  formatValue,
  listOperations,
  listXref,
  measureFile,
  toJson,
} from '../../src/inspect';

const open = (input: Uint8Array | ByteSource) =>
  new PdfDocument(new PdfFile('read' in input ? input : memorySource(input)));
const edited = (file: Buffer, from: string | RegExp, to: string) =>
  Buffer.from(file.toString('latin1').replace(from, to), 'latin1');

const FONT = '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>';
const sound = onePage('BT /F1 9 Tf (Hi) Tj ET', {
  resources: '/Font << /F1 5 0 R /A#2FB 5 0 R >>',
  objects: [FONT, '(left over)'],
});

t.test('paths', async (t) => {
  const document = open(sound);
  const at = (path: string) =>
    findObjects(document, path).map((found) => [found.path, formatValue(found.value, { oneLine: true })]);
  t.same(at('trailer/Root/Type'), [['trailer/Root/Type', '/Catalog']]);
  t.same(at('Root/Pages/Kids/1/Type'), [['trailer/Root/Pages/Kids/1/Type', '/Page']]);
  t.same(at('5'), [['5', FONT]]);
  t.same(at('pages/*/MediaBox'), [['pages/1/MediaBox', '[0 0 100 100]']], 'a page has what it inherits');
  t.same(at('pages/1/Resources/Font/*/BaseFont')[1], ['pages/1/Resources/Font/A#2FB/BaseFont', '/Helvetica']);
  t.same(at('pages/1/Resources/Font/A#2FB/Type')[0][1], '/Font');
  t.throws(() => at('5/Name'), /5 has no "Name"; it has Type, Subtype, BaseFont/);
  t.throws(() => at('99'), /no object 99/);
  t.throws(() => at('pages/2'), /no page 2/);
});

t.test('a formatted value is printable, and reads back as itself', async (t) => {
  const { value } = parseValue(
    fromLatin1('<< /a#1b#20b (\x07\\) and text) /N [0.00000012 -3.5 <00ff>] /__proto__ true /R 3 0 R >>'),
  );
  const text = formatValue(value);
  t.match(text, /^[ -~\n]+$/);
  t.same(toJson(parseValue(fromLatin1(text)).value), toJson(value));
  t.equal(
    JSON.stringify(toJson(value)),
    '{"a#1B#20b":"u:\\u0007) and text","N":[1.2e-7,-3.5,"b:00FF"],"__proto__":true,"R":"3 0 R"}',
  );
});

t.test('operations have offsets and depths', async (t) => {
  const listed = [...listOperations(fromLatin1('q 1 g BT zz ET Q 4 5'))];
  t.same(
    listed.map(({ operator, offset, depth }) => `${operator}@${offset}/${depth}`),
    ['q@0/0', 'g@4/1', 'BT@6/1', 'zz@9/2', 'ET@12/1', 'Q@15/0', '@20/0'],
  );
});

t.test('showing one object of a gigabyte reads a few kilobytes', async (t) => {
  const gap = 2 ** 30;
  const head = `%PDF-1.7\n1 0 obj\n<< /Length ${gap} >>\nstream\n`;
  const second = '\nendstream\nendobj\n';
  const body = `${second}2 0 obj\n(needle)\nendobj\n`;
  const table = `xref\n0 3\n0000000000 65535 f \n0000000009 00000 n \n${head.length + gap + second.length} 00000 n \n`;
  const tail = `${body}${table}trailer\n<< /Size 3 >>\nstartxref\n${head.length + gap + body.length}\n%%EOF\n`;
  const length = head.length + gap + tail.length;
  let bytesRead = 0;
  const read = (offset: number, count: number) => {
    bytesRead += count;
    const byteAt = (_: unknown, i: number) =>
      head.charCodeAt(offset + i) || tail.charCodeAt(offset + i - head.length - gap) || 0;
    return Uint8Array.from({ length: Math.min(count, length - offset) }, byteAt);
  };
  t.equal(formatValue(findObjects(open({ length, read }), '2')[0].value), '(needle)');
  t.ok(bytesRead < 20_000, `${bytesRead} bytes`);
});

t.test('the xref listing', async (t) => {
  const updated = withUpdate(sound, 6, '[1 2]');
  const { objects } = listXref(open(updated));
  t.match(objects[4], { object: 5, revision: 1, kind: 'dictionary Font/Type1', container: null });
  t.match(objects[5], { object: 6, revision: 2, kind: 'array' });
  for (const { object, offset, size } of objects) {
    t.match(updated.toString('latin1').substr(offset ?? 0, size), new RegExp(`^${object} 0 obj\n[^]*\nendobj$`));
  }
  const [packed] = listXref(open(withXrefStream(['<< /Type /Catalog >>', '(b)']))).objects;
  t.match(packed, { object: 1, offset: null, container: Number }, 'with no page tree');
  const offset = objects[4].offset ?? 0;
  const repaired = listXref(open(edited(sound, String(offset).padStart(10, '0'), '0000000020')));
  t.match(repaired, { repaired: true, warnings: [{ code: 'xref-repaired' }] });
  t.match(
    repaired.objects.filter((place) => 'statedOffset' in place),
    [{ object: 5, offset, statedOffset: 20 }],
  );
});

t.test('referrers', async (t) => {
  t.same(
    findReferrers(open(sound), 5).map(({ path }) => path),
    ['3/Resources/Font/F1', '3/Resources/Font/A#2FB'],
  );
  t.same(findReferrers(open(sound), 1), [{ object: null, path: 'trailer/Root' }]);
});

t.test('sizes add up to the file', async (t) => {
  const { bytes, categories, objects } = measureFile(open(sound));
  t.equal(
    categories.reduce((sum, category) => sum + category.bytes, 0),
    bytes,
  );
  t.same(
    objects.toSorted((a, b) => a.object - b.object).map(({ category }) => category),
    ['other', 'pages', 'pages', 'content', 'fonts', 'unused'],
  );
});

t.test('strict structure', async (t) => {
  const codesOf = (file: Uint8Array) => {
    const document = open(file);
    checkStructure(document);
    return document.warnings.map(({ code }) => code);
  };
  t.same(codesOf(sound), []);
  t.same(codesOf(withUpdate(sound, 6, 'null')), []);
  t.same(codesOf(edited(sound, '/Size 7', '/Size 4')), ['trailer-size']);
  t.same(codesOf(edited(sound, '%%EOF', '')), ['trailer-end']);
  t.same(codesOf(edited(sound, /\d{10}( 00000 n \ntrailer)/, '0000000000$1')), ['xref-entry']);
  t.same(codesOf(edited(sound, 'stream\nBT', 'stream\rBT')), ['stream-keyword']);
  t.same(codesOf(edited(sound, '/F1 5 0 R', '/F1 5 1 R')), ['object-generation']);
  t.same(codesOf(buildPdf(['<< /A << /B 1 /B 2 >> >>'])), ['object-key']);
  t.same(codesOf(buildPdf([''])), ['object-syntax']);
  t.same(codesOf(buildPdf([stream('/Filter /FlateDecode', 'not flate')])), ['stream-damaged']);
});
