import { i32 } from '../bytes';
import { bytesOfText, concat, integers, offsetsOf, padded, putInteger } from './byte-writer';

const RECORD_SIZE = 16;
/** Where `head` holds the number that makes the whole file's checksum `FILE_CHECKSUM`. */
const ADJUSTMENT = 8;
const FILE_CHECKSUM = 0xb1b0afba;

function checksum(bytes: Uint8Array): number {
  let sum = 0;
  for (let at = 0; at < bytes.length; at += 4) sum = (sum + i32(bytes, at)) | 0;
  return sum;
}

/** A TrueType or OpenType file of these tables (ISO/IEC 14496-22, 4.5). */
export function writeSfnt(tables: ReadonlyMap<string, Uint8Array>): Uint8Array {
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
  const bodies = sorted.map(([, table]) => padded(table));
  const head = sorted.findIndex(([tag]) => tag === 'head');
  if (head >= 0) putInteger(bodies[head], ADJUSTMENT, 4, 0);

  const count = sorted.length;
  const power = 31 - Math.clz32(count);
  const header = concat([
    bytesOfText(tables.has('CFF ') ? 'OTTO' : '\0\x01\0\0'),
    integers(2, [count, RECORD_SIZE << power, power, RECORD_SIZE * count - (RECORD_SIZE << power)]),
  ]);
  const offsets = offsetsOf(bodies, header.length + RECORD_SIZE * count);
  const records = sorted.flatMap(([tag, table], index) => [
    bytesOfText(tag),
    integers(4, [checksum(bodies[index]), offsets[index], table.length]),
  ]);
  const file = concat([header, ...records, ...bodies]);
  if (head >= 0) putInteger(file, offsets[head] + ADJUSTMENT, 4, FILE_CHECKSUM - checksum(file));
  return file;
}
