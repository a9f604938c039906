import { type ByteSource, memorySource, type OpenOptions, type PdfDocument } from '@platen/pdf-parser';

type Opener<T> = (source: ByteSource, options: OpenOptions) => T;

/** A file saved as Design has all that it shows in its design data. */
function mayBeDesignAlone({ catalog, pages }: PdfDocument): boolean {
  return catalog.dict('PieceInfo')?.has('Platen') === true && pages.count > 0 && !pages.get(0).dict.has('Contents');
}

/** Like `open`, but the pages of a file saved as Design, which are blank to other programs, show their objects. */
export function showingDesign<T extends PdfDocument>(open: Opener<T>): Opener<T> {
  return (source, options) => {
    const document = open(source, options);
    if (!mayBeDesignAlone(document)) return document;
    const { withDesignDrawn }: typeof import('./model') = require('./model');
    return open(memorySource(withDesignDrawn(source, options)), options);
  };
}
