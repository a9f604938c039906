// Segment headers (T.88 7.2).
import { damaged, Reader } from './reader';

/** The segment types (7.3). A region's type is its intermediate form; immediate forms add 2 or 3. */
export const SegmentType = {
  symbolDictionary: 0,
  textRegion: 4,
  patternDictionary: 16,
  halftoneRegion: 20,
  genericRegion: 36,
  refinementRegion: 40,
  pageInformation: 48,
  endOfStripe: 50,
  endOfFile: 51,
  codeTable: 53,
} as const;

export interface Segment {
  number: number;
  type: number;
  /** Whether it is a region that is drawn on the page, rather than kept for refinement. */
  isImmediate: boolean;
  referredTo: number[];
  data: Uint8Array;
  isCutOff: boolean;
  /** For a generic region whose length was unknown, the rows that it turned out to have. */
  rowCount?: number;
}

/** The value of a length or height that the encoder did not know yet. */
export const UNKNOWN = 0xffffffff;

const REGION_TYPES: readonly number[] = [
  SegmentType.textRegion,
  SegmentType.halftoneRegion,
  SegmentType.genericRegion,
  SegmentType.refinementRegion,
];
const FILE_SIGNATURE = [0x97, 0x4a, 0x42, 0x32, 0x0d, 0x0a, 0x1a, 0x0a];
const SHORTEST_HEADER = 11;
const REGION_HEADER_SIZE = 17;

/** Whether a segment is a region, whose data starts with its size and place. */
export function isRegion(segment: Segment): boolean {
  return REGION_TYPES.includes(segment.type);
}

/** PDF leaves out the header of a JBIG2 file (D.4), but some writers keep it. */
function skipFileHeader(reader: Reader): void {
  const bytes = reader.rest();
  if (!FILE_SIGNATURE.every((byte, i) => bytes[i] === byte)) return;
  const hasPageCount = (bytes[FILE_SIGNATURE.length] & 2) === 0;
  reader.take(FILE_SIGNATURE.length + (hasPageCount ? 5 : 1));
}

function readReferredTo(reader: Reader, ownNumber: number): number[] {
  let count = reader.bits(3);
  if (count === 7) {
    count = reader.bits(29);
    reader.skip(count);
  }
  // Retention flags fill the rest of the field. Everything is retained here.
  reader.skip(1);
  reader.align();
  const size = ownNumber <= 256 ? 8 : ownNumber <= 65536 ? 16 : 32;
  if (count * size > reader.bitsLeft) throw damaged('a segment header ends too early');
  return Array.from({ length: count }, () => reader.bits(size));
}

/** A generic region of unknown length ends with a pair of bytes that its coding cannot hold, and a row count (7.2.7). */
function readUnknownLength(reader: Reader): Pick<Segment, 'data' | 'isCutOff' | 'rowCount'> {
  const bytes = reader.rest();
  const flags = bytes[REGION_HEADER_SIZE];
  const [first, second] = flags & 1 ? [0, 0] : [0xff, 0xac];
  // The search starts after the adaptive pixels, whose last byte is often 0xff.
  const adaptiveSize = flags & 1 ? 0 : flags & 6 ? 2 : 8;
  for (let at = REGION_HEADER_SIZE + 1 + adaptiveSize; at + 6 <= bytes.length; at++) {
    if (bytes[at] === first && bytes[at + 1] === second) {
      return { data: reader.take(at + 2), isCutOff: false, rowCount: reader.bits(32) };
    }
  }
  return { data: reader.take(bytes.length), isCutOff: true };
}

function readSegment(reader: Reader): Segment {
  const number = reader.bits(32);
  reader.skip(1);
  const hasLongPageNumber = reader.flag();
  const form = reader.bits(6);
  const isImmediate = (form & 2) !== 0 && REGION_TYPES.includes(form & ~3);
  const header = { number, type: isImmediate ? form & ~3 : form, isImmediate };
  const referredTo = readReferredTo(reader, number);
  reader.skip(hasLongPageNumber ? 32 : 8);
  const length = reader.bits(32);
  if (length === UNKNOWN && header.type === SegmentType.genericRegion) {
    return { ...header, referredTo, ...readUnknownLength(reader) };
  }
  const data = reader.take(length);
  return { ...header, referredTo, data, isCutOff: data.length < length };
}

/** The segments of an embedded stream, up to the end of its first page. */
export function* readSegments(bytes: Uint8Array): Generator<Segment> {
  const reader = new Reader(bytes);
  skipFileHeader(reader);
  let pages = 0;
  while (reader.bitsLeft >= SHORTEST_HEADER * 8) {
    const segment = readSegment(reader);
    if (segment.type === SegmentType.pageInformation) pages++;
    if (segment.type === SegmentType.endOfFile || pages > 1) return;
    yield segment;
  }
}
