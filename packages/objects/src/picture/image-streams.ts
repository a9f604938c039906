// Pixels as image XObjects (ISO 32000 8.9.5).
import { encodeFlate } from '@platen/codecs';
import type { JpegHeader } from '@platen/codecs/jpeg';
import type { Picture } from '@platen/codecs/png';
import { Dict, type DictChanges, PdfString, Stream } from '@platen/pdf-parser';
import { codec } from './codecs';
import { exactColors, type Indexed, quantize } from './quantize';

/** How a picture is stored: without loss, which keeps a JPEG file as it is; in 256 colours; or as JPEG of that quality. */
export type PictureCompression = 'lossless' | 'palette' | { readonly quality: number };

type Size = Pick<Picture, 'width' | 'height'>;

const DEVICE_SPACES = [undefined, 'DeviceGray', undefined, 'DeviceRGB', 'DeviceCMYK'];
/** PNG's Paeth filter, as a row's tag and as /Predictor. */
const PAETH = 4;
const PAETH_PREDICTOR = 14;
const LARGEST_JPEG_SIDE = 0xffff;

function image({ width, height }: Size, entries: DictChanges, data: Uint8Array): Stream {
  const common = { Type: 'XObject', Subtype: 'Image', Width: width, Height: height, BitsPerComponent: 8 };
  return new Stream(Dict.of({ ...common, ...entries }), data);
}

/** `count` channels of each pixel, from `first`. */
function channelsOf({ data, channels }: Picture, first: number, count: number): Uint8Array {
  if (count === channels) return data;
  const samples = new Uint8Array((data.length / channels) * count);
  for (let from = first, to = 0; to < samples.length; from += channels) {
    for (let channel = 0; channel < count; channel++) samples[to++] = data[from + channel];
  }
  return samples;
}

function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
}

function predicted({ width, height, channels, data }: Picture): Uint8Array {
  const stride = width * channels;
  const rows = new Uint8Array((stride + 1) * height);
  let above: Uint8Array = new Uint8Array(stride);
  for (let y = 0, to = 0; y < height; y++) {
    const row = data.subarray(y * stride, (y + 1) * stride);
    rows[to++] = PAETH;
    for (let x = 0; x < channels; x++) rows[to++] = row[x] - above[x];
    for (let x = channels; x < stride; x++)
      rows[to++] = row[x] - paeth(row[x - channels], above[x], above[x - channels]);
    above = row;
  }
  return rows;
}

function flateImage(picture: Picture): Stream {
  const { width, channels } = picture;
  const DecodeParms = Dict.of({ Predictor: PAETH_PREDICTOR, Colors: channels, Columns: width });
  const entries = { ColorSpace: DEVICE_SPACES[channels], Filter: 'FlateDecode', DecodeParms };
  return image(picture, entries, encodeFlate(predicted(picture)));
}

function indexedImage(size: Size, { palette, indices }: Indexed): Stream {
  const ColorSpace = ['Indexed', 'DeviceRGB', palette.length / 3 - 1, new PdfString(palette)];
  return image(size, { ColorSpace, Filter: 'FlateDecode' }, encodeFlate(indices));
}

/** A JPEG file as it is. Adobe's programs store CMYK with 0 for full ink, which /Decode turns round. */
export function jpegImage(header: Size & Pick<JpegHeader, 'components' | 'isInverted'>, file: Uint8Array): Stream {
  const Decode = header.isInverted ? [1, 0, 1, 0, 1, 0, 1, 0] : undefined;
  return image(header, { ColorSpace: DEVICE_SPACES[header.components], Decode, Filter: 'DCTDecode' }, file);
}

function opaqueImage(picture: Picture, compression: PictureCompression): Stream {
  const { width, height, channels, data } = picture;
  if (typeof compression === 'object' && Math.max(width, height) <= LARGEST_JPEG_SIDE) {
    const file = codec('jpegEncoder').encodeJpeg(picture, compression);
    return jpegImage({ width, height, components: 3, isInverted: false }, file);
  }
  const indexed = channels === 1 ? undefined : compression === 'palette' ? quantize(data) : exactColors(data);
  return indexed ? indexedImage(picture, indexed) : flateImage(picture);
}

/** A picture's pixels. Its alpha becomes a soft mask, which is always stored without loss. */
export function pixelImage(picture: Picture, compression: PictureCompression): Stream {
  const { width, height, channels } = picture;
  const colors = channels < 3 ? 1 : 3;
  const opaque = opaqueImage({ width, height, channels: colors, data: channelsOf(picture, 0, colors) }, compression);
  const alpha = channels > colors ? channelsOf(picture, colors, 1) : undefined;
  if (!alpha?.some((opacity) => opacity < 255)) return opaque;
  return opaque.withDict(opaque.dict.with({ SMask: flateImage({ width, height, channels: 1, data: alpha }) }));
}
