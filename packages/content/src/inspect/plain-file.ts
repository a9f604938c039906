// Writes objects just as they are, under a classic xref table. Unlike saving, it mends nothing: a fault stays a fault.
import { joinBytes } from '@platen/codecs';
import { type Dict, type DirectValue, fromLatin1, Stream } from '@platen/pdf-parser';
import { type FormatOptions, formatValue } from '@platen/pdf-parser/inspect';

/** One object, from its number to its `endobj`. */
export interface WrittenObject {
  readonly num: number;
  readonly gen: number;
  readonly parts: readonly Uint8Array[];
  /** A line to put before it. */
  readonly comment?: string;
}

/** A value as an object, without encryption. A stream keeps its filters. */
export function writeObject(num: number, gen: number, value: DirectValue, style: FormatOptions): WrittenObject {
  const head = `${num} ${gen} obj\n`;
  if (!(value instanceof Stream))
    return { num, gen, parts: [fromLatin1(`${head}${formatValue(value, style)}\nendobj`)] };
  const data = value.encoded();
  const dict = formatValue(value.dict.with({ Length: data.length }), style);
  return { num, gen, parts: [fromLatin1(`${head}${dict}\nstream\n`), data, fromLatin1('\nendstream\nendobj')] };
}

/** The table (ISO 32000-2, 7.5.4), with a subsection for each run of numbers. `entries` are in rising order. */
function xrefTable(entries: readonly { num: number; gen: number; offset: number }[]): string {
  const runs = [{ first: 0, lines: ['0000000000 65535 f \n'] }];
  for (const { num, gen, offset } of entries) {
    const last = runs[runs.length - 1];
    const line = `${String(offset).padStart(10, '0')} ${String(gen).padStart(5, '0')} n \n`;
    if (last.first + last.lines.length === num) last.lines.push(line);
    else runs.push({ first: num, lines: [line] });
  }
  return `xref\n${runs.map(({ first, lines }) => `${first} ${lines.length}\n${lines.join('')}`).join('')}`;
}

/** A whole file. Without `hasXref` it has no table, so that a reader must find its objects by scanning. */
export function writePlainFile(version: string, objects: readonly WrittenObject[], trailer: Dict, hasXref = true) {
  const parts: Uint8Array[] = [];
  let position = 0;
  const write = (part: Uint8Array | string): void => {
    position += part.length;
    parts.push(typeof part === 'string' ? fromLatin1(part) : part);
  };
  write(`%PDF-${version}\n`);
  const entries = objects
    .toSorted((a, b) => a.num - b.num)
    .map(({ num, gen, comment, parts: body }) => {
      write(comment ? `\n% ${comment}\n` : '\n');
      const offset = position;
      for (const part of [...body, '\n']) write(part);
      return { num, gen, offset };
    });
  const dict = formatValue(trailer.with({ Size: (entries.at(-1)?.num ?? 0) + 1 }), { oneLine: true });
  write(`${hasXref ? xrefTable(entries) : ''}trailer\n${dict}\nstartxref\n${hasXref ? position : 0}\n%%EOF\n`);
  return joinBytes(parts);
}
