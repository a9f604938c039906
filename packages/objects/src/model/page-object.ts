import { Rect } from '@platen/raster';
import type { AttributeValue } from '../attributes/attribute';
import { ModelError } from '../model-error';
import type { EditablePage } from '../pages/editable-page';
import { ModelObject } from './model-object';
import type { ObjectRecord } from './object-record';

/** The keys of an object's edges, clockwise. */
export const EDGES = ['left', 'top', 'right', 'bottom'] as const;

/** An object's edges on the displayed page, in points. They may be inside out: a line runs from one corner to the other. */
export type Edges = Readonly<Record<(typeof EDGES)[number], number>>;

/** How far turning a page, or saving, may move an edge: a fifth of a twip. */
const ROUNDING = 0.01;

/** The box between edges, the right way out. */
export const boxOf = ({ left, top, right, bottom }: Edges): Rect => Rect.fromCorners(left, top, right, bottom);

/** Whether (x, y) is in `box` or on its edge. */
export function boxHolds(box: Rect, x: number, y: number): boolean {
  return x >= box.x0 - ROUNDING && x <= box.x1 + ROUNDING && y >= box.y0 - ROUNDING && y <= box.y1 + ROUNDING;
}

/**
 * An object on a page. Those that the model makes are `DesignObject`s. An `ObjectProvider` extends this class for
 * objects that live in the PDF itself; its table must hold the `COMMON` attributes.
 */
export abstract class PageObject extends ModelObject {
  /** Undefined once it has been deleted. */
  abstract get page(): EditablePage | undefined;

  /** What a copy of it is made from. */
  abstract toRecord(): ObjectRecord;
  /** Takes it off its page. A transaction is running. */
  protected abstract detach(): void;

  /** Moves it in the paint order. A transaction is running. */
  protected abstract reorder(to: 'front' | 'back'): void;

  override get exists(): boolean {
    return this.page !== undefined;
  }

  /** The object that it is a part of, as a cell is of a table. */
  get parent(): PageObject | undefined {
    return undefined;
  }

  /** Whether it is saved as an annotation or a field, and so painted above all page content. */
  get isAnnotation(): boolean {
    return this.read('annotation') === true;
  }

  get isLocked(): boolean {
    return this.read('locked') === true || this.parent?.isLocked === true;
  }

  /** Whether `toRecord` gives something that can be put on another page. */
  get canBeCopied(): boolean {
    return !this.parent;
  }

  get edges(): Edges {
    const [left, top, right, bottom] = EDGES.map((edge) => this.read(edge) as number);
    return { left, top, right, bottom };
  }

  /** Its box on the displayed page. */
  get bounds(): Rect {
    return boxOf(this.edges);
  }

  /** Sets all four edges as one step. */
  setEdges(edges: Edges): void {
    this.setAll(edges);
  }

  moveBy(dx: number, dy: number): void {
    const { left, top, right, bottom } = this.edges;
    this.setEdges({ left: left + dx, top: top + dy, right: right + dx, bottom: bottom + dy });
  }

  /** The object, or the part of it, at a point of the displayed page. */
  hitTest(x: number, y: number): PageObject | undefined {
    return boxHolds(this.bounds, x, y) ? this : undefined;
  }

  /** The part that a reference such as `Cells[2,3]` names, if it has such parts. */
  child(_name: string, _indices: readonly number[]): PageObject | undefined {
    return undefined;
  }

  /** Deletes it, as one step. @throws ModelError `denied` if it is locked */
  remove(): void {
    this.checkUnlocked();
    this.document.edit(this.rightToChange(), () => this.detach());
  }

  /** Paints it last or first on its page, as one step. */
  arrange(to: 'front' | 'back'): void {
    this.checkUnlocked();
    this.document.edit(this.rightToChange(), () => this.reorder(to));
  }

  protected override change(key: string, value: AttributeValue): void {
    if (key !== 'locked') this.checkUnlocked();
    super.change(key, value);
  }

  /** @internal */
  protected checkUnlocked(): void {
    this.checkExists();
    if (this.isLocked)
      throw new ModelError('denied', `${this.name} is locked: set its Locked attribute to false first`);
  }
}
