// Drawing skips the forms that miss its pixels, so it need not run the same operators as a trace does, and counting
// them would not find the same one. A step is therefore turned into its position in the page's order of painting,
// and drawing stops at the first operator past that.
import type { Dict, Page } from '@platen/pdf-parser';
import type { Pixels } from '@platen/raster';
import type { ContentContext } from '../../context';
import type { Site } from '../../device';
import { type RenderOptions, renderWatched } from '../../draw/render-page';
import { isStep } from './describe';
import { walkSteps } from './trace-page';

/** The offsets of an operator and of each `Do` that leads to it, the outermost first. */
function offsetsOf(site: Site): number[] {
  return [...(site.parent ? offsetsOf(site.parent) : []), site.streamStart + site.offset];
}

function isAfter(offsets: readonly number[], last: readonly number[]): boolean {
  const differing = offsets.findIndex((offset, level) => offset !== last[level]);
  return differing >= 0 && offsets[differing] > (last[differing] ?? -1);
}

/**
 * Draws a page as it is after `step` steps of `tracePage`. Step 0 is the bare paper.
 * @example renderUntil(context, page, 120, { dpi: 150 })
 */
export function renderUntil(context: ContentContext, page: Page, step: number, options: RenderOptions = {}): Pixels {
  const { matrix: _, ...runOptions } = options;
  /** The annotations that have been started, where undefined stands for the page's contents. */
  const started = new Set<Dict | undefined>();
  let last: { annotation: Dict | undefined; offsets: number[] } | undefined;
  let count = 0;
  walkSteps(context, page, runOptions, (site) => {
    if (++count > step) return false;
    started.add(site.annotation);
    if (count === step) last = { annotation: site.annotation, offsets: offsetsOf(site) };
    return true;
  });
  return renderWatched(context, page, options, (site) => {
    if (count <= step || !isStep(site)) return true;
    if (!started.has(site.annotation)) return false;
    return !last || site.annotation !== last.annotation || !isAfter(offsetsOf(site), last.offsets);
  });
}
