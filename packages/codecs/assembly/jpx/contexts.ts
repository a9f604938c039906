// The coding contexts of T.800 D.3, and the tables that choose one from a sample's neighbourhood.
// A neighbourhood is three columns of three bits, at bits 0, 6 and 12; the sample itself is bit 7.
import { mqEntry } from '../mq/states';

const CONTEXT_COUNT = 19;
const CONTEXTS = memory.data(CONTEXT_COUNT * 4, 16);
const FIRST_SIGN_LABEL = 9;
export const REFINEMENT_CONTEXTS = CONTEXTS + 14 * 4;
export const RUN_CONTEXT = CONTEXTS + 17 * 4;
export const UNIFORM_CONTEXT = CONTEXTS + 18 * 4;

export const NEIGHBOURHOOD: u32 = 0x71c7;
const LEFT = 1;
const ABOVE = 6;
const BELOW = 8;
const RIGHT = 13;
const CROSS: u32 = (1 << LEFT) | (1 << ABOVE) | (1 << BELOW) | (1 << RIGHT);

const BAND_HL = 1;
const BAND_HH = 3;
const SIGNIFICANCE_TABLES = memory.data(4 * 512);
const SIGN_TABLE = memory.data(1024);

/** Table D.7. */
export function resetContexts(): void {
  for (let label = 1; label < CONTEXT_COUNT; label++) store<u32>(CONTEXTS + label * 4, mqEntry(0));
  store<u32>(CONTEXTS, mqEntry(4 * 2));
  store<u32>(RUN_CONTEXT, mqEntry(3 * 2));
  store<u32>(UNIFORM_CONTEXT, mqEntry(46 * 2));
}

// @inline
function significanceKey(significant: u32): u32 {
  const bits = significant & NEIGHBOURHOOD;
  return (bits | (bits >> 9)) & 511;
}

// @inline
function signKey(significant: u32, negative: u32): u32 {
  const bits = (significant & CROSS) | ((negative & CROSS) << 1);
  return (bits | (bits >> 10)) & 1023;
}

/** The address of the context for a sample's significance, in a band of the given orientation (0 to 3: LL, HL, LH, HH). */
// @inline
export function significanceContext(orientation: u32, significant: u32): usize {
  return CONTEXTS + load<u8>((orientation << 9) + significanceKey(significant), SIGNIFICANCE_TABLES);
}

/** How a sign is coded: bit 0 inverts the decision, and `signContext` reads the rest. */
// @inline
export function signRule(significant: u32, negative: u32): u32 {
  return load<u8>(signKey(significant, negative), SIGN_TABLE);
}

// @inline
export function signContext(rule: u32): usize {
  return CONTEXTS + (rule & ~1);
}

/** Table D.1. */
function significanceLabel(orientation: i32, significant: u32): i32 {
  const horizontal: i32 = popcnt(significant & ((1 << LEFT) | (1 << RIGHT)));
  const vertical: i32 = popcnt(significant & ((1 << ABOVE) | (1 << BELOW)));
  const diagonal: i32 = popcnt(significant & 0x5005);
  if (orientation === BAND_HH) {
    if (diagonal >= 3) return 8;
    return diagonal * 3 + min(horizontal + vertical, diagonal === 2 ? 1 : 2);
  }
  const along = orientation === BAND_HL ? vertical : horizontal;
  const across = orientation === BAND_HL ? horizontal : vertical;
  if (along === 2) return 8;
  if (along === 1) return across > 0 ? 7 : 5 + min(diagonal, 1);
  return across > 0 ? 2 + across : min(diagonal, 2);
}

/** Table D.2: the sign that two opposite neighbours suggest, as -1, 0 or 1. */
function contribution(significant: u32, negative: u32, pair: u32): i32 {
  return max(-1, min(1, i32(popcnt(significant & pair)) - 2 * i32(popcnt(negative & pair))));
}

/** Table D.3, for every choice of signs among the significant neighbours. */
function fillSignRules(significant: u32): void {
  let negative = significant;
  do {
    const horizontal = contribution(significant, negative, (1 << LEFT) | (1 << RIGHT));
    const lean = 3 * horizontal + contribution(significant, negative, (1 << ABOVE) | (1 << BELOW));
    store<u8>(SIGN_TABLE + signKey(significant, negative), (FIRST_SIGN_LABEL + abs(lean)) * 4 + i32(lean < 0));
    negative = (negative - 1) & significant;
  } while (negative !== significant);
}

for (let key: u32 = 0; key < 512; key++) {
  const significant = (key | (key << 9)) & NEIGHBOURHOOD;
  for (let orientation = 0; orientation < 4; orientation++) {
    store<u8>(SIGNIFICANCE_TABLES + orientation * 512 + key, significanceLabel(orientation, significant) * 4);
  }
  if ((significant & ~CROSS) === 0) fillSignRules(significant);
}
