// Documents of any size, like the common kinds of real ones, for benchmarks and growth tests.
import { deflateSync } from 'node:zlib';
import { buildPdf, type ObjectBody, stream } from './build-pdf';
import { seededRandom } from './random';

const WORDS = 'the of a page is drawn from bytes to pixels by one interpreter and many devices that share it'.split(
  ' ',
);
const FAN_OUT = 50;

/** Letter pages with these contents, under a page tree of two levels. Objects in `shared` are numbered from 3. */
export function pagesPdf(contents: readonly string[], resources = '', shared: readonly ObjectBody[] = []): Buffer {
  const objects: ObjectBody[] = ['<< /Type /Catalog /Pages 2 0 R >>', '', ...shared];
  const branches: string[] = [];
  for (let first = 0; first < contents.length; first += FAN_OUT) {
    const branch = objects.push('');
    const kids = contents.slice(first, first + FAN_OUT).map((content) => {
      const data = objects.push(stream('/Filter /FlateDecode', deflateSync(content)));
      return `${objects.push(`<< /Type /Page /Parent ${branch} 0 R /Contents ${data} 0 R /Resources << ${resources} >> >>`)} 0 R`;
    });
    objects[branch - 1] = `<< /Type /Pages /Parent 2 0 R /Kids [${kids.join(' ')}] /Count ${kids.length} >>`;
    branches.push(`${branch} 0 R`);
  }
  objects[1] = `<< /Type /Pages /Kids [${branches.join(' ')}] /Count ${contents.length} /MediaBox [0 0 612 792] >>`;
  return buildPdf(objects);
}

/** Pages of running text in Times. */
export function prosePdf(pages: number, linesPerPage = 55): Buffer {
  const random = seededRandom(1);
  const word = () => `(${WORDS[Math.floor(random() * WORDS.length)]})`;
  const line = () => `[${Array.from({ length: 20 }, word).join('-280')}] TJ T*`;
  const page = () => `BT /F 10 Tf 12 TL 72 730 Td\n${Array.from({ length: linesPerPage }, line).join('\n')}\nET`;
  const font = '<< /Type /Font /Subtype /Type1 /BaseFont /Times-Roman /Encoding /WinAnsiEncoding >>';
  return pagesPdf(Array.from({ length: pages }, page), '/Font << /F 3 0 R >>', [font]);
}

/** One page of small filled and stroked shapes, as on a map, with this many segments. */
export function drawingPdf(segments: number): Buffer {
  const random = seededRandom(2);
  const shape = () => {
    const [x, y] = [36 + random() * 500, 36 + random() * 680];
    const point = () => `${(x + random() * 40).toFixed(2)} ${(y + random() * 40).toFixed(2)}`;
    const color = [random(), random(), random()].map((value) => value.toFixed(2)).join(' ');
    return `${color} rg ${point()} m ${point()} l ${point()} ${point()} ${point()} c ${point()} l b`;
  };
  return pagesPdf([`0.5 w\n${Array.from({ length: segments / 4 }, shape).join('\n')}`]);
}

/** One page with a smooth, noisy RGB picture. */
export function photoPdf(width: number, height: number): Buffer {
  const random = seededRandom(3);
  const samples = Uint8Array.from({ length: width * height * 3 }, (_, i) => {
    const [x, y] = [Math.floor(i / 3) % width, Math.floor(i / 3 / width)];
    return 120 + 100 * Math.sin(x / (40 + 17 * (i % 3)) + y / 90) + 6 * random();
  });
  const entries = `/Subtype /Image /Width ${width} /Height ${height} /ColorSpace /DeviceRGB /BitsPerComponent 8`;
  const image = stream(`${entries} /Filter /FlateDecode`, deflateSync(samples));
  return pagesPdf(['480 0 0 360 66 216 cm /I Do'], '/XObject << /I 3 0 R >>', [image]);
}
