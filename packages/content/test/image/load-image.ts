import { Dict, type Limits, PdfDocument, type Stream } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import { onePage, stream } from '@platen/test-corpus';
import { ContentContext } from '../../src/context';
import { ImageStore } from '../../src/image/image-store';
import type { DecodedImage, PdfImage, Plane } from '../../src/image/pdf-image';
import { interleave } from '../../src/image/planes';

/** An image stream. `shape` is its width, height and bits. */
export function hexImage(shape: string, entries: string, hex: string): Buffer {
  const [width, height, bits] = shape.split(' ');
  const data = Buffer.from(hex.replaceAll(' ', ''), 'hex');
  return stream(`/Width ${width} /Height ${height} /BitsPerComponent ${bits} ${entries}`, data);
}

/** The image that is the first of `objects`, which are numbered from 5. */
export function load(objects: (string | Uint8Array)[], limits?: Partial<Limits>) {
  const file = onePage('', { objects });
  const document = PdfDocument.open(file, { limits });
  const store = new ContentContext(document).service(ImageStore);
  const image = store.get(document.fetch(5) as Stream, Dict.EMPTY) as PdfImage;
  return { file, image, warnings: () => document.warnings.map(({ code }) => code) };
}

const BLACK: Plane = {
  format: 'gray',
  width: 1,
  height: 1,
  stride: 1,
  data: Uint8Array.of(0),
  area: Rect.of(0, 0, 1, 1),
};

/** Each pixel as `rrggbb`, followed by `/aa` unless it is opaque, at the size of the mask if there is one. */
export function pixelsOf({ color = BLACK, alpha }: DecodedImage = {}): string {
  const pixels =
    Buffer.from(interleave(color, alpha, alpha ?? color))
      .toString('hex')
      .match(/.{8}/g) ?? [];
  return pixels.map((pixel) => `${pixel.slice(0, 6)}/${pixel.slice(6)}`.replace('/ff', '')).join(' ');
}
