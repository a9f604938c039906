import { Rect } from '@platen/raster';
import { type Engine, type PageOrder, Urgency } from '../engine/engine';
import { messageOf } from '../messages';
import { h } from '../widgets/dom';
import type { Link } from '../worker/links';
import type { Size } from './page-layout';
import { PagePicture } from './page-picture';
import { fillTextLayer } from './text-layer';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** What a page needs from the viewer around it. */
export interface PageHost {
  readonly engine: Engine;
  orderFor(pageIndex: number): PageOrder;
  linkElement(view: PageView, link: Link): HTMLElement;
  track<T>(work: Promise<T>): Promise<T>;
}

/** A change to how one page is drawn, for as long as a person drags, types or steps through it. */
export interface Preview {
  readonly preview?: () => void;
  readonly untilStep?: number;
}

/** From the bottom up. */
const LAYERS = ['guides', 'matches', 'text', 'links', 'fields', 'selection', 'gesture', 'editor', 'inspected'] as const;
export type LayerName = (typeof LAYERS)[number];

/** One page that is in or near the window: its picture, and the layers over it. */
export class PageView {
  readonly element: HTMLElement;
  size: Size = { width: 0, height: 0 };
  private readonly picture: PagePicture;
  private readonly layers = new Map<LayerName, HTMLElement>();
  private readonly previews = new Map<string, Preview>();
  private isInSight = false;
  private isRemoved = false;
  private description: 'outdated' | 'requested' | 'current' = 'outdated';

  constructor(
    private readonly host: PageHost,
    readonly index: number,
  ) {
    const source = {
      order: () => Object.assign(host.orderFor(index), ...this.previews.values()),
      urgency: () => (this.isInSight ? Urgency.InSight : Urgency.Nearby),
    };
    this.picture = new PagePicture(host.engine, source, (message) => this.showProblem(message));
    this.element = h('div', { className: 'page', role: 'group', ariaLabel: `Page ${index + 1}` }, this.picture.element);
    this.element.dataset.page = String(index + 1);
    for (const name of LAYERS) this.layers.set(name, this.element.appendChild(h('div', `layer ${name}`)));
  }

  layer(name: LayerName): HTMLElement {
    return this.layers.get(name) as HTMLElement;
  }

  /** Where on the page, in points, a point of the window is. */
  pointOf({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    return { x: ((clientX - left) / width) * this.size.width, y: ((clientY - top) / height) * this.size.height };
  }

  /** `scale` is in device pixels to the point, and `sight` the part that can be seen. */
  show(scale: number, sight: Rect): void {
    this.isInSight = !Rect.isEmpty(sight);
    this.picture.show(this.size, scale, sight);
    if (this.description === 'outdated') void this.describe();
  }

  /** `owner` names whoever asks, so that none ends another's preview. */
  setPreview(owner: string, preview: Preview): void {
    this.previews.set(owner, preview);
    this.picture.outdate();
  }

  endPreview(owner: string): void {
    if (this.previews.delete(owner)) this.picture.outdate();
  }

  outdate(): void {
    this.element.querySelector('.page-problem')?.remove();
    this.picture.outdate();
    if (this.description !== 'requested') void this.describe();
  }

  /** Frees its pixels, and keeps the rest. */
  hide(): void {
    this.picture.clear();
  }

  remove(): void {
    this.isRemoved = true;
    this.picture.clear();
    this.element.remove();
  }

  private async describe(): Promise<void> {
    this.description = 'requested';
    try {
      const described = await this.host.engine.run({
        job: 'describe',
        urgency: () => (this.isRemoved ? undefined : this.isInSight ? Urgency.Text : Urgency.Nearby + 0.9),
        order: () => {
          this.description = 'current';
          return { ...this.host.orderFor(this.index), input: null };
        },
      });
      if (!described || this.isRemoved) return;
      void this.host.track(fillTextLayer(this.layer('text'), described.lines));
      this.layer('links').replaceChildren(...described.links.map((link) => this.host.linkElement(this, link)));
    } catch (error) {
      this.showProblem(messageOf(error));
    }
  }

  private showProblem(message: string): void {
    if (this.element.querySelector('.page-problem')) return;
    this.element.append(h('p', 'page-problem', `This page cannot be shown. ${message}.`));
  }
}
