import { deflateRawSync, deflateSync, inflateSync } from 'node:zlib';
import { seededRandom } from '@platen/test-corpus';
import t from 'tap';
import { decodeAscii85, decodeAsciiHex, decodeFlate, decodeLzw, decodeRunLength, encodeFlate } from '../../src';

const bytes = (text: string) => new Uint8Array(Buffer.from(text, 'latin1'));
const text = (data: Uint8Array) => Buffer.from(data).toString('latin1');
const random = seededRandom(1);
const prose = Array.from({ length: 20000 }, () => Math.floor(random() * 500).toString(36)).join(' ');

t.test('Flate', async (t) => {
  const packed = deflateSync(bytes(prose));
  const sound = decodeFlate(packed);
  t.equal(text(sound.data), prose);
  t.equal(sound.damage, undefined);
  t.equal(sound.data.constructor, Uint8Array);
  for (const sizeHint of [1, prose.length, 1e12]) t.equal(text(decodeFlate(packed, { sizeHint }).data), prose);
  t.equal(text(inflateSync(encodeFlate(bytes(prose)))), prose);

  const repairable = {
    'raw deflate': deflateRawSync(bytes(prose)),
    'a wrong header': Buffer.concat([bytes('\xff\xff'), packed.subarray(2)]),
    'a line end before the header': Buffer.concat([bytes('\r\n'), packed]),
    'a wrong checksum': Buffer.concat([packed.subarray(0, -4), bytes('oops')]),
  };
  for (const [name, data] of Object.entries(repairable)) t.equal(text(decodeFlate(data).data), prose, name);

  const cut = decodeFlate(packed.subarray(0, packed.length >> 1), { sizeHint: 10 });
  t.match(cut.damage, /cut off/);
  t.ok(cut.data.length > prose.length / 3 && prose.startsWith(text(cut.data)));

  t.equal(decodeFlate(packed, { maxBytes: prose.length }).data.length, prose.length);
  t.throws(() => decodeFlate(packed, { maxBytes: prose.length - 1 }), { code: 'limit' });
  t.throws(() => decodeFlate(packed.subarray(0, -100), { maxBytes: 1000 }), { code: 'limit' });
});

function encodeLzw(source: string, earlyChange: number): Uint8Array {
  const table = new Map<string, number>();
  let bits = '';
  const put = (code: number) => {
    const width = Math.min(12, 32 - Math.clz32(257 + table.size + earlyChange));
    bits += code.toString(2).padStart(width, '0');
  };
  let run = '';
  put(256);
  for (const char of source) {
    if (run === '' || table.has(run + char)) {
      run += char;
      continue;
    }
    put(table.get(run) ?? run.charCodeAt(0));
    table.set(run + char, 258 + table.size);
    run = char;
    if (table.size === 3836) {
      put(256);
      table.clear();
    }
  }
  put(table.get(run) ?? run.charCodeAt(0));
  return Uint8Array.from(bits.match(/.{1,8}/g) ?? [], (byte) => Number.parseInt(byte.padEnd(8, '0'), 2));
}

t.test('LZW', async (t) => {
  const example = Uint8Array.of(0x80, 0x0b, 0x60, 0x50, 0x22, 0x0c, 0x0c, 0x85, 0x01);
  t.equal(text(decodeLzw(example).data), '-----A---B', 'the example in ISO 32000');
  for (const earlyChange of [0, 1])
    t.equal(text(decodeLzw(encodeLzw(prose, earlyChange), { earlyChange }).data), prose);
  t.match(decodeLzw(Uint8Array.of(0x20, 0xff, 0xff)), { data: bytes('A'), damage: /undefined code/ });
  t.throws(() => decodeLzw(example, { maxBytes: 9 }), { code: 'limit' });
});

t.test('ASCII85 and hexadecimal', async (t) => {
  t.strictSame(decodeAscii85(bytes('9jqo^\nz Bla~>junk')), { data: bytes('Man \0\0\0\0is') });
  t.equal(text(decodeAscii85(bytes('<~s8W-!')).data), '\xff\xff\xff\xff');
  t.match(decodeAscii85(bytes('9j{qo^')), { data: bytes('Man '), damage: /character/ });
  t.strictSame(decodeAsciiHex(bytes('4 1aB\n7>41')), { data: bytes('A\xabp') });
  t.match(decodeAsciiHex(bytes('4x1')), { data: bytes('A'), damage: /character/ });
});

t.test('run length', async (t) => {
  t.strictSame(decodeRunLength(bytes('\x01ab\xfec\x80x')), { data: bytes('abccc') });
  t.match(decodeRunLength(bytes('\x05ab')), { data: bytes('ab'), damage: /cut off/ });
  t.throws(() => decodeRunLength(bytes('\x81a'), { maxBytes: 127 }), { code: 'limit' });
});
