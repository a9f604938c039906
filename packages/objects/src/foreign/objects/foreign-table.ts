import type { CellPlace } from '@platen/content/structure';
import type { AttributeValue } from '../../attributes/attribute';
import { TRANSPARENT } from '../../attributes/color';
import type { DesignObject } from '../../model/design-object';
import { boxHolds, boxOf, type Edges, type PageObject } from '../../model/page-object';
import { TypeId } from '../../model/type-id';
import { ModelError } from '../../model-error';
import type { EditablePage } from '../../pages/editable-page';
import { fitting, mapEdges } from '../geometry';
import type { GraphicItem, Item, TableItem, TextItem, Values } from '../items';
import type { PathMark } from '../lift/marks';
import { pathValuesOf } from '../lift/shapes';
import { isTextAttribute } from '../text/text-attributes';
import { atEdges } from '../text/text-item';
import { ForeignObject } from './foreign-object';
import { ForeignText } from './foreign-text';

/** What a cell can take in its own place, besides the attributes of its text. */
const IN_PLACE = new Set(['backColor', 'borderColor', 'borderWidth', 'editable', 'locked', 'hyperlink']);
/** What the table, not each cell, gives to a design table. */
const OF_GRID: Values = { width: 0, height: 0, rowSpan: 0, columnSpan: 0 };
/** A rule that is drawn as a box is thinner than this, in points. */
const THICKEST_RULE = 3;

const gapsOf = (edges: readonly number[]) => edges.slice(1).map((edge, index) => edge - edges[index]);

/** A table that regrouping has found. A change of its grid turns it into a design table. */
export class ForeignTable extends ForeignObject<TableItem> {
  override child(name: string, [row, column]: readonly number[]): PageObject | undefined {
    if (this.successor) return this.successor.child(name, column === undefined ? [row] : [row, column]);
    const holds = (start: number, span: number, number: number) => number > start && number <= start + span;
    const cell = this.item.cells.find(
      (each) => holds(each.row, each.rowSpan, row) && holds(each.column, each.columnSpan, column),
    );
    return name === 'cells' && cell ? this.cellOf(cell.id) : undefined;
  }

  override hitTest(x: number, y: number): PageObject | undefined {
    if (!boxHolds(this.bounds, x, y)) return undefined;
    return this.cells.find((cell) => boxHolds(cell.bounds, x, y)) ?? this;
  }

  /** Row by row. */
  get cells(): ForeignCell[] {
    return this.item.cells.map(({ id }) => this.cellOf(id));
  }

  /** @internal */
  placeOf(id: number): CellPlace {
    return this.item.cells.find((cell) => cell.id === id) as CellPlace;
  }

  /** @internal Where its columns and rows are parted, in the frame. */
  get grid(): { xs: number[]; ys: number[] } {
    const { columnEdges, rowEdges, home, edges } = this.item;
    const matrix = fitting(home, edges);
    return { xs: columnEdges.map((x) => matrix.apply(x, 0).x), ys: rowEdges.map((y) => matrix.apply(0, y).y) };
  }

  protected readOwn(key: string): AttributeValue | undefined {
    const { rowEdges, columnEdges } = this.item;
    if (key === 'rows' || key === 'columns') return (key === 'rows' ? rowEdges : columnEdges).length - 1;
    if (key !== 'borderWidth' && key !== 'borderColor') return undefined;
    const [pen] = this.rules.flatMap((rule) => penOf(rule) ?? []);
    return key === 'borderWidth' ? pen?.width : pen?.color;
  }

  protected writeOwn(key: string, value: AttributeValue): void {
    if (value !== this.read(key)) this.handOver().set(key, value);
  }

  /** Its members are placed from where they were when it was found, so edges that are set one by one leave no trace. */
  protected placeAt(edges: Edges): void {
    const { item, content } = this;
    const matrix = fitting(item.home, edges);
    const moved = [...item.places].map(([id, place]): [number, Item] => {
      const member = content.item(id) as TextItem | GraphicItem;
      const target = mapEdges(place, matrix, member.typeId === TypeId.Line);
      return [id, member.kind === 'text' ? atEdges(member, target) : { ...member, edges: target }];
    });
    this.changeAll([...moved, [this.address.id, { ...item, edges }]]);
  }

  protected override members(): readonly number[] {
    return [...this.item.places.keys()];
  }

  protected override recreate(): DesignObject {
    const table = super.recreate();
    const { xs, ys } = this.grid;
    const cellAt = (row: number, column: number) => table.child('cells', [row + 1, column + 1]) as DesignObject;
    gapsOf(xs).forEach((width, column) => void cellAt(0, column).set('width', width));
    gapsOf(ys).forEach((height, row) => void cellAt(row, 0).set('height', height));
    const shades = this.rules.filter((rule) => !penOf(rule)).reverse();
    for (const { id, row, column, rowSpan, columnSpan } of this.item.cells) {
      const target = cellAt(row, column).setAll({ rowSpan, columnSpan });
      const [x, y] = [(xs[column] + xs[column + 1]) / 2, (ys[row] + ys[row + 1]) / 2];
      const shade = shades.find(({ edges }) => boxHolds(boxOf(edges), x, y));
      this.cellOf(id).copyTo(target);
      if (shade && target.read('backColor') === TRANSPARENT) target.set('backColor', valuesOf(shade).backColor);
    }
    return table;
  }

  private get rules(): GraphicItem[] {
    return this.members().flatMap((id) => {
      const item = this.content.item(id);
      return item.kind === 'graphic' ? item : [];
    });
  }

  private cellOf(id: number): ForeignCell {
    return this.provider.objectAt({ content: this.content, id }) as ForeignCell;
  }
}

const valuesOf = ({ mark }: GraphicItem) => pathValuesOf(mark as PathMark);

/** How a member draws a line; undefined for one that shades cells. */
function penOf(rule: GraphicItem): { width: number; color: number } | undefined {
  const { strokeColor, strokeWidth, backColor } = valuesOf(rule);
  if (strokeColor !== TRANSPARENT) return { width: Math.max(0.1, Number(strokeWidth)), color: Number(strokeColor) };
  const { x0, y0, x1, y1 } = boxOf(rule.home);
  const width = Math.min(x1 - x0, y1 - y0);
  return width < THICKEST_RULE ? { width, color: Number(backColor) } : undefined;
}

/** A cell of a `ForeignTable`. */
export class ForeignCell extends ForeignText {
  override get parent(): ForeignTable {
    return this.provider.objectAt({ content: this.content, id: this.item.table ?? -1 }) as ForeignTable;
  }

  override get name(): string {
    return `${this.parent.name}.Cells[${this.indices}]`;
  }

  override get successor(): PageObject | undefined {
    return this.parent.successor?.child('cells', this.indices);
  }

  override get page(): EditablePage | undefined {
    return this.successor?.page ?? super.page;
  }

  override handOver(): PageObject {
    return this.parent.handOver().child('cells', this.indices) as PageObject;
  }

  /** @internal Text that a page shows is never a formula. */
  copyTo(cell: DesignObject): void {
    this.copyAttributes(cell, { ...OF_GRID, value: '' });
    if (String(this.read('text')).startsWith('='))
      (cell as DesignObject<{ isLiteral: boolean }>).store('isLiteral', true);
  }

  protected override readOwn(key: string): AttributeValue | undefined {
    if (key === 'value') return super.readOwn('text');
    if (key !== 'xPos' && !(key in OF_GRID)) return super.readOwn(key);
    const { xs, ys } = this.parent.grid;
    const { row, column, rowSpan, columnSpan } = this.parent.placeOf(this.address.id);
    const values: Values = {
      xPos: xs[column] - xs[0],
      width: gapsOf(xs)[column],
      height: gapsOf(ys)[row],
      rowSpan,
      columnSpan,
    };
    return values[key];
  }

  protected override write(key: string, value: AttributeValue): void {
    const isFormula = key === 'text' && String(value).startsWith('=');
    if (this.successor || IN_PLACE.has(key) || (isTextAttribute(key) && !isFormula)) super.write(key, value);
    else if (value !== this.read(key)) this.handOver().set(key, value);
  }

  protected override detach(): never {
    throw new ModelError('argument', `${this.name} is a part of ${this.parent.name}, so you cannot delete it alone`);
  }

  protected override reorder(): never {
    throw new ModelError('argument', `${this.name} is a part of ${this.parent.name}, so you cannot rearrange it alone`);
  }

  private get indices(): number[] {
    const { row, column } = this.parent.placeOf(this.address.id);
    return [row + 1, column + 1];
  }
}
