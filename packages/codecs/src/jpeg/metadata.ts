// What application segments say about an image: JFIF 1.02, Exif 2.3 and Adobe Technical Note 5116.
import type { Density } from '../picture';
import { APP0, APP1, APP14, type Segment, wordAt } from './segments';

/** Facts that the decoded pixels do not carry. */
export interface JpegMetadata {
  /** Exif's orientation, from 1 (upright, the default) to 8. The decoder does not apply it. */
  orientation: number;
  /** Pixels to the inch, if the file states them. */
  density?: Density;
  /** The colour transform of an Adobe segment: 0 for none, 1 for YCbCr, 2 for YCCK. */
  adobeTransform?: number;
}

const ORIENTATION = 0x112;
const X_RESOLUTION = 0x11a;
const Y_RESOLUTION = 0x11b;
const RESOLUTION_UNIT = 0x128;
const RATIONAL = 5;
const CM_PER_INCH = 2.54;

const startsWith = (body: Uint8Array, text: string) => [...text].every((char, i) => body[i] === char.charCodeAt(0));

function densityOf(x = 0, y = 0, scale = 0): Density | undefined {
  return x * y * scale > 0 && Number.isFinite(x * y) ? { x: x * scale, y: y * scale } : undefined;
}

/** The short and rational values in the first directory of a TIFF structure. */
function readExifTags(tiff: Uint8Array): Map<number, number> {
  const tags = new Map<number, number>();
  if (tiff.length < 8) return tags;
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const isLittleEndian = tiff[0] === 0x49;
  const short = (at: number) => (at + 2 <= tiff.length ? view.getUint16(at, isLittleEndian) : 0);
  const long = (at: number) => (at + 4 <= tiff.length ? view.getUint32(at, isLittleEndian) : 0);
  const directory = long(4);
  for (let i = 0, at = directory + 2; i < short(directory) && at + 12 <= tiff.length; i++, at += 12) {
    tags.set(short(at), short(at + 2) === RATIONAL ? long(long(at + 8)) / long(long(at + 8) + 4) : short(at + 8));
  }
  return tags;
}

/** Adds to `metadata` what a segment says, if it is one of the known kinds. */
export function readMetadata({ marker, body }: Segment, metadata: JpegMetadata): void {
  if (marker === APP0 && startsWith(body, 'JFIF\0')) {
    metadata.density = densityOf(wordAt(body, 8), wordAt(body, 10), [0, 1, CM_PER_INCH][body[7]]) ?? metadata.density;
  } else if (marker === APP1 && startsWith(body, 'Exif\0')) {
    const tags = readExifTags(body.subarray(6));
    const orientation = tags.get(ORIENTATION) ?? 0;
    if (Number.isInteger(orientation) && orientation >= 1 && orientation <= 8) metadata.orientation = orientation;
    const scale = [0, 0, 1, CM_PER_INCH][tags.get(RESOLUTION_UNIT) ?? 2];
    metadata.density ??= densityOf(tags.get(X_RESOLUTION), tags.get(Y_RESOLUTION), scale);
  } else if (marker === APP14 && startsWith(body, 'Adobe') && body.length >= 12) {
    metadata.adobeTransform = body[11];
  }
}
