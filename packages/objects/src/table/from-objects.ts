import { DesignObject } from '../model/design-object';
import type { PageObject } from '../model/page-object';
import { TypeId } from '../model/type-id';
import { isDataObject, isFormula } from '../report/shown-text';
import type { Table } from './attributes';
import { cellAt } from './cell';

/** A stretch of one axis. */
type Span = readonly [start: number, end: number];

/** The attributes that a cell takes over, each with its name in the object. */
const CARRIED = {
  font: 'textFont',
  textColor: 'textColor',
  backColor: 'backColor',
  horzAlign: 'horzAlign',
  vertAlign: 'vertAlign',
  dataType: 'dataType',
  format: 'format',
  hyperlink: 'hyperlink',
};

/** Whether two spans share more than half of the shorter. */
function areAligned(a: Span, b: Span): boolean {
  return Math.min(a[1], b[1]) - Math.max(a[0], b[0]) >= Math.min(a[1] - a[0], b[1] - b[0]) / 2;
}

/**
 * Sorts spans into lanes: where the lanes begin and the last ends, and the lane of each span. The shortest come first,
 * so that a heading over several columns joins the first of them, and does not make them one.
 */
function lanesOf(spans: readonly Span[]): { edges: number[]; indices: number[] } {
  const lanes: Span[] = [];
  for (const span of spans.toSorted((a, b) => a[1] - a[0] - (b[1] - b[0]))) {
    const aligned = lanes.filter((lane) => areAligned(lane, span));
    if (aligned.length === 0) lanes.push(span);
    if (aligned.length !== 1) continue;
    const [lane] = aligned;
    lanes[lanes.indexOf(lane)] = [Math.min(lane[0], span[0]), Math.max(lane[1], span[1])];
  }
  lanes.sort((a, b) => a[0] - b[0]);
  const end = spans.reduce((most, span) => Math.max(most, span[1]), -Infinity);
  const indices = spans.map((span) =>
    Math.max(
      0,
      lanes.findIndex((lane) => areAligned(lane, span)),
    ),
  );
  return { edges: [...lanes.map(([start]) => start), end], indices };
}

/** Whether a table can be made of it. */
export function canBecomeCell(object: PageObject): boolean {
  return !object.parent && object.has('text') && !object.isLocked;
}

/** Replaces objects that have text, all on one page, by a table with a row and a column wherever they line up. */
export function tableFromObjects(objects: readonly PageObject[]): Table {
  const [{ document, page }] = objects;
  const rows = lanesOf(objects.map(({ bounds }) => [bounds.y0, bounds.y1]));
  const columns = lanesOf(objects.map(({ bounds }) => [bounds.x0, bounds.x1]));
  const [rowCount, columnCount] = [rows.edges.length - 1, columns.edges.length - 1];
  return document.edit('modify', () => {
    const table = document.objects.create(TypeId.Table, page?.index ?? 0) as Table;
    table.setAll({ rows: rowCount, columns: columnCount, left: columns.edges[0], top: rows.edges[0] });
    table.setAll({ right: columns.edges[columnCount], bottom: rows.edges[rowCount] });
    const gaps = (edges: number[]) => edges.slice(1).map((edge, at) => edge - edges[at]);
    table.store('columnShares', gaps(columns.edges));
    for (const [row, height] of gaps(rows.edges).entries()) cellAt(table, row, 0).set('height', height);
    for (const [at, object] of objects.entries()) {
      const cell = cellAt(table, rows.indices[at], columns.indices[at]);
      for (const [key, name] of Object.entries(CARRIED)) if (object.has(name)) cell.set(key, object.get(name));
      const wasFormula = object instanceof DesignObject && isDataObject(object) && isFormula(object);
      cell.set('text', [cell.values.text, object.get('text')].filter(Boolean).join(' '));
      if (!wasFormula && isFormula(cell)) cell.store('isLiteral', true);
    }
    for (const object of objects) object.remove();
    return table;
  });
}
