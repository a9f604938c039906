import fc from 'fast-check';
import t from 'tap';
import { cidToUnicodeMap, collectionOfCMap, parseCMap, predefinedCMap, RangeMap, registry } from '../src';

const parse = (text: string) => parseCMap(Buffer.from(text, 'latin1'));

t.test('nothing is loaded until it is asked for', async (t) => {
  t.equal(predefinedCMap('Identity-V')?.cid(0x1234, 2), 0x1234);
  t.same(registry.loaded(), []);
  t.equal(predefinedCMap('90ms-RKSJ-V')?.vertical, true);
  t.same(registry.loaded(), ['cmap/90ms-RKSJ-H', 'cmap/90ms-RKSJ-V']);
  t.equal(predefinedCMap('constructor'), undefined);
});

t.test('ToUnicode maps', async (t) => {
  const cmap = parse(`9 beginbfchar <01> <0041> <0002> <00660069> <03> <D83DDE00> <04> /Euro <05> <42> <06> <> endbfchar
    % <01> <0058>
    2 beginbfrange <10><12><0061> <20> <21> [<0058> <0059 005A>] <30> <31> <D835DC00> endbfrange
    1 beginbfchar <11> <002A> <40> endbfchar 1 beginbfchar <41> <0021>`);
  const codes = [1, 2, 3, 4, 5, 6, 0x10, 0x11, 0x12, 0x13, 0x20, 0x21, 0x31, 0x40, 0x41];
  t.strictSame(
    codes.map((code) => cmap.text(code)),
    ['A', 'fi', '😀', '€', 'B', '', 'a', '*', 'c', undefined, 'X', 'YZ', '𝐁', undefined, '!'],
  );
});

t.test('codes of mixed lengths', async (t) => {
  const cmap = parse(`/CMapName /Mixed def /WMode 1 def 2 begincodespacerange <00> <7f> <8140> <9ffc> endcodespacerange
    1 beginnotdefrange <00> <1f> 7 endnotdefrange 1 begincidchar <8140> 500 endcidchar 1 begincidrange <20> <7e> 1 endcidrange`);
  const lengthOf = (...bytes: number[]) => cmap.codeLength(Uint8Array.from(bytes), 0, bytes.length);
  t.same([cmap.name, cmap.vertical, cmap.fixedLength], ['Mixed', true, 0]);
  t.same(
    [lengthOf(0x41, 0x41), lengthOf(0x81, 0x40), lengthOf(0x81, 0x20), lengthOf(0xff, 0x41), lengthOf(0x81)],
    [1, 2, 2, 1, 1],
  );
  t.strictSame([cmap.cid(0x21, 1), cmap.cid(0x21, 2), cmap.cid(0x8140, 2), cmap.cid(5, 1)], [2, undefined, 500, 7]);
});

t.test('usecmap inherits codespaces and CIDs', async (t) => {
  const cmap = parse('/Identity-H usecmap 1 begincidchar <0005> 9 endcidchar');
  t.same([cmap.fixedLength, cmap.cid(5, 2), cmap.cid(6, 2)], [2, 9, 6]);
});

t.test('predefined CMaps agree with the legacy decoders of ICU', async (t) => {
  const cases: [string, string, number][] = [
    ['90ms-RKSJ-H', 'shift_jis', 0x8a40],
    ['EUC-H', 'euc-jp', 0xb1a1],
    ['GBK-EUC-H', 'gbk', 0xb0a1],
    ['ETen-B5-H', 'big5', 0xa5a1],
    ['KSCms-UHC-H', 'euc-kr', 0xb0a1],
  ];
  for (const [name, charset, first] of cases) {
    const codes = Array.from({ length: 60 }, (_, i) => first + i);
    const unicode = cidToUnicodeMap(collectionOfCMap(name));
    const text = codes.map((code) => unicode.text(predefinedCMap(name).cid(code, 2))).join('');
    t.equal(text, new TextDecoder(charset).decode(Uint8Array.from(codes.flatMap((code) => [code >> 8, code]))), name);
  }
});

t.test('a RangeMap stays quick when every range overlaps every other', async (t) => {
  const count = 100_000;
  const map = new RangeMap();
  for (let i = 0; i < count; i++) map.add(i, 2 ** 32 - i, 0);
  t.ok(Array.from({ length: count }, (_, code) => map.find(code) === code).every(Boolean));
});

t.test('a RangeMap finds what a scan from the end finds', async (t) => {
  const range = fc.tuple(fc.nat(3000), fc.nat(20));
  const property = fc.property(fc.array(range, { maxLength: 600, size: 'max' }), (ranges) => {
    const map = new RangeMap();
    for (const [low, span] of ranges) map.add(low, low + span, 0);
    const scan = (code: number) => ranges.findLastIndex(([low, span]) => code >= low && code <= low + span);
    return Array.from({ length: 100 }, (_, i) => i * 31).every((code) => map.find(code) === scan(code));
  });
  t.equal(fc.check(property, { seed: 1, numRuns: 50 }).failed, false);
});
