// Markers and their segments: ITU-T T.81, B.1.1.

export const SOF_PROGRESSIVE = 0xc2;
export const DHT = 0xc4;
const SOI = 0xd8;
const EOI = 0xd9;
export const SOS = 0xda;
export const DQT = 0xdb;
export const DNL = 0xdc;
export const DRI = 0xdd;
export const APP0 = 0xe0;
export const APP1 = 0xe1;
export const APP14 = 0xee;

/** A marker with the bytes that follow its length field. */
export interface Segment {
  marker: number;
  body: Uint8Array;
}

export const wordAt = (bytes: Uint8Array, at: number): number => (bytes[at] << 8) | bytes[at + 1];

/** Start-of-frame markers fill 0xC0 to 0xCF, but for three that have other jobs. */
export const isFrameStart = (marker: number): boolean => marker >> 4 === 0xc && (marker === 0xc0 || (marker & 3) !== 0);

/** Restart markers and the start of an image stand alone, and all that is below 0xC0 is not a marker in practice. */
const hasSegment = (marker: number): boolean => marker >= 0xc0 && marker < 0xff && (marker < 0xd0 || marker > EOI);

/** Walks through a file's segments. Anything between them, entropy-coded data included, is skipped. */
export class SegmentReader {
  /** Where the search for the next marker starts. */
  position = 0;

  constructor(private readonly data: Uint8Array) {
    // Some files have junk, or a stray end marker, before the start of the image.
    for (let at = data.indexOf(0xff); at >= 0 && at < 1024; at = data.indexOf(0xff, at + 1)) {
      if (data[at + 1] === SOI || (at === 0 && hasSegment(data[1]))) {
        this.position = at;
        break;
      }
    }
  }

  /** The next segment, or undefined at the end of the image. */
  next(): Segment | undefined {
    const { data } = this;
    for (let at = data.indexOf(0xff, this.position); at >= 0; at = data.indexOf(0xff, at + 1)) {
      const marker = data[at + 1];
      if (marker === EOI || at + 4 > data.length) break;
      const end = at + 2 + wordAt(data, at + 2);
      // A segment that overruns the file is more likely damage that looks like a marker.
      if (!hasSegment(marker) || end < at + 4 || end > data.length) continue;
      this.position = end;
      return { marker, body: data.subarray(at + 4, end) };
    }
    return undefined;
  }
}
