// The structure of a PNG file: ISO 15948, clause 5.
import { CodecError } from '../codec-error';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** A chunk's length, type and checksum. */
const FRAMING = 12;

export interface Chunk {
  type: string;
  body: Uint8Array;
}

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

let crcTable: Int32Array | undefined;

function crc32(bytes: Uint8Array): number {
  crcTable ??= new Int32Array(256).map((_, byte) => {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    return crc;
  });
  const table = crcTable;
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ table[(crc ^ bytes[i]) & 255];
  return ~crc;
}

/** Whether the bytes start as a PNG file does. */
export function isPng(bytes: Uint8Array): boolean {
  return SIGNATURE.every((byte, i) => bytes[i] === byte);
}

/** The chunks of a file. The last may be cut off; checksums are not read. */
export function readChunks(bytes: Uint8Array): Chunk[] {
  if (!isPng(bytes)) throw new CodecError('damaged', 'The data is not a PNG file');
  const view = viewOf(bytes);
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE.length; at + 8 <= bytes.length; at += FRAMING + view.getUint32(at)) {
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (type === 'IEND') break;
    chunks.push({ type, body: bytes.subarray(at + 8, at + 8 + view.getUint32(at)) });
  }
  return chunks;
}

export function writeChunks(chunks: readonly Chunk[]): Uint8Array {
  const file = new Uint8Array(chunks.reduce((sum, { body }) => sum + FRAMING + body.length, SIGNATURE.length));
  const view = viewOf(file);
  file.set(SIGNATURE);
  let at = SIGNATURE.length;
  for (const { type, body } of chunks) {
    const end = at + 8 + body.length;
    view.setUint32(at, body.length);
    for (let i = 0; i < 4; i++) file[at + 4 + i] = type.charCodeAt(i);
    file.set(body, at + 8);
    view.setInt32(end, crc32(file.subarray(at + 4, end)));
    at = end + 4;
  }
  return file;
}
