import { type1Font } from '@platen/test-corpus/fonts';
import t from 'tap';
import { readFont } from '../src';
import { pathOf } from './path-of';

const A = '20 600 hsbw 0 hmoveto 100 hlineto 50 vlineto closepath endchar';
const A_PATH = 'M20 0 L120 0 L120 50 Z';

function drawn(source: string, options = {}): string {
  const font = readFont(
    type1Font({ glyphs: { A, acute: '5 300 hsbw 0 hmoveto 10 vlineto endchar', x: source }, ...options }),
  );
  return pathOf(font, font.glyphForName('x'));
}

t.test('every container and lenIV reads alike', async (t) => {
  for (const options of [{}, { container: 'hex' }, { container: 'pfb' }, { lenIV: 0 }, { lenIV: -1 }]) {
    t.equal(drawn(A, options), A_PATH, JSON.stringify(options));
  }
});

t.test('the name, the encoding and widths', async (t) => {
  const font = readFont(type1Font({ glyphs: { A }, encoding: { 1: 'A' }, header: '/Notice (a \\) /Encoding) def' }));
  t.same([font.name, font.builtinName(1), font.builtinName(65), font.advance(1)], ['Sample', 'A', undefined, 0.6]);
  t.equal(readFont(type1Font({ glyphs: { A } })).builtinName(0x27), 'quoteright');
});

t.test('seac places the accent by both side bearings', async (t) => {
  t.equal(drawn('20 600 hsbw 5 40 700 65 194 seac'), `${A_PATH} M60 700 L60 710 Z`);
});

t.test('flex draws two curves, and hint replacement draws nothing', async (t) => {
  const subrs = [
    '3 0 callothersubr pop pop setcurrentpoint return',
    '0 1 callothersubr return',
    '0 2 callothersubr return',
    '1 2 hstem return',
  ];
  const moves = ['30 0', '-20 0', '10 5', '10 0', '10 0', '10 -5', '10 0'].map((move) => `${move} rmoveto 2 callsubr`);
  const source = `0 0 hsbw 3 1 3 callothersubr pop callsubr 0 hmoveto 1 callsubr ${moves.join(' ')} 50 60 0 0 callsubr 9 vlineto endchar`;
  t.equal(drawn(source, { subrs }), 'M0 0 C10 0 20 5 30 5 C40 5 50 0 60 0 L60 9 Z');
});

t.test('a multiple-master font blends by its weight vector', async (t) => {
  const source = '0 0 hsbw 0 hmoveto 100 10 40 -8 4 15 callothersubr pop pop rlineto endchar';
  t.equal(drawn(source, { header: '/WeightVector [0.75 0.25] def' }), 'M0 0 L110 8 Z');
});

t.test('large numbers divide, missing subroutines are skipped, and recursion ends', async (t) => {
  t.equal(drawn('0 0 hsbw 9 callsubr 100000 1000 div hlineto endchar'), 'M0 0 L100 0 Z');
  t.equal(drawn('0 callsubr', { subrs: ['0 callsubr'] }), 'damaged');
});

t.test("the caller's bytes stay as they were, and a cut-off font keeps its first glyphs", async (t) => {
  const bytes = type1Font({ glyphs: { A, B: A } }).subarray(0, -50);
  const before = bytes.slice();
  t.equal(pathOf(readFont(bytes), 1), A_PATH);
  t.same(bytes, before);
});
