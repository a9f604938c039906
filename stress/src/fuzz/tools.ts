// The readers beside the main way through a file: the debugging tools, opening while it arrives, and PostScript.
import { ContentContext } from '@platen/content';
import { checkFile, listFonts, tracePage } from '@platen/content/inspect';
import { PrintJob } from '@platen/convert/print';
import { attachViewer, PDFCreactiveX } from '@platen/facade';
import { listRevisions, openRevision, PdfDocument, PdfFile, ProgressiveLoader } from '@platen/pdf-parser';
import { formatValue, listXref, measureFile, toJson } from '@platen/pdf-parser/inspect';
import { FUZZING_LIMITS as limits } from './steps';

const CHUNK = 300;

export function inspect(input: Uint8Array): void {
  checkFile(input, { limits });
  const document = new PdfDocument(new PdfFile(input, { limits }));
  measureFile(document);
  for (const { object } of listXref(document).objects) {
    formatValue(document.fetch(object), { showText: true });
    toJson(document.fetch(object));
  }
  const context = new ContentContext(document);
  listFonts(context);
  tracePage(context, document.pages.get(0), () => {});
  for (const revision of listRevisions(document.file)) openRevision(document.file, revision);
}

export function receive(input: Uint8Array): void {
  const loader = new ProgressiveLoader({ limits });
  for (let at = 0; at < input.length; at += CHUNK) {
    loader.push(input.subarray(at, at + CHUNK));
    const file = loader.load();
    for (const page of file ? new PdfDocument(file).pages : []) page.contents()[0]?.decode();
  }
  loader.finish();
}

export function print(input: Uint8Array): void {
  const pdf = new PDFCreactiveX({ limits });
  if (!pdf.Open(input)) return;
  const job = new PrintJob({ sink: { write: () => {} } });
  job.addPage(attachViewer(pdf, { update: () => {}, showDialog: () => {} }).document, 0);
  job.end();
}
