import type { Rect } from '@platen/raster';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** How pages are set out, in CSS pixels. */
export interface Spacing {
  /** To the point. */
  readonly scale: number;
  readonly gap: number;
  /** The width that they are centred in, if they fit. */
  readonly room: number;
  /** Device pixels to the CSS pixel. */
  readonly density: number;
}

/** Where pages lie in one column. Every edge is on a device pixel, so that a page's picture is never resampled. */
export class PageLayout implements Size {
  readonly width: number;
  readonly height: number;
  private readonly tops: Float64Array;

  /** `sizes` are in points. */
  constructor(
    readonly sizes: readonly Size[],
    readonly spacing: Spacing,
  ) {
    const gap = this.snap(spacing.gap);
    this.tops = new Float64Array(sizes.length);
    let [widest, bottom] = [0, gap];
    sizes.forEach(({ width, height }, index) => {
      this.tops[index] = bottom;
      bottom += this.extent(height) + gap;
      widest = Math.max(widest, width);
    });
    this.width = Math.max(spacing.room, Math.floor(this.extent(widest) + 2 * gap));
    this.height = bottom;
  }

  boxOf(index: number): Rect {
    const { width, height } = this.sizes[index];
    const x0 = this.snap((this.width - this.extent(width)) / 2);
    const y0 = this.tops[index];
    return { x0, y0, x1: x0 + this.extent(width), y1: y0 + this.extent(height) };
  }

  /** The last page that starts at or above `y`; the first if none does. */
  indexAt(y: number): number {
    let [low, high] = [0, this.tops.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.tops[middle] <= y) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The page of which most lies between two heights. `preferred` wins while no other shows more. */
  mostSeen(top: number, bottom: number, preferred: number): number {
    const seen = (index: number) => {
      const { y0, y1 } = this.boxOf(index);
      return (Math.min(y1, bottom) - Math.max(y0, top)) / Math.min(y1 - y0, bottom - top);
    };
    let best = Math.min(preferred, this.sizes.length - 1);
    for (let index = this.indexAt(top); index <= this.indexAt(bottom); index++) {
      if (seen(index) > seen(best) + 0.01) best = index;
    }
    return best;
  }

  private snap(length: number): number {
    return Math.round(length * this.spacing.density) / this.spacing.density;
  }

  private extent(points: number): number {
    const { scale, density } = this.spacing;
    return pixelsFor(points, scale * density) / density;
  }
}

/** The pixels that a side of a page takes. The noise of arithmetic does not add one. */
export const pixelsFor = (points: number, scale: number): number => Math.max(1, Math.ceil(points * scale - 1e-3));
