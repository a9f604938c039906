import { PdfError, type PdfFile } from '@platen/pdf-parser';
import type { SaveOptions } from './options';

/** The version that brought xref streams and object streams. */
const STREAMS_VERSION = '1.5';

/** How a rewritten file stores its objects. */
export interface Layout {
  readonly xref: 'table' | 'stream';
  /** `keep` packs what was packed and what is new. */
  readonly packing: 'keep' | 'all' | 'none';
  /** The PDF version that this needs. */
  readonly version: string | undefined;
}

/** The layout that `options` ask for, with what they leave open taken from the file. */
export function layoutFor(file: PdfFile, { objectStreams = 'keep', xref }: SaveOptions): Layout {
  if (xref === 'table' && objectStreams === 'all') throw new PdfError('argument', 'Object streams need an xref stream');
  const hasStreams = file.sections.some(({ form }) => form === 'stream' || form === 'hybrid');
  const packing = xref === 'table' || (objectStreams === 'keep' && !hasStreams) ? 'none' : objectStreams;
  const form = xref ?? (packing === 'none' ? 'table' : 'stream');
  return { xref: form, packing, version: form === 'stream' ? STREAMS_VERSION : undefined };
}
