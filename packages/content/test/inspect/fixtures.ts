import { PdfDocument } from '@platen/pdf-parser';
import { needs, runTool, scratchFile } from '@platen/test-corpus';
import { ContentContext } from '../../src';

export const QPDF = needs('qpdf');
export const HELVETICA = '/Font << /F1 << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >>';

export const latin1 = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');
export const edited = (file: Uint8Array, from: string | RegExp, to: string) =>
  Buffer.from(latin1(file).replace(from, to), 'latin1');

export function firstPage(file: Uint8Array) {
  const document = PdfDocument.open(file);
  return [new ContentContext(document), document.pages.get(0)] as const;
}

/** The file as qpdf rewrites it with these options. */
export const byQpdf = (file: Uint8Array, ...options: string[]) =>
  runTool('qpdf', [...options, scratchFile(file), '-']).stdout;
