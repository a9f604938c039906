// A page's text for finding and replacing, which must reach more than a reader sees.
import type { Page } from '@platen/pdf-parser';
import { Matrix, Rect } from '@platen/raster';
import type { ContentContext } from '../context';
import type { GlyphRun, PaintState } from '../device';
import type { PdfFont, PdfGlyph } from '../font/pdf-font';
import { readText } from './page-text';
import { plainText } from './plain-text';
import { TextDevice } from './text-device';
import type { TextBlock } from './text-structure';

/** Whether a font leaves open what its glyphs mean (ISO 32000-2, 9.10.2), so that each program reads them its own way. */
const isUnmapped = ({ dict, type3, encoding }: PdfFont) =>
  !dict?.stream('ToUnicode') && (type3 !== undefined || encoding.startsWith('Identity'));

class SearchDevice extends TextDevice {
  hasUnmappedFonts = false;
  private showsCodes = false;

  constructor(
    bounds: Rect,
    private readonly readsCodes: boolean,
  ) {
    super(bounds);
  }

  override drawText(run: GlyphRun, state: PaintState): void {
    const unmapped = isUnmapped(run.font);
    this.hasUnmappedFonts ||= unmapped;
    this.showsCodes = unmapped && this.readsCodes;
    super.drawText(run, state);
  }

  protected override textOf(glyph: PdfGlyph): string {
    return this.showsCodes ? plainText(String.fromCharCode(glyph.code)) : super.textOf(glyph);
  }
}

/**
 * The text on all of a page's media box, also what cropping hides. With `readsCodes`, the glyphs of fonts that
 * do not say what they mean read as their codes, which is how most viewers copy them.
 */
export function searchableText(
  context: ContentContext,
  page: Page,
  readsCodes: boolean,
): { blocks: readonly TextBlock[]; hasUnmappedFonts: boolean } {
  const bounds = Matrix.fromArray(page.displayMatrix).applyToRect(Rect.of(...page.mediaBox));
  const device = new SearchDevice(bounds, readsCodes);
  const { blocks } = readText(context, page, device);
  return { blocks, hasUnmappedFonts: device.hasUnmappedFonts };
}
