// Which bytes of a file a signature covers (ISO 32000-2, 12.8.1).
import { type ByteSource, type Dict, type PdfFile, type PdfString, toLatin1 } from '@platen/pdf-parser';

const CHUNK = 1 << 20;

/** The bytes from `start` to `end`, without those from `gapStart` to `gapEnd`. Ends are exclusive. */
export interface SignedRange {
  readonly start: number;
  readonly gapStart: number;
  readonly gapEnd: number;
  readonly end: number;
}

/** Whether the gap is `contents` as a hexadecimal string, with its brackets, and nothing else. */
function gapHolds(source: ByteSource, { gapStart, gapEnd }: SignedRange, contents: PdfString): boolean {
  // Generous room for white space, which some signers break the digits with.
  if (gapEnd - gapStart > contents.bytes.length * 4 + 2) return false;
  const gap = toLatin1(source.read(gapStart, gapEnd - gapStart));
  const digits = /^<([\da-f \t\r\n]*)>$/i.exec(gap)?.[1].replace(/\s/g, '');
  return digits?.toUpperCase().padEnd(digits.length + (digits.length % 2), '0') === contents.hex;
}

/**
 * What a signature dictionary's ByteRange covers, if it runs from the start of the file and leaves out just that
 * dictionary's Contents. Any other range could hide unsigned bytes that change the document.
 */
export function signedRange({ source, headerOffset }: PdfFile, signature: Dict): SignedRange | undefined {
  const numbers = signature.numbers('ByteRange') ?? [];
  const contents = signature.string('Contents');
  if (!contents || numbers.length !== 4 || !numbers.every((value) => Number.isSafeInteger(value) && value >= 0)) {
    return undefined;
  }
  const [first, gapStart, gapEnd, rest] = numbers;
  if (first !== 0 || gapEnd <= gapStart) return undefined;
  // Where mail or upload headers were put in front after signing, the offsets count from %PDF.
  return (headerOffset > 0 ? [0, headerOffset] : [0])
    .map((start) => ({ start, gapStart: start + gapStart, gapEnd: start + gapEnd, end: start + gapEnd + rest }))
    .find((range) => range.end <= source.length && gapHolds(source, range, contents));
}

/** The signed bytes, a piece at a time, so that a file on disk is never in memory whole. */
export function* signedBytes(source: ByteSource, range: SignedRange): Generator<Uint8Array> {
  for (const [from, to] of [
    [range.start, range.gapStart],
    [range.gapEnd, range.end],
  ]) {
    for (let offset = from; offset < to; offset += CHUNK) yield source.read(offset, Math.min(CHUNK, to - offset));
  }
}
