// RunLengthDecode: ISO 32000-2, 7.4.5.
import { DEFAULT_MAX_BYTES, type Decoded, type ExpansionLimit, grown, trimmed } from './decoded';

const END = 128;

/** Decodes run-length data, which TIFF calls PackBits. */
export function decodeRunLength(data: Uint8Array, { maxBytes = DEFAULT_MAX_BYTES }: ExpansionLimit = {}): Decoded {
  let output = new Uint8Array(Math.min(data.length * 2, maxBytes));
  let written = 0;
  let at = 0;
  while (at < data.length && data[at] !== END) {
    const control = data[at++];
    const isLiteral = control < END;
    const needed = isLiteral ? control + 1 : 1;
    const present = Math.min(needed, data.length - at);
    const end = written + (isLiteral ? present : present * (257 - control));
    if (end > output.length) output = grown(output, end, maxBytes);
    if (isLiteral) while (written < end) output[written++] = data[at++];
    else output.fill(data[at++], written, end);
    written = end;
    if (present < needed) return { data: trimmed(output, written), damage: 'Run-length data is cut off' };
  }
  return { data: trimmed(output, written) };
}
