// Pages as other programs write them, and what they look like after an edit.
import { extractText } from '@platen/content';
import { PdfDocument, Stream, toLatin1 } from '@platen/pdf-parser';
import { onePage } from '@platen/test-corpus';
import { drawPage, EditableDocument, type PageObject } from '../../src';
import { saved } from '../text/pages';

export const FONT = '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>';
export const FONTS = `/Font << /F ${FONT} /B ${FONT.replace('Helvetica', 'Helvetica-Bold')} >>`;

/** A page of 300 by 200 points, with the fonts F and B. */
export function open(content: string, { resources = '', ...options }: Parameters<typeof onePage>[1] = {}) {
  return EditableDocument.open(onePage(content, { size: [300, 200], resources: `${FONTS} ${resources}`, ...options }));
}

/** A line of text, with `y` from the top. */
export const show = (x: number, y: number, text: string, font = 'F 10') =>
  `BT /${font} Tf ${x} ${200 - y} Td (${text}) Tj ET\n`;

export const reopened = (document: EditableDocument) => EditableDocument.open(saved(document));

export const named = (document: EditableDocument, name: string) => document.objects.find(name) as PageObject;

export const textsOf = (document: EditableDocument, index = 0) =>
  document.page(index).objects.flatMap((object) => (object.has('text') && object.get('text')) || []);

/** The words of the saved page, each with its first character. */
export function wordsOf(document: EditableDocument, index = 0) {
  const copy = reopened(document);
  const { blocks } = extractText(copy.context, copy.page(index).pdf);
  const words = blocks.flatMap(({ lines }) => lines.flatMap((line) => line.words));
  const round = (value: number) => Math.round(value * 100) / 100;
  words.sort(({ characters: [a] }, { characters: [b] }) => Math.round(a.y - b.y) || a.x - b.x);
  return words.map(({ text, box, characters: [{ x, y, font, size, color }] }) => {
    return { text, x: round(x), y: round(y), right: round(box.x1), font, size: round(size), color };
  });
}

export const pixelsOf = (document: EditableDocument, index = 0) =>
  Buffer.from(drawPage(reopened(document), index, { dpi: 72 }).data);

/** The colour of the saved page at a point, as 0xRRGGBB. */
export function colorAt(document: EditableDocument, x: number, y: number, index = 0): number {
  return pixelsOf(document, index).readUIntBE(4 * (y * document.page(index).pdf.width + x), 3);
}

/** All streams of the saved file, decoded. */
export function streamsOf(document: EditableDocument): string {
  const file = PdfDocument.open(saved(document));
  const streams = file
    .objectNumbers()
    .map((number) => file.fetch(number))
    .filter((value) => value instanceof Stream);
  return streams.map((stream) => toLatin1(stream.decode())).join('\n');
}
