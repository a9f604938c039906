// The pictures of an RTF file, as image files.

/** What a \pict group says. */
export interface RtfPicture {
  /** The control words that it holds, with their parameters. */
  readonly controls: Map<string, number>;
  /** Hexadecimal digits. */
  digits: string;
  binary: Uint8Array | undefined;
}

const BMP_HEADER = 14;
const WMF_HEADER = 18;
/** The records of a Windows metafile that draw a bitmap, with where that starts in them ([MS-WMF] 2.3.1). */
const BITMAP_RECORDS = new Map([
  [0x0940, 22],
  [0x0b41, 26],
  [0x0f43, 28],
]);

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const nibbleOf = (code: number) => (code & 15) + (code > 0x39 ? 9 : 0);

function fromHex(text: string): Uint8Array {
  const digits = text.replace(/[^\da-f]+/gi, '');
  const bytes = new Uint8Array(digits.length >> 1);
  return bytes.map((_, at) => (nibbleOf(digits.charCodeAt(2 * at)) << 4) | nibbleOf(digits.charCodeAt(2 * at + 1)));
}

/** A BMP file is a device-independent bitmap behind a header that says where its pixels start. */
function bmpOf(bitmap: Uint8Array): Uint8Array | undefined {
  if (bitmap.length < 40) return undefined;
  const view = viewOf(bitmap);
  const [headerSize, depth] = [view.getUint32(0, true), view.getUint16(14, true)];
  const colors = view.getUint32(32, true) || (depth <= 8 ? 2 ** depth : 0);
  const masks = headerSize === 40 && view.getUint32(16, true) === 3 ? 12 : 0;
  const file = new Uint8Array(BMP_HEADER + bitmap.length);
  file.set([0x42, 0x4d]);
  viewOf(file).setUint32(2, file.length, true);
  viewOf(file).setUint32(10, BMP_HEADER + headerSize + masks + 4 * colors, true);
  file.set(bitmap, BMP_HEADER);
  return file;
}

/** WordPad wraps each picture in a metafile that does nothing but draw it. */
function bitmapIn(metafile: Uint8Array): Uint8Array | undefined {
  const view = viewOf(metafile);
  for (let at = WMF_HEADER; at + 6 <= metafile.length; ) {
    const end = at + 2 * Math.max(3, view.getUint32(at, true));
    const start = BITMAP_RECORDS.get(view.getUint16(at + 4, true));
    if (start !== undefined && at + start < end) return bmpOf(metafile.subarray(at + start, end));
    at = end;
  }
  return undefined;
}

/** A PNG, JPEG or BMP file with its size in points; undefined for a drawing, which cannot be imported. */
export function imageOf({ controls, digits, binary }: RtfPicture) {
  const data = binary ?? fromHex(digits);
  let bytes: Uint8Array | undefined;
  if (controls.has('pngblip') || controls.has('jpegblip')) bytes = data;
  else if (controls.has('dibitmap')) bytes = bmpOf(data);
  else if (controls.has('wmetafile')) bytes = bitmapIn(data);
  const side = (goal: string, scale: string) =>
    Math.max(0, ((controls.get(goal) ?? 0) * (controls.get(scale) || 100)) / 2000);
  return bytes && { bytes, width: side('picwgoal', 'picscalex'), height: side('pichgoal', 'picscaley') };
}
