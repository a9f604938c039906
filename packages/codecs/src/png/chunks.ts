// The structure of a PNG file: ISO 15948, clause 5.
import { joinBytes } from '../bytes';
import { CodecError } from '../codec-error';

export const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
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

/** A chunk as it is stored, with `parts` for its body. */
export function framed(type: string, ...parts: Uint8Array[]): Uint8Array {
  const number = new Uint8Array(4);
  const chunk = joinBytes([number, Uint8Array.from(type, (letter) => letter.charCodeAt(0)), ...parts, number]);
  viewOf(chunk).setUint32(0, chunk.length - FRAMING);
  viewOf(chunk).setInt32(chunk.length - 4, crc32(chunk.subarray(4, -4)));
  return chunk;
}
