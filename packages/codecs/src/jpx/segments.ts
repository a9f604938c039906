// Where a code-block's codeword segments end, and which are not arithmetically coded (T.800 D.4 and D.6).

const BYPASS = 1;
const TERMINATE_EACH_PASS = 4;
const FIRST_RAW_PASS = 10;

/** Whether a pass, counted from 0, is stored as plain bits. */
export function isRawPass(blockStyle: number, pass: number): boolean {
  return (blockStyle & BYPASS) !== 0 && pass >= FIRST_RAW_PASS && pass % 3 !== 0;
}

/** The first pass after the segment that holds `pass` (Tables D.8 and D.9). */
export function segmentEnd(blockStyle: number, pass: number): number {
  if (blockStyle & TERMINATE_EACH_PASS) return pass + 1;
  if (!(blockStyle & BYPASS)) return Number.POSITIVE_INFINITY;
  if (pass < FIRST_RAW_PASS) return FIRST_RAW_PASS;
  return pass + (pass % 3 === 1 ? 2 : 1);
}
