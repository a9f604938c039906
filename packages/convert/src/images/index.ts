// Pages as JPEG and TIFF.
import { encodeJpeg } from '@platen/codecs/jpeg-encode';
import { type TiffFormat, TiffWriter } from '@platen/codecs/tiff';
import { pixelBounds } from '@platen/content';
import { drawPage, type EditableDocument, ModelError } from '@platen/objects';
import { chosen } from '../choices';
import { Export, type ExportOptions } from '../export';
import { fileOfPage } from '../file-names';

export interface JpegOptions extends ExportOptions {
  /** Pixels to the inch; 150 unless given. */
  readonly dpi?: number;
  /** From 1 (smallest) to 100 (best); 80 unless given. */
  readonly quality?: number;
}

export interface TiffOptions extends ExportOptions {
  /** Pixels to the inch; 150 unless given. */
  readonly dpi?: number;
  /** `rgb` unless given. `bilevel` is coded as Group 4. */
  readonly format?: TiffFormat;
}

const LONGEST_JPEG_SIDE = 0xffff;

function checkFitsJpeg({ document, pages }: Export, dpi: number): void {
  for (const index of pages) {
    const { x1, y1 } = pixelBounds(document.page(index).pdf, { dpi });
    if (Math.max(x1, y1) <= LONGEST_JPEG_SIDE) continue;
    throw new ModelError(
      'argument',
      `At ${dpi} dpi page ${index + 1} is ${x1} by ${y1} pixels, and JPEG holds ${LONGEST_JPEG_SIDE} a side: lower the dpi`,
    );
  }
}

/**
 * Writes one page as `name`, or several as `name1.jpg`, `name2.jpg`… Returns the names.
 * @example exportJpeg(document, 'page.jpg', { dpi: 200, quality: 90 })
 */
export function exportJpeg(document: EditableDocument, name: string, options: JpegOptions = {}): string[] {
  const { dpi = 150, quality = 80 } = options;
  if (!(quality >= 1 && quality <= 100)) throw new ModelError('argument', `quality must be 1 to 100, not ${quality}`);
  const job = new Export(document, options);
  checkFitsJpeg(job, dpi);
  job.eachPage((index) => {
    const file = encodeJpeg({ ...drawPage(document, index, { dpi }), density: { x: dpi, y: dpi } }, { quality });
    job.write(job.pages.length === 1 ? name : fileOfPage(name, index), (sink) => sink.write(file));
  });
  return job.files;
}

/**
 * Writes the pages as one TIFF file. Returns its name in a list.
 * @example exportTiff(document, 'fax.tif', { dpi: 200, format: 'bilevel' })
 */
export function exportTiff(document: EditableDocument, name: string, options: TiffOptions = {}): string[] {
  const { dpi = 150 } = options;
  const format = chosen('format', options.format, ['rgb', 'gray', 'bilevel']);
  const job = new Export(document, options);
  job.write(name, (sink) => {
    const writer = new TiffWriter(sink);
    job.eachPage((index) => writer.addPage({ ...drawPage(document, index, { dpi }), channels: 4 }, { format, dpi }));
    writer.finish();
  });
  return job.files;
}
