import { acScaleHorizontal, acScaleNone, acScaleVertical, type PDFCreactiveX } from '@platen/facade';
import type { EditableDocument } from '@platen/objects';
import { Rect } from '@platen/raster';
import type { PageColumn } from '../pages/page-column';
import { PageSizes } from '../pages/page-sizes';
import type { Point } from '../pages/page-view';
import { watchZoomGestures } from '../pages/zoom-gestures';
import { clamp } from '../widgets/dom';

/** At a zoom of 100, an inch of paper is an inch of CSS. */
const PIXELS_PER_POINT = 96 / 72;
const LEAST_ZOOM = 10;
const MOST_ZOOM = 1000;

/** Keeps the column's zoom and position, and the control's ZoomFactor and CurrentPage, in step with one another. */
export class Viewport {
  readonly sizes = new PageSizes(() => this.onResize());
  /** The index of the current page, as it was last shown. */
  private shownPage = 0;
  /** Where the viewer itself last scrolled to. Only a person's scrolling changes the current page. */
  private ownScrollTop = 0;
  private arrangedFor = '';
  private pivot: Point | undefined = undefined;
  /** A gesture zooms in steps that are finer than ZoomFactor. */
  private fineZoom = 0;

  constructor(
    private readonly control: PDFCreactiveX,
    private readonly column: PageColumn,
    private readonly onResize: () => void,
  ) {
    column.element.addEventListener('scroll', () => this.followScroll(), { passive: true });
    watchZoomGestures(column.element, (factor, pivot) => this.zoomBy(factor, pivot));
  }

  /** Reads the pages' sizes again. */
  measure(document: EditableDocument): void {
    this.sizes.read(document.changes.pages, this.control.CurrentPage - 1);
    this.arrangedFor = '';
  }

  /** Sets the pages out anew, if anything that bears on that has changed, or with `isForced`. */
  arrange(isForced = false): void {
    const { control, column } = this;
    const { clientWidth, clientHeight } = column.element;
    const state = () =>
      [
        control.ScaleToWindow,
        control.ZoomFactor,
        control.MinimumGap,
        clientWidth,
        clientHeight,
        devicePixelRatio,
      ].join();
    if (clientWidth === 0 || this.sizes.all.length === 0 || (!isForced && state() === this.arrangedFor)) return;
    const wasEmpty = column.layout.sizes.length === 0;
    if (control.ScaleToWindow !== acScaleNone) control.ZoomFactor = this.fittingZoom();
    this.arrangedFor = state();
    column.arrange(this.sizes.all, (control.ZoomFactor / 100) * PIXELS_PER_POINT, control.MinimumGap, this.pivot);
    this.pivot = undefined;
    if (wasEmpty) column.element.scrollTo((column.layout.width - clientWidth) / 2, 0);
    if (wasEmpty) this.shownPage = 0;
    this.ownScrollTop = column.element.scrollTop;
  }

  /** Scrolls to the current page, if a program or a command has changed it. */
  showCurrentPage(): void {
    const index = this.control.CurrentPage - 1;
    if (index !== this.shownPage) this.reveal(index, Rect.of(0, 0, 0, 0));
  }

  /** Brings a box into sight. A single point, such as a link leads to, goes to the top of the window. */
  reveal(index: number, box: Rect): void {
    const { column } = this;
    const size = column.layout.sizes[index];
    if (!size) return;
    this.setCurrent(index);
    const isWholePage = Rect.contains(Rect.expand(box, 1), Rect.of(0, 0, size.width, size.height));
    if (isWholePage || (box.x0 === box.x1 && box.y0 === box.y1))
      column.scrollToPage(index, Math.min(box.y0, size.height));
    else column.reveal(index, box);
    this.ownScrollTop = column.element.scrollTop;
  }

  /** Makes a page current where it is. */
  setCurrent(index: number): void {
    if (index >= this.control.PageCount) return;
    this.shownPage = index;
    this.control.CurrentPage = index + 1;
  }

  private fittingZoom(): number {
    const { ScaleToWindow, MinimumGap, CurrentPage } = this.control;
    const { clientWidth, clientHeight } = this.column.element;
    const { width, height } = this.sizes.all[CurrentPage - 1] ?? this.sizes.all[0];
    const across = ScaleToWindow === acScaleVertical ? Infinity : (clientWidth - 2 * MinimumGap - 1) / width;
    const down = ScaleToWindow === acScaleHorizontal ? Infinity : (clientHeight - 2 * MinimumGap - 1) / height;
    return clamp(Math.floor((100 * Math.min(across, down)) / PIXELS_PER_POINT), LEAST_ZOOM, MOST_ZOOM);
  }

  private zoomBy(factor: number, pivot: Point): void {
    const { control } = this;
    const from = Math.round(this.fineZoom) === control.ZoomFactor ? this.fineZoom : control.ZoomFactor;
    this.fineZoom = clamp(from * factor, LEAST_ZOOM, MOST_ZOOM);
    this.pivot = pivot;
    control.ScaleToWindow = acScaleNone;
    control.ZoomFactor = Math.round(this.fineZoom);
  }

  private followScroll(): void {
    const { layout, window } = this.column;
    if (window.y0 === this.ownScrollTop || layout.sizes.length === 0) return;
    this.ownScrollTop = -1;
    this.setCurrent(layout.mostSeen(window.y0, window.y1, this.shownPage));
  }
}
