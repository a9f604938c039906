// The same objects under each form of cross-reference data (ISO 32000-2, 7.5).
import { deflateSync } from 'node:zlib';
import { buildPdf, stream } from './build-pdf';

const latin1 = (bytes: Buffer) => bytes.toString('latin1');
const fileOf = (text: string) => Buffer.from(text, 'latin1');
const isStream = (body: string) => body.endsWith('endstream');
const tableEntry = (offset: number) => `${String(offset).padStart(10, '0')} 00000 n \n`;

/** The objects with every one but streams in an object stream, then an xref stream for them all. */
function packed(objects: readonly string[]): { text: string; offsets: Map<number, number>; xref: number } {
  const container = objects.length + 1;
  const members = objects.flatMap((body, index) => (isStream(body) ? [] : [index + 1]));
  let [index, data] = ['', ''];
  for (const number of members) {
    index += `${number} ${data.length} `;
    data += `${objects[number - 1]}\n`;
  }
  const entries = `/Type /ObjStm /N ${members.length} /First ${index.length} /Filter /FlateDecode`;
  let text = '%PDF-1.7\n';
  const offsets = new Map<number, number>();
  [...objects, latin1(stream(entries, deflateSync(fileOf(index + data))))].forEach((body, at) => {
    if (!isStream(body)) return;
    offsets.set(at + 1, text.length);
    text += `${at + 1} 0 obj\n${body}\nendobj\n`;
  });
  const xref = text.length;
  offsets.set(container + 1, xref);
  const rows = Buffer.alloc((container + 2) * 7);
  for (let number = 1; number <= container + 1; number++) {
    const offset = offsets.get(number);
    rows[number * 7] = offset === undefined ? 2 : 1;
    rows.writeUInt32BE(offset ?? container, number * 7 + 1);
    rows.writeUInt16BE(offset === undefined ? members.indexOf(number) : 0, number * 7 + 5);
  }
  const table = stream(
    `/Type /XRef /W [1 4 2] /Size ${container + 2} /Root 1 0 R /Filter /FlateDecode`,
    deflateSync(rows),
  );
  return { text: `${text}${container + 1} 0 obj\n${latin1(table)}\nendobj\n`, offsets, xref };
}

export const withXrefTable = (objects: readonly string[]): Buffer => buildPdf(objects);

export function withXrefStream(objects: readonly string[]): Buffer {
  const { text, xref } = packed(objects);
  return fileOf(`${text}startxref\n${xref}\n%%EOF\n`);
}

/** A table that calls the compressed objects free, and points to the stream that lists them. */
export function withHybridXref(objects: readonly string[]): Buffer {
  const { text, offsets, xref } = packed(objects);
  const size = objects.length + 3;
  const entries = Array.from({ length: size }, (_, number) => {
    const offset = offsets.get(number);
    return offset === undefined ? '0000000000 65535 f \n' : tableEntry(offset);
  });
  const trailer = `trailer\n<< /Size ${size} /Root 1 0 R /XRefStm ${xref} >>`;
  return fileOf(`${text}xref\n0 ${size}\n${entries.join('')}${trailer}\nstartxref\n${text.length}\n%%EOF\n`);
}

/** `file` with an incremental update that replaces one object. */
export function withUpdate(file: Buffer, number: number, body: string): Buffer {
  const old = latin1(file);
  const previous = /(\d+)\s+%%EOF\s*$/.exec(old)?.[1];
  const size = Math.max(number + 1, Number([...old.matchAll(/\/Size (\d+)/g)].at(-1)?.[1]));
  const text = `${old}${number} 0 obj\n${body}\nendobj\n`;
  const trailer = `trailer\n<< /Size ${size} /Root 1 0 R /Prev ${previous} >>`;
  return fileOf(`${text}xref\n${number} 1\n${tableEntry(old.length)}${trailer}\nstartxref\n${text.length}\n%%EOF\n`);
}
