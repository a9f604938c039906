import { Rect } from '@platen/raster';
import { type Engine, type PageOrder, Urgency } from '../engine/engine';
import { messageOf } from '../messages';
import { h } from '../widgets/dom';
import type { DrawInput } from '../worker/jobs';
import { pixelsFor, type Size } from './page-layout';

/** What a picture shows, and how soon it is needed. */
export interface PictureSource {
  order(): PageOrder & Pick<DrawInput, 'untilStep'>;
  urgency(): number;
}

/** A canvas for the whole page or for one tile of it. */
interface Slot {
  readonly canvas: HTMLCanvasElement;
  readonly isTile: boolean;
  input: DrawInput;
  isWanted: boolean;
  isCurrent: boolean;
  isRequested: boolean;
}

/** A page with more pixels is drawn in tiles, over a coarse picture of the whole. */
const MOST_PIXELS = 6e6;
const COARSE_PIXELS = 1.5e6;
const LONGEST_SIDE = 8192;
const TILE = 1024;
/** Tiles this near to the window are drawn ahead. */
const TILE_REACH = 192;

function release({ canvas }: Slot): void {
  // Letting go of its bitmap leaves a canvas with a blank one of its own size.
  Object.assign(canvas, { width: 0, height: 0 });
  canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(null);
  canvas.remove();
}

/** A page's pixels. What has been drawn stays, stretched if need be, until something better has arrived. */
export class PagePicture {
  readonly element = h('div', { className: 'picture', ariaHidden: 'true' });
  private readonly slots = new Map<string, Slot>();

  constructor(
    private readonly engine: Engine,
    private readonly source: PictureSource,
    private readonly onProblem?: (message: string) => void,
  ) {}

  /** `scale` is in device pixels to the point, and `sight` the part of the page that can be seen, in points. */
  show(size: Size, scale: number, sight = Rect.EMPTY): void {
    const pixelsAt = (at: number) => Rect.of(0, 0, pixelsFor(size.width, at), pixelsFor(size.height, at));
    const page = pixelsAt(scale);
    const isTiled = page.x1 * page.y1 > MOST_PIXELS || Math.max(page.x1, page.y1) > LONGEST_SIDE;
    const coarse = Math.min(
      Math.sqrt(COARSE_PIXELS / (size.width * size.height)),
      LONGEST_SIDE / Math.max(size.width, size.height),
    );
    for (const slot of this.slots.values()) slot.isWanted = false;
    this.want('whole', isTiled ? { scale: coarse, clip: pixelsAt(coarse) } : { scale, clip: page });
    if (isTiled && !Rect.isEmpty(sight)) this.wantTiles(page, scale, sight);
    this.sweep();
  }

  /** The page looks different now. */
  outdate(): void {
    for (const slot of this.slots.values()) {
      slot.isCurrent = false;
      void this.draw(slot);
    }
    this.sweep();
  }

  /** Frees its pixels. */
  clear(): void {
    for (const slot of this.slots.values()) {
      slot.isWanted = false;
      release(slot);
    }
    this.slots.clear();
  }

  private wantTiles(page: Rect, scale: number, { x0, y0, x1, y1 }: Rect): void {
    const near = Rect.intersect(page, Rect.expand(Rect.of(x0 * scale, y0 * scale, x1 * scale, y1 * scale), TILE_REACH));
    const percent = (part: number, whole: number) => `${(100 * part) / whole}%`;
    for (let y = near.y0 - (near.y0 % TILE); y < near.y1; y += TILE) {
      for (let x = near.x0 - (near.x0 % TILE); x < near.x1; x += TILE) {
        const clip = Rect.intersect(page, Rect.of(x, y, x + TILE, y + TILE));
        Object.assign(this.want(`${scale} ${x} ${y}`, { scale, clip }).canvas.style, {
          left: percent(x, page.x1),
          top: percent(y, page.y1),
          width: percent(Rect.width(clip), page.x1),
          height: percent(Rect.height(clip), page.y1),
        });
      }
    }
  }

  private want(key: string, input: DrawInput): Slot {
    const isTile = key !== 'whole';
    const slot = this.slots.get(key) ?? {
      canvas: h('canvas'),
      isTile,
      input,
      isWanted: true,
      isCurrent: false,
      isRequested: false,
    };
    this.slots.set(key, slot);
    slot.isCurrent &&= JSON.stringify(slot.input) === JSON.stringify(input);
    slot.input = input;
    slot.isWanted = true;
    void this.draw(slot);
    return slot;
  }

  private async draw(slot: Slot): Promise<void> {
    if (slot.isRequested || slot.isCurrent || !slot.isWanted) return;
    slot.isRequested = true;
    try {
      const bitmap = await this.engine.run({
        job: 'draw',
        urgency: () => (slot.isWanted ? this.urgencyOf(slot) : undefined),
        order: () => {
          slot.isCurrent = true;
          const order = this.source.order();
          return { ...order, input: { ...slot.input, untilStep: order.untilStep } };
        },
      });
      if (bitmap) this.paint(slot, bitmap);
    } catch (error) {
      slot.isCurrent = true;
      this.onProblem?.(messageOf(error));
    }
    slot.isRequested = false;
    void this.draw(slot);
    this.sweep();
  }

  /** A blank page gets its coarse picture first; after an edit, the tiles in sight come first. */
  private urgencyOf({ isTile, canvas }: Slot): number {
    const isHidden = !isTile && canvas.isConnected && this.slots.size > 1;
    return Math.max(this.source.urgency(), isHidden ? Urgency.Text : 0) + (isTile ? 0.5 : 0);
  }

  private paint(slot: Slot, bitmap: ImageBitmap): void {
    const { canvas } = slot;
    if (![...this.slots.values()].includes(slot)) {
      bitmap.close();
      return;
    }
    canvas.width = bitmap.width;
    canvas.height = bitmap.height;
    canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
    if (!canvas.isConnected) this.element[slot.isTile ? 'append' : 'prepend'](canvas);
  }

  /** Drops the tiles that are not wanted: those of another zoom once the new ones are there, the rest at once. */
  private sweep(): void {
    const wanted = [...this.slots.values()].filter((slot) => slot.isWanted);
    const isDrawing = wanted.some((slot) => slot.isRequested);
    const scale = wanted.at(-1)?.input.scale;
    this.element.classList.toggle('drawing', isDrawing);
    for (const [key, slot] of this.slots) {
      const standsIn = isDrawing && slot.isCurrent && slot.canvas.isConnected && slot.input.scale !== scale;
      if (slot.isWanted || standsIn) continue;
      release(slot);
      this.slots.delete(key);
    }
  }
}
