// One code-block, from its codeword segments to dequantised coefficients (T.800 Annexes D, E and H).
import { afterBit, openSegment, peekBit } from './bit-source';
import { resetContexts, UNIFORM_CONTEXT } from './contexts';
import { layOutGroups, SAMPLES, sampleStride } from './groups';
import { cleanupPass, rawRefinementPass, rawSignificancePass, refinementPass, significancePass } from './passes';

// Table A.19.
const RESET_CONTEXTS = 2;
const VERTICALLY_CAUSAL = 8;
const SEGMENTATION_SYMBOLS = 32;
const SEGMENTATION_SYMBOL: u32 = 0b1010;

let blockOrientation: u32 = 0;
let blockStyle = 0;
/** Counts down, three to a bit-plane: 2 is the last plane's significance pass, and 0 its cleanup pass. */
let nextPass = 0;

/** Starts a block of at most 4,096 samples and 30 bit-planes. */
export function beginBlock(width: i32, height: i32, orientation: u32, style: i32, planes: i32): void {
  blockOrientation = orientation;
  blockStyle = style;
  nextPass = 3 * (planes - 1);
  layOutGroups(width, height, (style & VERTICALLY_CAUSAL) !== 0);
  resetContexts();
}

/** Decodes passes from the bytes appended since the last call. False if the block is found to be corrupt. */
export function decodeSegment(passes: i32, raw: bool): bool {
  let coder = openSegment(raw);
  for (let count = 0; count < passes; count++, nextPass--) {
    if (nextPass < 0) return false;
    const half: u32 = 1 << (nextPass / 3);
    const kind = nextPass % 3;
    if (kind === 2) coder = raw ? rawSignificancePass(coder, half) : significancePass(coder, blockOrientation, half);
    else if (kind === 1) coder = raw ? rawRefinementPass(coder, half) : refinementPass(coder, half);
    else coder = cleanupPass(coder, blockOrientation, half);
    if (kind === 0 && blockStyle & SEGMENTATION_SYMBOLS) {
      for (let bit: u32 = 4; bit-- > 0; ) {
        if (peekBit(coder, UNIFORM_CONTEXT, false) !== ((SEGMENTATION_SYMBOL >> bit) & 1)) return false;
        coder = afterBit(coder, UNIFORM_CONTEXT, false);
      }
    }
    if (blockStyle & RESET_CONTEXTS) resetContexts();
  }
  return true;
}

/**
 * Writes a part of the block to its band: as floats times `step`, or as integers if `step` is 0.
 * Up to three samples past each row are overwritten, so a band's blocks must come from left to right.
 */
export function storeBlock(
  left: i32,
  top: i32,
  width: i32,
  height: i32,
  target: usize,
  stride: usize,
  step: f32,
  roiShift: i32,
): void {
  const signBit = i32x4.splat(1 << 31);
  const halfStep = f32x4.splat(step / 2);
  const backgroundLimit = i32x4.splat((2 << roiShift) - 1);
  for (let y = 0; y < height; y++) {
    const from = SAMPLES + (top + y) * sampleStride + left * 4;
    const to = target + y * stride;
    for (let at = 0; at < width * 4; at += 16) {
      const sample = v128.load(from + at);
      let magnitude = v128.andnot(sample, signBit);
      if (roiShift) {
        const inRegion = i32x4.gt_s(magnitude, backgroundLimit);
        magnitude = v128.bitselect(i32x4.shr_u(magnitude, roiShift), magnitude, inRegion);
      }
      if (step === 0) {
        const sign = i32x4.shr_s(sample, 31);
        v128.store(to + at, i32x4.sub(v128.xor(i32x4.shr_u(magnitude, 1), sign), sign));
      } else {
        v128.store(to + at, v128.or(f32x4.mul(f32x4.convert_i32x4_s(magnitude), halfStep), v128.and(sample, signBit)));
      }
    }
  }
}
