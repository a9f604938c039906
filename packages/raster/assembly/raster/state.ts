// Where the next draw goes, and with what.

import { Layer, MASK } from './layer';
import { isSpent } from './work';

export let target: Layer = changetype<Layer>(0);
/** A layer whose first plane scales all paint, or 0. It covers the clip box. */
export let clipMask: usize = 0;
export let clipLeft: i32 = 0;
export let clipTop: i32 = 0;
export let clipRight: i32 = 0;
export let clipBottom: i32 = 0;

/** 0xRRGGBB. */
export let paintColor: i32 = 0;
export let paintAlpha: i32 = 255;
/** An index into the host's list of blend modes, where 0 is Normal. */
export let blendMode: i32 = 0;

/** Sends draws to `layer`, within a box that lies inside both it and `mask`. Says whether work is left for them. */
export function setTarget(layer: usize, mask: usize, left: i32, top: i32, right: i32, bottom: i32): bool {
  target = changetype<Layer>(layer);
  clipMask = mask;
  clipLeft = left;
  clipTop = top;
  clipRight = right;
  clipBottom = bottom;
  return !isSpent();
}

/** Sets the paint for the current target. */
export function setPaint(color: i32, alpha: i32, blend: i32): void {
  const isMask = target.kind === MASK;
  paintColor = isMask ? 0xffffff : color & 0xffffff;
  paintAlpha = alpha;
  blendMode = isMask ? 0 : blend;
}
