import { PDFCreactiveX } from '@platen/facade';

export function openPdf(file: string | Uint8Array, password?: string): PDFCreactiveX {
  const pdf = new PDFCreactiveX();
  if (!pdf.Open(file, password)) throw pdf.LastError;
  return pdf;
}
