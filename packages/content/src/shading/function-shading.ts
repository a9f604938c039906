import type { Dict } from '@platen/pdf-parser';
import { Matrix } from '@platen/raster';
import { matrixOf } from '../interpreter/placement';
import type { FunctionShading, ShadingCommon } from './shading';
import type { ShadingColors } from './shading-colors';

/** The steps that one bitmap may take. A costlier one is sampled in blocks of several pixels. */
const MAX_STEPS = 50_000_000;
/** What converting a colour costs, in steps of a function. */
const COLOR_STEPS = 20;

/** Type 1 (ISO 32000 8.7.4.5.2). */
export function functionShading(dict: Dict, colors: ShadingColors, common: ShadingCommon): FunctionShading {
  const [x0 = 0, x1 = 1, y0 = 0, y1 = 1] = dict.numbers('Domain') ?? [];
  const toDomain = new Matrix(x1 - x0, 0, 0, y1 - y0, x0, y0);
  const cost = (colors.mapping?.cost ?? 0) + COLOR_STEPS;
  return {
    ...common,
    kind: 'function',
    matrix: toDomain.andThen(matrixOf(dict)),
    sample(width, height) {
      const pixels = new Uint32Array(width * height);
      const block = Math.ceil(Math.sqrt((pixels.length * cost) / MAX_STEPS));
      for (let y = 0, at = 0; y < height; y++) {
        for (let x = 0; x < width; x++, at++) {
          if (y % block > 0) pixels[at] = pixels[at - width];
          else if (x % block > 0) pixels[at] = pixels[at - 1];
          else {
            colors.values[0] = x0 + ((x1 - x0) * (x + block / 2)) / width;
            colors.values[1] = y1 - ((y1 - y0) * (y + block / 2)) / height;
            pixels[at] = colors.pixel();
          }
        }
      }
      return pixels;
    },
  };
}
