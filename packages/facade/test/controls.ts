// Controls with objects on them, and what other programs make of their files.
import { runTool, scratchFile } from '@platen/test-corpus';
import { type acObject, acObjectTypeText, type ControlOptions, type FileInput, PDFCreactiveX } from '../src';

/** Small pages, so that drawing them is quick. */
export const SMALL: ControlOptions = { paper: { width: 4000, length: 3000 } };

export function opened(file: FileInput, password?: string): PDFCreactiveX {
  const pdf = new PDFCreactiveX();
  if (!pdf.Open(file, password)) throw pdf.LastError;
  return pdf;
}

export function add(pdf: PDFCreactiveX, type: number, name: string, values: Record<string, unknown> = {}): acObject {
  const object = pdf.CreateObject(type, name);
  const all = { Left: 400, Top: 400, Right: 2400, Bottom: 1400, ...values };
  for (const [attribute, value] of Object.entries(all)) object.Attribute(attribute, value);
  return object;
}

/** A page for each word, which is on it as a Text of that name. */
export function withPages(...words: string[]): PDFCreactiveX {
  const pdf = new PDFCreactiveX(SMALL);
  words.forEach((word, index) => {
    if (index > 0) pdf.AddPage(index);
    add(pdf, acObjectTypeText, word, { Text: word });
  });
  return pdf;
}

/** The words of each page, sorted. */
export const wordsOf = (pdf: PDFCreactiveX) =>
  Array.from({ length: pdf.PageCount }, (_, index) =>
    pdf
      .GetPageText(index + 1)
      .split(/\s+/)
      .filter(Boolean)
      .sort()
      .join(' '),
  );

export const pixelsOf = (pdf: PDFCreactiveX, page = 1) => Buffer.from(pdf.RenderPage(page).data);

/** The colour at a point in twips, as 0x00BBGGRR. */
export function colorAt(pdf: PDFCreactiveX, x: number, y: number, page = 1): number {
  const { width, data } = pdf.RenderPage(page);
  const at = (Math.floor(y / 20) * width + Math.floor(x / 20)) * 4;
  return data[at] | (data[at + 1] << 8) | (data[at + 2] << 16);
}

/** Poppler's text, page by page. */
export const popplerPages = (file: Uint8Array) =>
  runTool('pdftotext', [scratchFile(file), '-'])
    .stdout.toString()
    .split('\f')
    .slice(0, -1)
    .map((text) => text.trim().replace(/\s+/g, ' '));

/** The outline as qpdf reads it: each title with its page, parents first. */
export function qpdfOutline(file: Uint8Array): string[] {
  type Item = { title: string; destpageposfrom1: number | null; kids: Item[] };
  const flat = (items: Item[]): string[] =>
    items.flatMap((item) => [`${item.title}:${item.destpageposfrom1}`, ...flat(item.kids)]);
  return flat(
    JSON.parse(runTool('qpdf', ['--json', '--json-key=outlines', scratchFile(file)]).stdout.toString()).outlines,
  );
}

/** The file with every stream decoded, as text. */
export const expanded = (file: Uint8Array) =>
  runTool('qpdf', ['--qdf', '--object-streams=disable', scratchFile(file), '-']).stdout.toString('latin1');

/** For `t.throws`. */
export const failure = (code: string, message = /./) => ({ name: 'PDFCreactiveXError', code, message });
