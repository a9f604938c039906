// The frame header and what stands before the first scan: ITU-T T.81, B.2.2 and B.2.5.
import { CodecError } from '../codec-error';
import { type JpegMetadata, readMetadata } from './metadata';
import { DNL, isFrameStart, type Segment, SegmentReader, SOF_PROGRESSIVE, SOS, wordAt } from './segments';

/** What is known of a JPEG file without decoding it. */
export interface JpegHeader extends JpegMetadata {
  width: number;
  /** 0 if the file states it neither in the frame header nor after the first scan. */
  height: number;
  components: number;
  bitsPerComponent: number;
  isProgressive: boolean;
  /** True for CMYK as Adobe's programs write it, with 0 for full ink. The decoder does not undo this. */
  isInverted: boolean;
}

export interface FrameComponent {
  id: number;
  /** Blocks in a minimum coded unit. */
  across: number;
  down: number;
  quantizationSlot: number;
}

export interface Frame {
  header: JpegHeader;
  marker: number;
  components: FrameComponent[];
}

function componentsOf(body: Uint8Array): FrameComponent[] {
  const count = body[5];
  if (!count || body.length < 6 + 3 * count) throw new CodecError('damaged', 'The JPEG frame header is too short');
  return Array.from({ length: count }, (_, i) => {
    const [id, sampling, slot] = body.subarray(6 + 3 * i);
    // Sampling factors are relative to each other, so those of a lone component mean nothing.
    const factors = count === 1 ? 0x11 : sampling;
    return { id, across: factors >> 4, down: factors & 15, quantizationSlot: slot & 3 };
  });
}

/** Reads the frame. `seeksLateHeight` can tell it to look for a DNL segment even though the header has a height. */
export function readFrame(data: Uint8Array, seeksLateHeight = (height: number): boolean => height === 0): Frame {
  const reader = new SegmentReader(data);
  const metadata: JpegMetadata = { orientation: 1 };
  let frame: Segment | undefined;
  for (let segment = reader.next(); segment && segment.marker !== SOS; segment = reader.next()) {
    if (isFrameStart(segment.marker)) frame ??= segment;
    else readMetadata(segment, metadata);
  }
  if (!frame) throw new CodecError('damaged', 'The data has no JPEG frame header');
  const { marker, body } = frame;
  const components = componentsOf(body);
  let height = wordAt(body, 1);
  const late = seeksLateHeight(height) ? reader.next() : undefined;
  if (late?.marker === DNL) height = wordAt(late.body, 0) || height;
  const header: JpegHeader = {
    ...metadata,
    width: wordAt(body, 3),
    height,
    components: components.length,
    bitsPerComponent: body[0],
    isProgressive: marker === SOF_PROGRESSIVE,
    isInverted: components.length === 4 && metadata.adobeTransform !== undefined,
  };
  return { header, marker, components };
}

/** Reads a JPEG file's size and metadata. It is cheap, and starts no kernel. Throws `CodecError`. */
export function readJpegHeader(data: Uint8Array): JpegHeader {
  return readFrame(data).header;
}

/** Throws unless the decoder can handle the frame. */
export function checkDecodable({ header, marker, components }: Frame): void {
  const unsupported = (what: string) => new CodecError('unsupported', `JPEG with ${what} is not supported`);
  if (marker > SOF_PROGRESSIVE)
    throw unsupported(marker > 0xc8 ? 'arithmetic coding' : 'lossless or hierarchical coding');
  if (header.bitsPerComponent !== 8) throw unsupported(`${header.bitsPerComponent} bits to a sample`);
  if (components.length > 4) throw unsupported(`${components.length} components`);
  if (components.some(({ across, down }) => Math.min(across, down) < 1 || Math.max(across, down) > 4)) {
    throw new CodecError('damaged', 'A JPEG sampling factor is out of range');
  }
}

/** Whether the components are YCbCr or YCCK: ISO 32000-2, table 13. An Adobe segment outranks the caller. */
export function isLumaChroma({ header, components }: Frame, colorTransform: number | undefined): boolean {
  if (components.length < 3) return false;
  const transform = header.adobeTransform ?? colorTransform;
  if (transform !== undefined) return transform !== 0;
  return components.length === 3 && String.fromCharCode(...components.map(({ id }) => id)) !== 'RGB';
}
