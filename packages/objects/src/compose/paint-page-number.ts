import { Rect } from '@platen/raster';
import { parseFont } from '../attributes/font-spec';
import { PAGE_NUMBER_ATTRIBUTES } from '../pages/page-numbers';
import { ALIGNMENTS } from '../text/layout/options';
import { Typesetter } from '../text/typesetter';
import type { PageCanvas } from './page-canvas';

const FIRST_AT_BOTTOM = 4;

/** Draws `number` where the document's PageNumbers say. */
export function paintPageNumber(canvas: PageCanvas, number: number): void {
  const { document, output, page } = canvas;
  const { position, font, extraMarginHorz, extraMarginVert, color, format } = document.pageNumbers.values;
  const { x0, y0, x1, y1 } = page.innerBox;
  const options = {
    font: parseFont(font, parseFont(PAGE_NUMBER_ATTRIBUTES.font.default)),
    color,
    box: Rect.of(x0 + extraMarginHorz, y0 + extraMarginVert, x1 - extraMarginHorz, y1 - extraMarginVert),
    align: ALIGNMENTS[(position - 1) % 3],
    verticalAlign: position < FIRST_AT_BOTTOM ? 'top' : 'bottom',
    wrap: false,
  } as const;
  const draw = (target: PageCanvas) => {
    const count = output.numbering?.count ?? document.pageCount;
    const text = (format || '#page').replace(/#page(s?)/gi, (_, plural) => String(plural ? count : number));
    document.service(Typesetter).layout(text, options).draw(target);
    return target;
  };
  if (!output.numbering || !/#pages/i.test(format)) {
    draw(canvas);
    return;
  }
  // Page by page, the number of pages is known only at the end, so the text goes into a form that is made then.
  const bounds = Rect.of(0, 0, page.pdf.width, page.pdf.height);
  const newCanvas = canvas.factory();
  const form = output.defer(() => draw(newCanvas()).toForm(bounds), { isFirst: true });
  canvas.name(canvas.resource('XObject', form)).op('Do');
}
