import { Rect } from '@platen/raster';
import { h, textSelection } from '../widgets/dom';
import { PageLayout, type Size } from './page-layout';
import { type PageHost, PageView, type Point } from './page-view';

/** What the column tells the viewer. */
export interface ColumnHost extends PageHost {
  /** A page has come near the window. */
  onPageAdded(view: PageView): void;
  /** The column has moved under the window, or the window has changed. */
  onScroll(): void;
}

/** How far beyond the window pages are drawn, in heights of the window. */
const REACH_BEFORE = 0.5;
const REACH_AFTER = 1;
/** Left around what is scrolled into sight, in CSS pixels. */
const SIGHT_MARGIN = 32;

/** The scrolling column of pages. Only those near the window exist. */
export class PageColumn {
  readonly sheet = h('div', 'sheet');
  readonly element = h('div', { className: 'scroller', tabIndex: 0, role: 'document', ariaLabel: 'Pages' }, this.sheet);
  readonly views = new Map<number, PageView>();
  layout = new PageLayout([], { scale: 1, gap: 0, room: 0, density: 1 });
  /** The selection cannot say so itself: within a shadow root, browsers move its ends to the pages that exist. */
  private wasAllSelected = false;

  constructor(private readonly host: ColumnHost) {
    this.element.addEventListener('scroll', () => this.update(), { passive: true });
    this.element.addEventListener('selectstart', () => (this.wasAllSelected = false));
  }

  /** CSS pixels to the point. */
  get scale(): number {
    return this.layout.spacing.scale;
  }

  /** The part of the sheet that can be seen. */
  get window(): Rect {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.element;
    return Rect.of(scrollLeft, scrollTop, scrollLeft + clientWidth, scrollTop + clientHeight);
  }

  /** Whether all text is selected, that of the pages which do not exist now too. */
  get isAllSelected(): boolean {
    const selection = textSelection(this.element);
    return this.wasAllSelected && selection?.type === 'Range' && this.element.contains(selection.anchorNode);
  }

  selectAll(): void {
    textSelection(this.element)?.selectAllChildren(this.element);
    this.wasAllSelected = true;
  }

  /** The page that an event happened on. */
  viewOf({ target }: Event): PageView | undefined {
    const page = target instanceof Element ? target.closest<HTMLElement>('.page') : null;
    return page ? this.views.get(Number(page.dataset.page) - 1) : undefined;
  }

  /** Sets the pages out anew. What is at `pivot`, from the window's top left, stays there. */
  arrange(sizes: readonly Size[], scale: number, gap: number, pivot?: Point): void {
    const { element, sheet, layout: before, window } = this;
    const { x, y } = pivot ?? { x: element.clientWidth / 2, y: 0 };
    const index = Math.min(before.indexAt(window.y0 + y), sizes.length - 1);
    const layout = new PageLayout([...sizes], { scale, gap, room: element.clientWidth, density: devicePixelRatio });
    this.layout = layout;
    Object.assign(sheet.style, { width: `${layout.width}px`, height: `${layout.height}px` });
    sheet.style.setProperty('--scale', String(scale));
    for (const view of this.views.values()) {
      if (view.index < sizes.length) this.position(view);
      else this.drop(view);
    }
    if (before.sizes.length > 0 && index >= 0) {
      const [from, to, ratio] = [before.boxOf(index), layout.boxOf(index), scale / before.spacing.scale];
      const down = window.y0 + y - from.y0;
      element.scrollTo(to.x0 + (window.x0 + x - from.x0) * ratio - x, to.y0 + (down < 0 ? down : down * ratio) - y);
    }
    this.update();
  }

  clear(): void {
    for (const view of this.views.values()) this.drop(view);
    this.layout = new PageLayout([], this.layout.spacing);
    this.sheet.style.height = '0';
  }

  /** Puts a height of a page, in points, at the top of the window. */
  scrollToPage(index: number, y = 0): void {
    const { gap } = this.layout.spacing;
    this.element.scrollTop = this.layout.boxOf(index).y0 + Math.max(0, y) * this.scale - Math.min(gap, 12);
    this.update();
  }

  /** Brings a box of a page into sight, unless it is there. */
  reveal(index: number, box: Rect): void {
    const { scale, window, element } = this;
    const { x0, y0 } = this.layout.boxOf(index);
    const shown = Rect.of(x0 + box.x0 * scale, y0 + box.y0 * scale, x0 + box.x1 * scale, y0 + box.y1 * scale);
    const lead = (room: number, extent: number, share: number) => Math.max(SIGHT_MARGIN, (room - extent) * share);
    if (shown.x0 < window.x0 || shown.x1 > window.x1) {
      element.scrollLeft = shown.x0 - lead(element.clientWidth, Rect.width(shown), 1 / 2);
    }
    if (shown.y0 < window.y0 || shown.y1 > window.y1) {
      element.scrollTop = shown.y0 - lead(element.clientHeight, Rect.height(shown), 1 / 3);
    }
    this.update();
  }

  private update(): void {
    const { layout, window } = this;
    if (layout.sizes.length === 0) return;
    const first = layout.indexAt(window.y0 - REACH_BEFORE * Rect.height(window));
    const last = layout.indexAt(window.y1 + REACH_AFTER * Rect.height(window));
    for (const view of this.views.values()) {
      if (view.index >= first && view.index <= last) continue;
      if (this.isInUse(view)) view.hide();
      else this.drop(view);
    }
    for (let index = first; index <= last; index++) {
      const { x0, y0, x1, y1 } = layout.boxOf(index);
      const seen = Rect.intersect(window, Rect.of(x0, y0, x1, y1));
      const { scale, density } = layout.spacing;
      const sight = Rect.of(
        (seen.x0 - x0) / scale,
        (seen.y0 - y0) / scale,
        (seen.x1 - x0) / scale,
        (seen.y1 - y0) / scale,
      );
      (this.views.get(index) ?? this.add(index)).show(scale * density, sight);
    }
    this.host.onScroll();
  }

  /** Whether it holds the focus or selected text, which removing it would lose. */
  private isInUse({ element }: PageView): boolean {
    const selection = textSelection(element);
    if (element.matches(':focus-within')) return true;
    return selection?.type === 'Range' && !this.isAllSelected && selection.containsNode(element, true);
  }

  private add(index: number): PageView {
    const view = new PageView(this.host, index);
    const next = Math.min(...[...this.views.keys()].filter((other) => other > index));
    this.sheet.insertBefore(view.element, this.views.get(next)?.element ?? null);
    this.views.set(index, view);
    this.position(view);
    this.host.onPageAdded(view);
    return view;
  }

  private position(view: PageView): void {
    const { x0, y0, x1, y1 } = this.layout.boxOf(view.index);
    view.size = this.layout.sizes[view.index];
    Object.assign(view.element.style, {
      left: `${x0}px`,
      top: `${y0}px`,
      width: `${x1 - x0}px`,
      height: `${y1 - y0}px`,
    });
  }

  private drop(view: PageView): void {
    view.remove();
    this.views.delete(view.index);
  }
}
