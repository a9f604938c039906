import type { Page } from '@platen/pdf-parser';
import { Matrix } from '@platen/raster';

/** From a page's own space to the page as it is displayed. */
export const toDisplayOf = (page: Page): Matrix => Matrix.fromArray(page.displayMatrix);

/** From the page as it is displayed to its own space. */
export const toPageOf = (page: Page): Matrix => toDisplayOf(page).invert() ?? Matrix.IDENTITY;
