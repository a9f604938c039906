// What the editing features need to know about objects.
import { type EditablePage, editing, type FontSpec, Mode, type PageObject, parseFont, TypeId } from '@platen/objects';
import type { Point } from '../pages/page-view';
import type { Stage } from '../stage/stage';
import { cssColor } from '../units';
import { scaled } from '../widgets/dom';

const FIELD_TYPES: readonly number[] = [TypeId.Field, TypeId.CheckBox, TypeId.Selection];
const MOST_CELLS_ON_A_PAGE = 3000;

/** Whether the mode is one in which objects are picked and drawn. */
export function isPicking({ document, control }: Stage): boolean {
  return !control.ReadOnly && (document.mode === Mode.Design || document.mode === Mode.Annotate);
}

export const isField = (object: PageObject): boolean => FIELD_TYPES.includes(object.typeId);

/** The table of a cell; any other object is itself. */
export const wholeOf = (object: PageObject): PageObject => object.parent ?? object;

export const mayDesign = ({ link }: Stage, object: PageObject): boolean => link.mayChange(link.wrap(object), 'design');
export const mayType = ({ link }: Stage, object: PageObject): boolean => link.mayChange(link.wrap(object), 'input');

/** An attribute, or `otherwise` for an object that has none of that name. */
export function valueOr<T>(object: PageObject, key: string, otherwise: T): T {
  return object.has(key) ? (object.get(key) as T) : otherwise;
}

/** A cell calls its font Font, and every other object TextFont. */
export const fontKeyOf = (object: PageObject): string | undefined =>
  ['textFont', 'font'].find((key) => object.has(key));

export function fontOf(object: PageObject): FontSpec {
  return parseFont(
    valueOr(object, fontKeyOf(object) ?? 'font', ''),
    parseFont(object.document.properties.values.defaultFont),
  );
}

/** A list of CSS font families that ends in one with the same widths as the font, where it is a standard one. */
export function cssFamily(name: string): string {
  const isMono = /cour|cousine|mono/i.test(name);
  const isSerif = /times|tinos|roman|(?<!sans.?)serif|georgia|garamond|nimbusrom|^cm[rbt]/i.test(name);
  const standard = isMono ? '"Courier New", monospace' : isSerif ? '"Times New Roman", serif' : 'Arial, sans-serif';
  return `${CSS.escape(name)}, ${standard}`;
}

/** Makes what is typed in an element look like the object's text. */
export function styleLike({ style }: HTMLElement, object: PageObject): void {
  const { name, size, weight, italic, underline } = fontOf(object);
  style.fontFamily = cssFamily(name);
  style.fontSize = scaled(size);
  style.fontWeight = String(weight);
  style.fontStyle = italic ? 'italic' : '';
  style.textDecoration = underline ? 'underline' : '';
  style.color = cssColor(valueOr(object, 'textColor', 0));
  style.textAlign = ['start', 'center', 'right', 'justify'][valueOr(object, 'horzAlign', 1) - 1];
}

/** The tables that begin or continue on a page, each with the sheet of it that is there. */
function tablesOn(page: EditablePage): { object: PageObject; sheet: number }[] {
  const all = [...page.document.spans.on(page.index), ...page.ownObjects.map((object) => ({ object, sheet: 0 }))];
  return all.filter(({ object }) => object.typeId === TypeId.Table);
}

export function cellAt(page: EditablePage, { x, y }: Point): PageObject | undefined {
  const hit = tablesOn(page).length > 0 ? page.objectAt(x, y) : undefined;
  return hit?.typeId === TypeId.Cell ? hit : undefined;
}

/** The cells on a page. A table may have a million rows, so the first that is here is found by bisection. */
export function cellsOn(page: EditablePage): PageObject[] {
  const cells: PageObject[] = [];
  for (const { object: table } of tablesOn(page)) {
    const pageOf = (row: number) => table.child('cells', [row, 1])?.page?.index ?? Infinity;
    let [first, end] = [1, valueOr(table, 'rows', 0) + 1];
    while (first < end) {
      const middle = (first + end) >> 1;
      if (pageOf(middle) < page.index) first = middle + 1;
      else end = middle;
    }
    const columns = Array.from({ length: valueOr(table, 'columns', 0) }, (_, index) => index + 1);
    for (let row = first; pageOf(row) === page.index && cells.length < MOST_CELLS_ON_A_PAGE; row++) {
      cells.push(...columns.flatMap((column) => table.child('cells', [row, column]) ?? []));
    }
  }
  return cells;
}

/** The cell after or before one, row by row. Those that a merged cell covers are passed over. */
export function cellBeside(cell: PageObject, step: 1 | -1): PageObject | undefined {
  const table = wholeOf(cell);
  const columns = valueOr(table, 'columns', 1);
  const [row, column] = /(\d+),(\d+)\]$/.exec(cell.name)?.slice(1).map(Number) ?? [];
  for (let at = (row - 1) * columns + column - 1 + step; at >= 0; at += step) {
    const other = table.child('cells', [Math.floor(at / columns) + 1, (at % columns) + 1]);
    if (!other?.page || cellAt(other.page, { x: other.bounds.x0 + 0.5, y: other.bounds.y0 + 0.5 }) === other)
      return other;
  }
  return undefined;
}

/** The objects of a page that a person can pick in this mode, in paint order. */
export function pickableOn(stage: Stage, page: EditablePage): PageObject[] {
  if (stage.document.mode !== Mode.Design) return page.annotations.filter((object) => !isField(object));
  if (stage.picksParagraphs) editing().readAsParagraphs(page);
  return page.objects;
}
