// Patterns (ISO 32000-2, 8.7).
import { asDict, type DirectValue, Stream } from '@platen/pdf-parser';
import { type Matrix, Rect } from '@platen/raster';
import type { ColorPaint, Paint } from '../device';
import { ShadingStore } from '../shading/shading-store';
import { NO_PAINT } from './color-paint';
import { GraphicsState } from './graphics-state';
import { Interpreter } from './interpreter';
import { bboxOf, matrixOf } from './placement';

const UNCOLORED = 2;

function readTiling(parent: Interpreter, stream: Stream, matrix: Matrix, color: ColorPaint): Paint {
  const { dict } = stream;
  const { job } = parent;
  const bbox = bboxOf(dict);
  if (!bbox || Rect.isEmpty(bbox)) {
    parent.context.warn('pattern-damaged', "A tiling pattern's /BBox has no area", stream);
    return NO_PAINT;
  }
  const isUncolored = dict.number('PaintType') === UNCOLORED;
  const resources = dict.dict('Resources') ?? parent.resources;
  return {
    kind: 'tiling',
    stream,
    tint: isUncolored ? color.rgb : undefined,
    bbox,
    xStep: Math.abs(dict.number('XStep') || Rect.width(bbox)),
    yStep: Math.abs(dict.number('YStep') || Rect.height(bbox)),
    matrix,
    paintCell(device, cellMatrix, bounds) {
      const state = new GraphicsState(cellMatrix, bounds);
      if (isUncolored) {
        state.fill = color;
        state.stroke = color;
        state.isColorFixed = true;
      }
      job.nest(stream, () =>
        new Interpreter(job, { kind: 'pattern', device, state, resources, parent }).playStream(stream),
      );
    },
  };
}

/** The paint for a pattern resource. `color` is for an uncoloured one. */
export function readPattern(interpreter: Interpreter, pattern: DirectValue, color: ColorPaint): Paint {
  const dict = asDict(pattern);
  if (!dict) return NO_PAINT;
  const matrix = matrixOf(dict).andThen(interpreter.baseMatrix);
  if (pattern instanceof Stream && !dict.has('Shading')) return readTiling(interpreter, pattern, matrix, color);
  const shading = interpreter.context.service(ShadingStore).get(dict.raw('Shading'), interpreter.resources);
  return shading ? { kind: 'shading', pattern: dict, shading, matrix } : NO_PAINT;
}
