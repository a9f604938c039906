// Codes a picture as one scan of Y, Cb and Cr, none subsampled, so that coloured text keeps its edges.
//
// Most blocks of a page are of one colour, and most of the rest are grey. The first need no transform, and the second
// none for Cb and Cr.
import { FIRST_AC_SLOT, typicalHuffmanTable } from '../jpeg/tables';
import type { Picture } from '../picture';
import { type ComponentCoder, codesOf, ScanWriter } from './entropy';
import { BlockTransform } from './transform';

/** Each component's tables, and how it is made from red, green and blue (JFIF 1.02), already shifted to be around 0. */
export const COMPONENTS = [
  { table: 0, red: 0.299, green: 0.587, blue: 0.114, offset: -128 },
  { table: 1, red: -0.168736, green: -0.331264, blue: 0.5, offset: 0 },
  { table: 1, red: 0.5, green: -0.418688, blue: -0.081312, offset: 0 },
];

type Component = (typeof COMPONENTS)[number] & ComponentCoder & { readonly transform: BlockTransform };

const onWhite = (level: number, alpha: number) => 255.5 - ((255 - level) * alpha) / 255;

/** Fills `band` with eight rows from `top`, on white paper, as 0xRRGGBB. The last row and column are repeated. */
function readBand({ width, height, channels, data }: Picture, top: number, band: Int32Array): void {
  const stride = band.length / 8;
  const step = channels < 3 ? 0 : 1;
  const hasAlpha = channels % 2 === 0;
  for (let row = 0; row < 8; row++) {
    const end = row * stride + width;
    for (
      let to = row * stride, at = Math.min(top + row, height - 1) * width * channels;
      to < end;
      to++, at += channels
    ) {
      const red = data[at];
      const green = data[at + step];
      const blue = data[at + 2 * step];
      const alpha = hasAlpha ? data[at + channels - 1] : 255;
      band[to] =
        alpha === 255
          ? (red << 16) | (green << 8) | blue
          : (onWhite(red, alpha) << 16) | (onWhite(green, alpha) << 8) | onWhite(blue, alpha);
    }
    band.fill(band[end - 1], end, (row + 1) * stride);
  }
}

const levelOf = ({ red, green, blue, offset }: Component, rgb: number) =>
  red * (rgb >> 16) + green * ((rgb >> 8) & 255) + blue * (rgb & 255) + offset;

function addBlock(writer: ScanWriter, components: readonly Component[], band: Int32Array, left: number): void {
  const stride = band.length / 8;
  const first = band[left];
  let change = 0;
  let tint = 0;
  for (let at = left; at < band.length; at += stride) {
    for (let x = at; x < at + 8; x++) {
      change |= band[x] ^ first;
      tint |= band[x] ^ (band[x] >> 8);
    }
  }
  for (const component of components) {
    const { transform } = component;
    const isFlat = change === 0 || (component.table === 1 && (tint & 0xffff) === 0);
    for (let k = 0; k < 64 && !isFlat; k++)
      transform.samples[k] = levelOf(component, band[left + (k >> 3) * stride + (k & 7)]);
    const last = isFlat ? transform.runFlat(levelOf(component, first)) : transform.run();
    writer.addBlock(component, transform.coefficients, last);
  }
}

/** The entropy-coded data of a picture, with the typical Huffman tables. */
export function encodeScan(picture: Picture, quantizers: readonly Uint8Array[]): Uint8Array {
  const components = COMPONENTS.map((component) => ({
    ...component,
    transform: new BlockTransform(quantizers[component.table]),
    dcCodes: codesOf(typicalHuffmanTable(component.table)),
    acCodes: codesOf(typicalHuffmanTable(FIRST_AC_SLOT + component.table)),
    lastDc: 0,
  }));
  const writer = new ScanWriter();
  const band = new Int32Array(64 * Math.ceil(picture.width / 8));
  for (let top = 0; top < picture.height; top += 8) {
    readBand(picture, top, band);
    for (let left = 0; left < picture.width; left += 8) addBlock(writer, components, band, left);
  }
  return writer.finish();
}
