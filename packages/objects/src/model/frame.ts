// An object keeps its values in its own frame, which turns with its page. So no type has to know about turned pages.
import { Matrix, type Rect } from '@platen/raster';
import { EDGES } from './page-object';

/** From a frame that has made `turns` clockwise quarter turns to the displayed page. */
export function frameMatrix(turns: number): Matrix {
  return turns === 0 ? Matrix.IDENTITY : Matrix.rotation(90 * turns);
}

/** The edge in the object's frame that shows as the edge `key`, and the sign between them. */
export function edgeInFrame(key: string, turns: number): { key: (typeof EDGES)[number]; sign: number } | undefined {
  const shown = (EDGES as readonly string[]).indexOf(key);
  if (shown < 0) return undefined;
  const isHorizontal = shown % 2 === 0;
  const isNegated = turns === 2 || turns === (isHorizontal ? 1 : 3);
  return { key: EDGES[(shown + 4 - turns) % 4], sign: isNegated ? -1 : 1 };
}

/** A box of the displayed page, in the frame of an object that has turned with it. */
export function inFrameOf({ turns }: { readonly turns: number }, box: Rect): Rect {
  return turns === 0 ? box : frameMatrix(4 - turns).applyToRect(box);
}
