// Runs of glyphs, through a cache of coverage masks.
//
// A mask is found by its outline's address, the linear part of the matrix and the phase of its origin within a pixel.
// Text that runs along an axis has four phases along it and sits on whole pixels across it, which keeps baselines
// crisp; oblique text has two phases each way. Masks are packed one after another, and when their space is full the
// cache starts again.

import { BAND_CELLS, captureEdges, cellsFor, paintEdges } from './cells';
import { paintCoverage } from './composite';
import { beginEdges, edgeBounds, endOfEdges, firstEdge } from './edges';
import { BLANK, GREY, Layer } from './layer';
import { GLYPH_BUCKET_COUNT, GLYPH_BUCKETS, GLYPH_MASKS, HEAP } from './layout';
import { addOutline, setMatrix } from './path';
import { clipBottom, clipLeft, clipRight, clipTop } from './state';
import { isSpent } from './work';

/** The header of a cached mask. Its rows follow it. */
@unmanaged
class GlyphMask {
  matrix: v128;
  /** The outline's address, a multiple of 8, plus the phase. */
  key: usize;
  next: usize;
  left: i16;
  top: i16;
  /** TOO_BIG for a glyph that is drawn as a path. */
  width: i16;
  height: i16;
}

@unmanaged
class Placement {
  x: f64;
  y: f64;
  outline: usize;
}

const PLACEMENT_SIZE: i32 = 24;
const HEADER: usize = 32;
const TOO_BIG: i16 = -1;
/** A cached glyph lies within this many pixels of its origin. */
const REACH: i32 = 256;
/** An origin farther away than this is off every surface. */
const FARTHEST: f64 = 16777216;

let endOfMasks: usize = GLYPH_MASKS;

let glyphA: f64 = 0;
let glyphB: f64 = 0;
let glyphC: f64 = 0;
let glyphD: f64 = 0;
let matrixKey = f32x4.splat(0);
let matrixHash: u32 = 0;
/** How many bits of the phase go to x; the other of the two go to y. */
let bitsForX: i32 = 2;
let phasesX: i32 = 4;
let phasesY: i32 = 1;

// Where `locate` put the current glyph.
let pixelX: i32 = 0;
let pixelY: i32 = 0;
let phase: i32 = 0;

/** Empties the cache. */
export function forgetGlyphs(): void {
  memory.fill(GLYPH_BUCKETS, 0, GLYPH_BUCKET_COUNT * 4);
  endOfMasks = GLYPH_MASKS;
}

/** Sets the linear map from glyph space to pixels. */
export function setGlyphMatrix(a: f64, b: f64, c: f64, d: f64): void {
  glyphA = a;
  glyphB = b;
  glyphC = c;
  glyphD = d;
  matrixKey = f32x4.add(f32x4(<f32>a, <f32>b, <f32>c, <f32>d), f32x4.splat(0));
  matrixHash = reinterpret<u32>(<f32>(a + b * 3.1 + c * 7.3 + d * 13.7));
  bitsForX = b === 0 ? 2 : a === 0 ? 0 : 1;
  phasesX = 1 << bitsForX;
  phasesY = 4 >> bitsForX;
}

// @inline
function locate(x: f64, y: f64): void {
  const bitsForY = 2 - bitsForX;
  const stepsX = <i32>floor(x * phasesX + 0.5);
  const stepsY = <i32>floor(y * phasesY + 0.5);
  pixelX = stepsX >> bitsForX;
  pixelY = stepsY >> bitsForY;
  phase = (stepsX - (pixelX << bitsForX)) | ((stepsY - (pixelY << bitsForY)) << bitsForX);
}

/** The current glyph's x within its pixel. */
export function phaseX(): f64 {
  const steps = phase & (phasesX - 1);
  return <f64>steps / phasesX;
}

/** The current glyph's y within its pixel. */
export function phaseY(): f64 {
  const steps = phase >> bitsForX;
  return <f64>steps / phasesY;
}

// @inline
function bucketOf(key: usize): usize {
  const hash = (<u32>key + matrixHash * 31) * 0x9e3779b1;
  return GLYPH_BUCKETS + ((hash / (u32.MAX_VALUE / GLYPH_BUCKET_COUNT + 1)) << 2);
}

// @inline
function findMask(key: usize): usize {
  let at = load<usize>(bucketOf(key));
  while (at !== 0) {
    const mask = changetype<GlyphMask>(at);
    if (mask.key === key && !v128.any_true(v128.xor(mask.matrix, matrixKey))) break;
    at = mask.next;
  }
  return at;
}

function addMask(key: usize, left: i32, top: i32, width: i32, height: i32): usize {
  const size = (HEADER + width * height + 15) & ~15;
  if (endOfMasks + size + 64 > HEAP) forgetGlyphs();
  const at = endOfMasks;
  const mask = changetype<GlyphMask>(at);
  mask.matrix = matrixKey;
  mask.key = key;
  mask.next = load<usize>(bucketOf(key));
  mask.left = <i16>left;
  mask.top = <i16>top;
  mask.width = <i16>width;
  mask.height = <i16>height;
  store<usize>(bucketOf(key), at);
  endOfMasks += size;
  return at;
}

function renderMask(outline: usize, scratch: usize): usize {
  const key = outline + phase;
  setMatrix(glyphA, glyphB, glyphC, glyphD, phaseX(), phaseY());
  beginEdges(scratch, -REACH, -REACH, REACH, REACH);
  addOutline(outline);
  // With no edges in reach, a big glyph may still have some farther out.
  if (endOfEdges === firstEdge) return addMask(key, 0, 0, abs(glyphB) + abs(glyphD) > REACH / 4 ? TOO_BIG : 0, 0);
  const bounds = edgeBounds();
  const left = i32x4.extract_lane(bounds, 0);
  const top = i32x4.extract_lane(bounds, 1);
  const width = i32x4.extract_lane(bounds, 2) - left;
  const height = i32x4.extract_lane(bounds, 3) - top;
  const isCut = v128.any_true(i32x4.ge_s(i32x4.abs(bounds), i32x4.splat(REACH)));
  if (isCut || cellsFor(width) * height > BAND_CELLS) return addMask(key, 0, 0, TOO_BIG, 0);
  const mask = addMask(key, left, top, width, height);
  captureEdges(mask + HEADER, left, top, width, height);
  return mask;
}

// @inline
function paintMask(address: usize): void {
  const mask = changetype<GlyphMask>(address);
  const x = pixelX + mask.left;
  const y = pixelY + mask.top;
  const width = <i32>mask.width;
  const left = max(x, clipLeft);
  const top = max(y, clipTop);
  const count = min(x + width, clipRight) - left;
  const rows = min(y + mask.height, clipBottom) - top;
  if (count > 0 && rows > 0)
    paintCoverage(left, top, count, rows, address + HEADER + (top - y) * width + left - x, width);
}

function paintAsPath(glyph: Placement, scratch: usize): void {
  setMatrix(glyphA, glyphB, glyphC, glyphD, glyph.x, glyph.y);
  beginEdges(scratch, clipLeft, clipTop, clipRight, clipBottom);
  addOutline(glyph.outline);
  paintEdges(false);
}

/** Paints `count` placed glyphs. The memory from `scratch` upwards is free to use. */
export function fillGlyphs(placements: usize, count: i32, scratch: usize): void {
  for (let i = 0; i < count && !isSpent(); i++) {
    const glyph = changetype<Placement>(placements + i * PLACEMENT_SIZE);
    if (!(abs(glyph.x) < FARTHEST && abs(glyph.y) < FARTHEST)) continue;
    locate(glyph.x, glyph.y);
    let mask = findMask(glyph.outline + phase);
    if (mask === 0) mask = renderMask(glyph.outline, scratch);
    if (changetype<GlyphMask>(mask).width === TOO_BIG) paintAsPath(glyph, scratch);
    else paintMask(mask);
  }
}

/**
 * Paints the mask that was kept under `key` for the phase of (x, y). Gives 1 if that is done, 0 if there is no mask
 * yet, and -1 if the glyph is too big for one.
 */
export function paintKeptGlyph(key: usize, x: f64, y: f64): i32 {
  if (!(abs(x) < FARTHEST && abs(y) < FARTHEST)) return 1;
  locate(x, y);
  const mask = findMask(key + phase);
  if (mask === 0) return 0;
  if (changetype<GlyphMask>(mask).width === TOO_BIG) return -1;
  paintMask(mask);
  return 1;
}

/**
 * Keeps the ink of a mask layer, drawn around the origin, as the glyph `key` for the phase of (x, y). The layer's
 * width is a multiple of 16. Ink on its border, or none at all, means that the glyph may not have fitted.
 */
export function keepGlyph(key: usize, x: f64, y: f64, address: usize): void {
  const layer = changetype<Layer>(address);
  let left = layer.width;
  let right = 0;
  let top = layer.height;
  let bottom = 0;
  for (let row = 0; row < layer.height; row++) {
    if (layer.state(layer.top + row) === BLANK) continue;
    for (let column = 0; column < layer.width; column += 16) {
      const inked = i8x16.bitmask(i8x16.ne(v128.load(layer.pixels + row * layer.width + column), i8x16.splat(0)));
      if (inked === 0) continue;
      left = min(left, column + ctz(inked));
      right = max(right, column + 32 - clz(inked));
      top = min(top, row);
      bottom = row + 1;
    }
  }
  locate(x, y);
  if (bottom === 0 || left === 0 || top === 0 || right === layer.width || bottom === layer.height) {
    addMask(key + phase, 0, 0, TOO_BIG, 0);
    return;
  }
  const width = right - left;
  let to = addMask(key + phase, layer.left + left, layer.top + top, width, bottom - top) + HEADER;
  for (let row = top; row < bottom; row++, to += width) {
    layer.prepare(layer.top + row, GREY);
    memory.copy(to, layer.pixels + row * layer.width + left, width);
  }
}
