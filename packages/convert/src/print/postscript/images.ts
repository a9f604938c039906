// Sampled images (PostScript Language Reference, 4.10).
import { encodeFlate } from '@platen/codecs';
import type { Plane } from '@platen/content';
import { Matrix, Rect } from '@platen/raster';
import { ascii85, LONGEST_STRING, matrixOf } from './syntax';

const FAST_COMPRESSION = 3;

/** Rows of pixels, and the part of the unit square that they cover, y downward. */
type Samples = Omit<Plane, 'rows'>;

function isGray({ width, height, stride, data }: Samples, step: number): boolean {
  for (let y = 0; y < height; y++) {
    for (let at = y * stride, end = at + width * step; at < end; at += step) {
      if (data[at] !== data[at + 1] || data[at] !== data[at + 2]) return false;
    }
  }
  return true;
}

/** The samples without padding, and with one component where three would say no more. */
function pack(samples: Samples): { bytes: Uint8Array; components: number } {
  const { format, width, height, stride, data } = samples;
  const step = format === 'rgbx' ? 4 : format === 'rgb' ? 3 : 1;
  const components = step === 1 || isGray(samples, step) ? 1 : 3;
  const columns = format === 'bits' ? Math.ceil(width / 8) : width;
  const bytes = new Uint8Array(columns * components * height);
  for (let y = 0, to = 0; y < height; y++) {
    for (let at = y * stride, end = at + columns * step; at < end; at += step) {
      for (let component = 0; component < components; component++) bytes[to++] = data[at + component];
    }
  }
  return { bytes, components };
}

/** A stencil that was reduced has levels of coverage, which become one bit each again. */
function asBits(samples: Samples): Samples {
  if (samples.format === 'bits') return samples;
  const { width, height, area, data: levels } = samples;
  const stride = Math.ceil(width / 8);
  const data = new Uint8Array(stride * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) data[y * stride + (x >> 3)] |= (levels[y * samples.stride + x] & 0x80) >> (x & 7);
  }
  return { format: 'bits', width, height, stride, data, area };
}

/**
 * Paints samples in the unit square that `matrix` places; a stencil takes the current colour. Data that is too long for
 * a string follows in the file, and then `readsFile` says that the code cannot stand in a procedure.
 */
export function imageOf(
  plane: Samples,
  matrix: Matrix,
  { isStencil = false, interpolate = false },
): { code: string; readsFile: boolean } {
  const samples = isStencil ? asBits(plane) : plane;
  const { width, height, area } = samples;
  const { bytes, components } = pack(samples);
  const packed = encodeFlate(bytes, FAST_COMPRESSION);
  const placement = new Matrix(Rect.width(area), 0, 0, Rect.height(area), area.x0, area.y0).andThen(matrix);
  const space = isStencil ? '' : `/Device${components === 1 ? 'Gray' : 'RGB'} setcolorspace `;
  const decode = isStencil ? '1 0' : '0 1 '.repeat(components);
  const start = `q ${matrixOf(placement)} concat ${space}
<< /ImageType 1 /Width ${width} /Height ${height} /ImageMatrix [${width} 0 0 ${height} 0 0]
/BitsPerComponent ${samples.format === 'bits' ? 1 : 8} /Decode [${decode}] /Interpolate ${interpolate} >> {${isStencil ? 'imagemask' : 'image'}}`;
  const readsFile = packed.length > LONGEST_STRING;
  const data = readsFile ? `FileImage${ascii85(packed)}` : `<~${ascii85(packed)} Image`;
  return { code: `${start} ${data}\nQ\n`, readsFile };
}
