// Painting a mark away from its own place in the content: above or beneath the rest of the page.
import { Dict } from '@platen/pdf-parser';
import { LINE_CAPS, LINE_JOINS, type Matrix, Rect } from '@platen/raster';
import { inverseOf } from '../geometry';
import type { Clip, Mark } from '../lift/marks';
import type { PatchBuilder } from './patch';

/** The clips that take something away from `box`, outermost first. */
function cuttingClips(innermost: Clip | undefined, box: Rect): Clip[] {
  const clips: Clip[] = [];
  for (let clip = innermost; clip; clip = clip.parent) {
    const isBox = clip.path.asRect() && clip.matrix.isRectilinear;
    if (!isBox || !Rect.contains(clip.path.bounds(clip.matrix), box)) clips.push(clip);
  }
  return clips.reverse();
}

/** Where and how a mark is painted. */
export interface Detachment {
  /** From the page's own space to the frame. */
  readonly base: Matrix;
  /** What the mark covered at first; without it, no clip is kept. */
  readonly box?: Rect;
  /** Takes its clips, mask and patterns along. */
  readonly move: Matrix;
}

/** Builds up the state of `mark` from a page's initial state, runs `paint`, and goes back. */
export function inStateOf(builder: PatchBuilder, mark: Mark, { base, box, move }: Detachment, paint: () => void): void {
  const { ctm, fill, stroke, fillAlpha, strokeAlpha, blendMode, softMask, strokeStyle } = mark.state;
  const toPage = inverseOf(base);
  builder.save();
  for (const layer of mark.layers) builder.name('OC').resource('Properties', layer).op('BDC');
  for (const { path, rule, matrix } of box ? cuttingClips(mark.clip, box) : []) {
    builder.clipTo(path, rule, matrix.andThen(move).andThen(toPage));
  }
  // A soft mask is fixed in the user space in which it is set.
  const space = softMask?.matrix.andThen(move) ?? base;
  builder.concat(space.andThen(toPage));
  if (softMask || fillAlpha < 1 || strokeAlpha < 1 || blendMode !== 'Normal') {
    const parameters = Dict.of({ ca: fillAlpha, CA: strokeAlpha, BM: blendMode, SMask: softMask?.dict });
    builder.resource('ExtGState', parameters).op('gs');
  }
  builder
    .concat(ctm.andThen(inverseOf(space)))
    .select(fill, 'fill', move)
    .select(stroke, 'stroke', move);
  builder.lineWidth(strokeStyle.width).dash(strokeStyle.dash, strokeStyle.dashPhase);
  builder.number(LINE_CAPS.indexOf(strokeStyle.cap)).op('J').number(LINE_JOINS.indexOf(strokeStyle.join)).op('j');
  builder.number(strokeStyle.miterLimit).op('M');
  paint();
  for (const _ of mark.layers) builder.op('EMC');
  builder.restore();
}
