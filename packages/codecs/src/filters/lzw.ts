// LZWDecode: ISO 32000-2, 7.4.4.2.
import { DEFAULT_MAX_BYTES, type Decoded, type ExpansionLimit, grown, trimmed } from './decoded';

/** Options of {@link decodeLzw}. */
export interface LzwOptions extends ExpansionLimit {
  /** 1 (the default) if codes widen one code early, 0 if as late as possible. */
  earlyChange?: number;
}

const CLEAR = 256;
const END = 257;
const FIRST_ENTRY = 258;
const TABLE_SIZE = 4096;

/**
 * Decodes LZW data. A table entry is one string followed by the first byte of the next, and those stand side by side
 * in the output, so the table only records where each entry starts there and how long it is.
 */
export function decodeLzw(
  data: Uint8Array,
  { earlyChange = 1, maxBytes = DEFAULT_MAX_BYTES }: LzwOptions = {},
): Decoded {
  const early = earlyChange === 0 ? 0 : 1;
  const starts = new Uint32Array(TABLE_SIZE);
  const lengths = new Uint16Array(TABLE_SIZE);
  let output = new Uint8Array(Math.min(data.length * 4, maxBytes));
  let written = 0;
  let nextEntry = FIRST_ENTRY;
  let previousLength = 0;
  let width = 9;
  let bits = 0;
  let bitCount = 0;
  for (let at = 0; at < data.length; at++) {
    bits = (bits << 8) | data[at];
    bitCount += 8;
    if (bitCount < width) continue;
    bitCount -= width;
    const code = (bits >> bitCount) & ((1 << width) - 1);
    if (code === END) break;
    if (code === CLEAR) {
      nextEntry = FIRST_ENTRY;
      previousLength = 0;
      width = 9;
      continue;
    }
    if (previousLength > 0 && nextEntry < TABLE_SIZE) {
      starts[nextEntry] = written - previousLength;
      lengths[nextEntry++] = previousLength + 1;
    }
    if (code >= nextEntry) return { data: trimmed(output, written), damage: 'LZW data uses an undefined code' };
    previousLength = code < CLEAR ? 1 : lengths[code];
    const end = written + previousLength;
    if (end > output.length) output = grown(output, end, maxBytes);
    if (code < CLEAR) output[written++] = code;
    else for (let from = starts[code]; written < end; ) output[written++] = output[from++];
    if (width < 12 && nextEntry + early >= 1 << width) width++;
  }
  return { data: trimmed(output, written) };
}
