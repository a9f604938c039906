import { fromLatin1, type Limits, PdfFile } from '@platen/pdf-parser';

const BLANK =
  '%PDF-1.7\n' +
  '1 0 obj\n<< /Type /Catalog /Pages 2 0 R >>\nendobj\n' +
  '2 0 obj\n<< /Type /Pages /Kids [] /Count 0 >>\nendobj\n' +
  'xref\n0 3\n0000000000 65535 f \n0000000009 00000 n \n0000000058 00000 n \n' +
  'trailer\n<< /Size 3 /Root 1 0 R >>\nstartxref\n110\n%%EOF\n';

/** What a new document is laid over: a catalog and an empty page tree. */
export class BlankFile extends PdfFile {
  constructor(limits?: Partial<Limits>) {
    super(fromLatin1(BLANK), { limits });
  }
}
