import { Dict, type PdfDocument, Stream } from '@platen/pdf-parser';

/** The entries of a stream's dictionary that say how it is stored, not what it is. */
export const STORAGE_KEYS: readonly string[] = ['Length', 'Filter', 'DecodeParms', 'DL'];

/** `data` in a stream's place, with no filter. */
export function withPlainData({ dict }: Stream, data: Uint8Array): Stream {
  return new Stream(Dict.fromEntries(dict.entries().filter(([key]) => !STORAGE_KEYS.includes(key))), data);
}

/** A stream with its filters undone, up to an image codec. One that is past a limit stays as it is, with a warning. */
export function uncompressed(stream: Stream, { diagnostics }: PdfDocument): Stream {
  try {
    const { data, imageFilter } = stream.decodeToImage();
    const plain = withPlainData(stream, data);
    return plain.withDict(plain.dict.with({ Filter: imageFilter?.name, DecodeParms: imageFilter?.parameters }));
  } catch (error) {
    diagnostics.recover(error, 'stream-damaged', stream.ref?.num);
    return stream;
  }
}

/** The entries of the trailer that belong to the document, and not to the way in which it is stored. */
export function documentTrailer({ catalog, trailer }: PdfDocument): Dict {
  return Dict.of({ Root: catalog.ref ?? trailer.raw('Root'), Info: trailer.raw('Info'), ID: trailer.raw('ID') });
}
