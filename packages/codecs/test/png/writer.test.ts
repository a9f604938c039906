import { inflateSync } from 'node:zlib';
import { seededRandom } from '@platen/test-corpus';
import t from 'tap';
import * as inBrowsers from '../../src/filters/zlib.browser';
import { collectPng, type PngHeader, PngWriter } from '../../src/png';
import { readChunks } from '../../src/png/chunks';

/** The plain twin of the kernel's filter. */
function filtered({ width, height, channels = 4 }: PngHeader, data: Uint8Array, kept: number[]): Buffer {
  const out: number[] = [];
  for (let y = 0; y < height; y++) {
    out.push(2);
    for (let at = y * width * channels; at < (y + 1) * width * channels; at += channels) {
      for (const channel of kept) out.push(data[at + channel] - (data[at + channel - width * channels] ?? 0));
    }
  }
  return Buffer.from(out);
}

const CASES: [header: PngHeader, kept: number[]][] = [
  [{ width: 1, height: 1, channels: 1 }, [0]],
  [{ width: 7, height: 9, channels: 2 }, [0, 1]],
  [{ width: 33, height: 5, channels: 3, isGray: true }, [0]],
  [{ width: 21, height: 8, isGray: true }, [0, 3]],
  [{ width: 9001, height: 30, isOpaque: true }, [0, 1, 2]],
  [{ width: 401, height: 700 }, [0, 1, 2, 3]],
];

t.test('rows given in any portions make one zlib stream with a right checksum', async (t) => {
  const random = seededRandom(1);
  for (const [header, kept] of CASES) {
    const stride = header.width * (header.channels ?? 4);
    const data = new Uint8Array(stride * header.height).map(() => random() * 256);
    const file = collectPng((emit) => {
      const png = new PngWriter(header, emit);
      for (let at = 0, rows = 1; at < data.length; at += stride * rows++)
        png.write(data.subarray(at, at + stride * rows));
    });
    const stream = Buffer.concat(readChunks(file).flatMap(({ type, body }) => (type === 'IDAT' ? [body] : [])));
    t.ok(inflateSync(stream).equals(filtered(header, data, kept)), JSON.stringify(header));
  }
});

t.test('part of a row, or a row too many, is refused', async (t) => {
  const png = new PngWriter({ width: 2, height: 1 }, () => {});
  t.throws(() => png.write(new Uint8Array(7)), /whole rows of 8 bytes/);
  t.throws(() => png.write(new Uint8Array(16)), /at most 1/);
});

t.test('in browsers too, blocks join into one stream', async (t) => {
  const blocks = ['first ', 'last'].map((text, i) => inBrowsers.deflateBlock(Buffer.from(text), 3, i === 1));
  t.equal(Buffer.from(inBrowsers.pako().inflateRaw(Buffer.concat(blocks))).toString(), 'first last');
});
