// Soft masks in the graphics state (ISO 32000-2, 11.6.5).
import type { Dict } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import { ColorSpaceStore } from '../color/color-space-store';
import type { SoftMask } from '../device';
import { FunctionStore } from '../function/function-store';
import { Color } from './color-paint';
import { playForm } from './form';
import { GraphicsState } from './graphics-state';
import type { Interpreter } from './interpreter';
import { bboxOf, matrixOf } from './placement';

function backdropOf({ context, resources }: Interpreter, mask: Dict, form: Dict): number {
  const components = mask.numbers('BC');
  if (!components) return 0;
  const definition = form.dict('Group')?.raw('CS') ?? null;
  const space = definition === null ? undefined : context.service(ColorSpaceStore).get(definition, resources);
  return new Color({ space: space?.components === components.length ? space : undefined }, components).rgb;
}

/** The mask that a /SMask entry describes, fixed in the current user space; undefined for None. */
export function readSoftMask(parent: Interpreter, mask: Dict | undefined): SoftMask | undefined {
  const form = mask?.stream('G');
  if (!mask || !form) return undefined;
  const { ctm, clipBounds } = parent.state;
  const bbox = bboxOf(form.dict);
  return {
    kind: mask.name('S') === 'Alpha' ? 'alpha' : 'luminosity',
    dict: mask,
    matrix: ctm,
    bounds: bbox ? Rect.intersect(matrixOf(form.dict).andThen(ctm).applyToRect(bbox), clipBounds) : clipBounds,
    backdrop: backdropOf(parent, mask, form.dict),
    transfer: parent.context.service(FunctionStore).transferTable(mask.raw('TR')),
    paint(device, bounds) {
      const state = new GraphicsState(ctm, bounds);
      playForm(parent.job, form, { kind: 'mask', device, state, resources: parent.resources, parent });
    },
  };
}
