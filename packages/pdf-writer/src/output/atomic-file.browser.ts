import { PdfError } from '@platen/pdf-parser';

/** A browser has no paths, so none can be made. */
export class AtomicFile {
  constructor(readonly path: string) {
    throw new PdfError('io', `Cannot write ${path}: a browser has no paths, so save to bytes or to a sink`);
  }
}
