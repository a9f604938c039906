// The three coding passes over a bit-plane (T.800 D.3). Each takes the coder and returns it. `half` is the value of
// half a unit of the plane: a magnitude always stands in the middle of the range that is still open.
import { afterBit, peekBit } from './bit-source';
import {
  NEIGHBOURHOOD,
  REFINEMENT_CONTEXTS,
  RUN_CONTEXT,
  signContext,
  significanceContext,
  signRule,
  UNIFORM_CONTEXT,
} from './contexts';
import {
  CENTRE,
  COLUMN_TOPS,
  firstGroup,
  GROUP_SIZE,
  groupsEnd,
  INSIDE,
  loadWindow,
  NEGATIVE,
  REFINED,
  SIGNIFICANT,
  sampleAddress,
  storeWindow,
  VISITED,
  withNeighbour,
} from './groups';

/** The window bits of a column of four samples and all their neighbours. */
const COLUMN_NEIGHBOURHOOD: u32 = 0x3ffff;
/** From a sample's position, the positions of its neighbours that come later in the scan. */
const LATER_NEIGHBOURS: u64 = u64(NEIGHBOURHOOD >> 8) << 1;

// @inline
function flagAt(flag: u32, position: u64): u64 {
  return u64(flag << u32(CENTRE)) << position;
}

/** D.3.1: the samples that are not yet significant, but have a neighbour that is. */
// @inline
function propagate(start: u64, orientation: u32, half: u32, raw: bool): u64 {
  let coder = start;
  for (let group = firstGroup; group < groupsEnd; group += GROUP_SIZE) {
    let significant = loadWindow(group + SIGNIFICANT);
    const candidates = load<u64>(group, INSIDE) & ~(significant >> CENTRE);
    let pending = candidates & withNeighbour(significant);
    if (!pending) continue;
    let negative = loadWindow(group + NEGATIVE);
    store<u64>(group, pending, VISITED);
    do {
      const position = ctz(pending);
      pending &= pending - 1;
      const around = u32(significant >> position);
      const context = significanceContext(orientation, around);
      const bit = peekBit(coder, context, raw);
      coder = afterBit(coder, context, raw);
      if (!bit) continue;
      const rule = raw ? 0 : signRule(around, u32(negative >> position));
      const sign = peekBit(coder, signContext(rule), raw) ^ (rule & 1);
      coder = afterBit(coder, signContext(rule), raw);
      significant |= flagAt(1, position);
      negative |= flagAt(sign, position);
      store<u32>(sampleAddress(group, position), (sign << 31) | (3 * half));
      pending |= (LATER_NEIGHBOURS << position) & candidates;
      store<u64>(group, load<u64>(group, VISITED) | pending, VISITED);
    } while (pending);
    storeWindow(group + SIGNIFICANT, significant);
    storeWindow(group + NEGATIVE, negative);
  }
  return coder;
}

/** D.3.3: one more bit of each sample that was significant before this plane. */
// @inline
function refine(start: u64, half: u32, raw: bool): u64 {
  let coder = start;
  for (let group = firstGroup; group < groupsEnd; group += GROUP_SIZE) {
    let pending = (load<u64>(group, SIGNIFICANT) >> CENTRE) & load<u64>(group, INSIDE) & ~load<u64>(group, VISITED);
    if (!pending) continue;
    const refined = load<u64>(group, REFINED);
    store<u64>(group, pending, REFINED);
    const notAlone = refined | withNeighbour(loadWindow(group + SIGNIFICANT));
    do {
      const position = ctz(pending);
      pending &= pending - 1;
      const context = REFINEMENT_CONTEXTS + (((u32(notAlone >> position) & 1) + (u32(refined >> position) & 1)) << 2);
      const bit = peekBit(coder, context, raw);
      coder = afterBit(coder, context, raw);
      const sample = sampleAddress(group, position);
      store<u32>(sample, load<u32>(sample) + (2 * bit - 1) * half);
    } while (pending);
  }
  return coder;
}

export function significancePass(coder: u64, orientation: u32, half: u32): u64 {
  return propagate(coder, orientation, half, false);
}

export function rawSignificancePass(coder: u64, half: u32): u64 {
  return propagate(coder, 0, half, true);
}

export function refinementPass(coder: u64, half: u32): u64 {
  return refine(coder, half, false);
}

export function rawRefinementPass(coder: u64, half: u32): u64 {
  return refine(coder, half, true);
}

/** D.3.4: all other samples. One decision covers a whole column that has no significant neighbour. */
export function cleanupPass(start: u64, orientation: u32, half: u32): u64 {
  let coder = start;
  for (let group = firstGroup; group < groupsEnd; group += GROUP_SIZE) {
    const inside = load<u64>(group, INSIDE);
    let pending = inside & ~((load<u64>(group, SIGNIFICANT) >> CENTRE) | load<u64>(group, VISITED));
    store<u64>(group, 0, VISITED);
    if (!pending) continue;
    let significant = loadWindow(group + SIGNIFICANT);
    let negative = loadWindow(group + NEGATIVE);
    const startsNoRun = ~(COLUMN_TOPS & (inside >> 3));
    do {
      let position = ctz(pending);
      if ((u32(significant >> position) & COLUMN_NEIGHBOURHOOD) | (u32(startsNoRun >> position) & 1)) {
        pending &= pending - 1;
        const context = significanceContext(orientation, u32(significant >> position));
        const bit = peekBit(coder, context, false);
        coder = afterBit(coder, context, false);
        if (!bit) continue;
      } else {
        const interrupted = peekBit(coder, RUN_CONTEXT, false);
        coder = afterBit(coder, RUN_CONTEXT, false);
        if (!interrupted) {
          pending &= u64(-16) << position;
          continue;
        }
        position += peekBit(coder, UNIFORM_CONTEXT, false) << 1;
        coder = afterBit(coder, UNIFORM_CONTEXT, false);
        position += peekBit(coder, UNIFORM_CONTEXT, false);
        coder = afterBit(coder, UNIFORM_CONTEXT, false);
        pending &= u64(-2) << position;
      }
      const rule = signRule(u32(significant >> position), u32(negative >> position));
      const sign = peekBit(coder, signContext(rule), false) ^ (rule & 1);
      coder = afterBit(coder, signContext(rule), false);
      significant |= flagAt(1, position);
      negative |= flagAt(sign, position);
      store<u32>(sampleAddress(group, position), (sign << 31) | (3 * half));
    } while (pending);
    storeWindow(group + SIGNIFICANT, significant);
    storeWindow(group + NEGATIVE, negative);
  }
  return coder;
}
