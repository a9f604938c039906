import { needs, seededRandom } from '@platen/test-corpus';
import t from 'tap';
import { CodecError } from '../src';
import { decodeBmp } from '../src/bmp';
import { decodePng } from '../src/png';
import { writeWithMagick } from './magick';

const KINDS = ['png', '-interlace PNG png64', 'bmp', '-blur 0x1 -colors 200 -compress RLE bmp3', '-monochrome bmp2'];

t.test('a corrupt PNG or BMP gives a whole picture or a CodecError', needs('convert'), async (t) => {
  const random = seededRandom(5);
  for (const kind of KINDS) {
    const file = writeWithMagick(kind);
    const decode = kind.includes('png') ? decodePng : decodeBmp;
    let misshapen = 0;
    for (let round = 0; round < 400; round++) {
      const broken = Buffer.from(file.subarray(0, round % 4 ? file.length : random() * file.length));
      for (let i = 0; i < 2; i++) broken[Math.floor(random() ** 3 * file.length)] = random() ** 3 * 256;
      try {
        const { width, height, channels, data } = decode(broken, { maxPixels: 1e5 });
        if (data.length !== width * height * channels) misshapen++;
      } catch (error) {
        if (!(error instanceof CodecError)) throw error;
      }
    }
    t.equal(misshapen, 0, kind);
  }
});
