import type { PageList } from '@platen/pdf-parser';
import type { Size } from './page-layout';

const SLICE_MILLISECONDS = 8;

/** The sizes of a document's pages. Those of a long one are read in slices, and guessed until then. */
export class PageSizes {
  all: readonly Size[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;

  /** `onCorrection` is called when a guess turns out to be wrong. */
  constructor(private readonly onCorrection: () => void) {}

  /** Starts over. The page at `first` is right at once. */
  read(pages: PageList, first: number): void {
    this.stop();
    const sizeOf = (index: number): Size => ({ width: pages.get(index).width, height: pages.get(index).height });
    const known = sizeOf(first);
    const sizes = Array.from({ length: pages.count }, (_, index) =>
      index === first ? known : (this.all[index] ?? known),
    );
    let next = 0;
    const readSlice = (): boolean => {
      const end = performance.now() + SLICE_MILLISECONDS;
      let hasChanged = false;
      for (; next < Math.min(sizes.length, pages.count) && performance.now() < end; next++) {
        const size = sizeOf(next);
        hasChanged ||= size.width !== sizes[next].width || size.height !== sizes[next].height;
        sizes[next] = size;
      }
      // A damaged page tree may turn out to hold fewer pages than it said.
      hasChanged ||= pages.count < sizes.length;
      sizes.length = Math.min(sizes.length, pages.count);
      if (next < sizes.length) this.timer = setTimeout(() => readSlice() && this.onCorrection());
      return hasChanged;
    };
    this.all = sizes;
    readSlice();
  }

  stop(): void {
    clearTimeout(this.timer);
  }
}
