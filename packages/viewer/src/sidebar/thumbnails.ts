import { type Engine, type PageOrder, Urgency } from '../engine/engine';
import type { Size } from '../pages/page-layout';
import { PagePicture } from '../pages/page-picture';
import { clamp, h } from '../widgets/dom';

/** What thumbnails need from the viewer. */
export interface ThumbnailHost {
  readonly engine: Engine;
  orderFor(pageIndex: number): PageOrder;
  goToPage(pageIndex: number): void;
}

/** In CSS pixels. A row has room for a picture and a number. */
const WIDTH = 132;
const MOST_HEIGHT = 160;
const ROW_EXTRA = 38;

/** A list of small pages, of which only those in sight exist. */
export class Thumbnails {
  readonly label = 'Pages';
  private readonly rail = h('div', 'thumbnail-rail');
  readonly element = h('div', { className: 'thumbnails', role: 'listbox', ariaLabel: 'Pages', tabIndex: 0 }, this.rail);
  private readonly rows = new Map<number, { element: HTMLElement; picture: PagePicture }>();
  private sizes: readonly Size[] = [];
  private current = 0;

  constructor(private readonly host: ThumbnailHost) {
    this.element.onscroll = () => this.update();
    this.element.onkeydown = (event) => {
      const targets = new Map(
        Object.entries({ ArrowUp: this.current - 1, ArrowDown: this.current + 1, Home: 0, End: Infinity }),
      );
      const target = targets.get(event.key);
      if (target === undefined) return;
      event.preventDefault();
      host.goToPage(clamp(target, 0, this.sizes.length - 1));
    };
    new ResizeObserver(() => this.refresh()).observe(this.element);
  }

  setPages(sizes: readonly Size[]): void {
    this.sizes = sizes;
    this.rail.style.height = `${sizes.length * this.rowHeight}px`;
    this.update();
  }

  setCurrent(index: number): void {
    if (index === this.current) return;
    this.current = index;
    this.refresh();
  }

  /** Draws a page again; without one, all. */
  outdate(index?: number): void {
    for (const [at, { picture }] of this.rows) if (at === (index ?? at)) picture.outdate();
  }

  /** Brings the current page into sight. */
  refresh(): void {
    const { element, rowHeight } = this;
    const top = this.current * rowHeight;
    element.scrollTop = clamp(element.scrollTop, top + rowHeight - element.clientHeight, top);
    this.update();
  }

  private get pictureHeight(): number {
    const [first] = this.sizes;
    return first ? clamp(Math.round((WIDTH * first.height) / first.width), 64, MOST_HEIGHT) : MOST_HEIGHT;
  }

  private get rowHeight(): number {
    return this.pictureHeight + ROW_EXTRA;
  }

  private update(): void {
    const { scrollTop, clientHeight } = this.element;
    const first = Math.floor(scrollTop / this.rowHeight);
    const end =
      clientHeight === 0 ? 0 : Math.min(this.sizes.length, Math.ceil((scrollTop + clientHeight) / this.rowHeight) + 1);
    for (const [index, { element, picture }] of this.rows) {
      if (index >= first && index < end) continue;
      picture.clear();
      element.remove();
      this.rows.delete(index);
    }
    for (let index = first; index < end; index++) this.showRow(index);
    if (this.rows.has(this.current)) this.element.setAttribute('aria-activedescendant', `thumbnail-${this.current}`);
    else this.element.removeAttribute('aria-activedescendant');
  }

  private showRow(index: number): void {
    const { element, picture } = this.rows.get(index) ?? this.addRow(index);
    const size = this.sizes[index];
    const scale = Math.min(WIDTH / size.width, this.pictureHeight / size.height);
    Object.assign(element.style, { top: `${index * this.rowHeight}px`, height: `${this.rowHeight}px` });
    Object.assign(element, { ariaSelected: String(index === this.current), ariaSetSize: String(this.sizes.length) });
    Object.assign(picture.element.style, {
      width: `${Math.ceil(size.width * scale)}px`,
      height: `${Math.ceil(size.height * scale)}px`,
    });
    picture.show(size, scale * devicePixelRatio);
  }

  private addRow(index: number) {
    const { host } = this;
    const picture = new PagePicture(host.engine, {
      order: () => host.orderFor(index),
      urgency: () => Urgency.Thumbnail,
    });
    const number = String(index + 1);
    const properties = { id: `thumbnail-${index}`, className: 'thumbnail', role: 'option', ariaPosInSet: number };
    const element = h(
      'div',
      { ...properties, onclick: () => host.goToPage(index) },
      picture.element,
      h('span', {}, number),
    );
    this.rail.append(element);
    this.rows.set(index, { element, picture });
    return { element, picture };
  }
}
