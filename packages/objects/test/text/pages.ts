// Documents with text or pictures on a small page, and what other programs make of them.

import { saveToBytes } from '@platen/pdf-writer';
import { runTool, scratchFile } from '@platen/test-corpus';
import { drawWith } from '@platen/test-corpus/renderers';
import { composeDocument, EditableDocument, Environment, SaveOption, TypeId } from '../../src';

export const PAGE = { width: 400, height: 120 };
export const BOX = { left: 10, top: 10, right: 390, bottom: 110 };

export const blank = () => EditableDocument.blank(new Environment(), PAGE);

export function addText(document: EditableDocument, text: string, values: Record<string, unknown> = {}) {
  const object = document.objects.create(TypeId.Text, 0);
  object.setAll({ ...BOX, text, ...values });
  return object;
}

export function withText(text: string, textFont = 'Arial,20', values: Record<string, unknown> = {}): EditableDocument {
  const document = blank();
  addText(document, text, { textFont, ...values });
  return document;
}

export const saved = (document: EditableDocument, option: SaveOption = SaveOption.View) =>
  saveToBytes(composeDocument(document, option));

/** Poppler's text, without the marks of direction that it adds. */
export const popplerText = (file: Uint8Array) =>
  runTool('pdftotext', [scratchFile(file), '-'])
    .stdout.toString()
    .replace(/[\u202a-\u202c]/g, '')
    .trim();

/** A line for each font: its name, then whether it is embedded and whether it is a subset. */
export const popplerFonts = (file: Uint8Array) =>
  [
    ...runTool('pdffonts', [scratchFile(file)])
      .stdout.toString()
      .matchAll(/^(?:[A-Z]{6}\+)?(\S+) .* (yes|no) +(yes|no) +(?:yes|no) /gm),
  ].map((match) => match.slice(1).join(' '));

/** MuPDF's drawing of the first page at 72 dpi, as RGB. */
export const mupdfPixels = (file: Uint8Array) => drawWith('mutool', file).data;

/** How much ink a drawing has, in pixels, and the box around it. */
export function inkOf(pixels: ArrayLike<number>, channels = 3) {
  const ink = { amount: 0, left: PAGE.width, top: PAGE.height, right: 0, bottom: 0 };
  for (let pixel = 0; pixel < PAGE.width * PAGE.height; pixel++) {
    const darkness = 1 - pixels[pixel * channels + 1] / 255;
    ink.amount += darkness;
    if (darkness < 0.2) continue;
    const [x, y] = [pixel % PAGE.width, Math.floor(pixel / PAGE.width)];
    [ink.left, ink.right] = [Math.min(ink.left, x), Math.max(ink.right, x + 1)];
    [ink.top, ink.bottom] = [Math.min(ink.top, y), y + 1];
  }
  return ink;
}
