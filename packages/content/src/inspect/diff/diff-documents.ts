import type { PdfDocument } from '@platen/pdf-parser';
import { Matrix, type Pixels } from '@platen/raster';
import { ContentContext } from '../../context';
import { renderPage } from '../../draw/render-page';
import { extractText } from '../../text/page-text';
import { edgesOf } from '../trace/describe';
import { diffPixels, type PixelDifference } from './pixels';
import { diffStructure, type StructureDifference } from './structure';
import { diffText, type TextDifference } from './text';

export interface DiffOptions {
  /** What is compared; all three unless given. */
  readonly aspects?: readonly ('structure' | 'text' | 'pixels')[];
  /** 72 unless given. */
  readonly dpi?: number;
  /** By how many of 255 levels a pixel may differ and count as the same; 0 unless given. */
  readonly tolerance?: number;
  /** Called before each page's text and pixels are compared; pages count from 1. */
  readonly onPage?: (page: number, count: number) => void;
  /** Gets a picture of each page that looks different: red where the first is darker, blue where the second is. */
  readonly onPicture?: (picture: Pixels, page: number) => void;
}

export interface DiffReport {
  readonly same: boolean;
  /** Text and pixels are compared for the pages that both have. */
  readonly pageCounts: readonly [number, number];
  readonly structure: readonly StructureDifference[];
  readonly text: readonly TextDifference[];
  readonly pixels: readonly PixelDifference[];
}

/**
 * What differs between two documents: in structure, regardless of numbering, compression and the spelling of numbers
 * and strings; in text; and in pixels. The file identifier and the header's version do not count.
 *
 * @example diffDocuments(before, after, { aspects: ['pixels'] }).same
 * @throws PdfError `limit` for a page that is too large to draw
 */
export function diffDocuments(a: PdfDocument, b: PdfDocument, options: DiffOptions = {}): DiffReport {
  const { aspects = ['structure', 'text', 'pixels'], dpi = 72, tolerance = 0 } = options;
  const structure = aspects.includes('structure') ? diffStructure(a, b) : [];
  const sides = [a, b].map((document) => ({ context: new ContentContext(document), pages: [...document.pages] }));
  const pageCounts = [sides[0].pages.length, sides[1].pages.length] as const;
  // The same objects give the same text and pixels.
  const count = aspects.includes('structure') && structure.length === 0 ? 0 : Math.min(...pageCounts);
  const text: TextDifference[] = [];
  const pixels: PixelDifference[] = [];
  for (let page = 1; page <= count; page++) {
    options.onPage?.(page, count);
    if (aspects.includes('text')) {
      const [first, second] = sides.map(({ context, pages }) => extractText(context, pages[page - 1]).text);
      const difference = diffText(page, first, second);
      if (difference) text.push(difference);
    }
    if (!aspects.includes('pixels')) continue;
    const [first, second] = sides.map(({ context, pages }) => renderPage(context, pages[page - 1], { dpi }));
    const found = diffPixels(first, second, tolerance);
    if (found.count === 0) continue;
    pixels.push({ page, count: found.count, box: edgesOf(Matrix.scaling(72 / dpi).applyToRect(found.bounds)) });
    options.onPicture?.(found.picture, page);
  }
  const same = pageCounts[0] === pageCounts[1] && structure.length + text.length + pixels.length === 0;
  return { same, pageCounts, structure, text, pixels };
}
