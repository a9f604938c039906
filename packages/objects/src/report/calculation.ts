// A document as a workbook for `@platen/data`.
import type { Calculation, CellAddress, Content, RecordSet } from '@platen/data';
import { limitError } from '@platen/pdf-parser';
import type { EditableDocument } from '../document/editable-document';
import { findReference, ROOT_OBJECT } from '../document/references';
import { DesignObject } from '../model/design-object';
import { PageObject } from '../model/page-object';
import { TypeId } from '../model/type-id';
import { RecordFeed } from './record-feed';
import { isDataObject, isFormula, needsCompiling } from './shown-text';
import { conventionsOf, type Data, withData } from './with-data';

const DATA_TYPES = ['unknown', 'text', 'number', 'date'] as const;

/** The attribute that keeps what compiling gives. A button's Value says whether it is on, so it has one of its own. */
export const resultKeyOf = (object: DesignObject) => ('result' in object.values ? 'result' : 'value') as 'value';

/** Only our own objects hold formulas: the text of another maker's field is data. */
function contentOf(object: PageObject): Content {
  if (object instanceof DesignObject && isDataObject(object)) {
    const { text, dataType = 0, format: mask } = object.values;
    const type = DATA_TYPES[dataType];
    if (isFormula(object)) return { formula: text, type, mask };
    if (object.typeId !== TypeId.CheckBox) return { value: text === '' ? null : text, type, mask };
  }
  if (object.typeId === TypeId.CheckBox) return { value: Boolean(object.get('value')) };
  return { value: object.has('text') ? String(object.get('text')) : null };
}

function cellsOf(data: Data, name: string, from: CellAddress, to: CellAddress, reader: PageObject): PageObject[] {
  const { objects, data: stored } = reader.document;
  const table = (name === '' && reader.parent) || objects.find(name || String(stored.get(ROOT_OBJECT) ?? ''));
  if (table?.typeId !== TypeId.Table) {
    throw new data.DataError(
      'source',
      name ? `there is no table "${name}"` : 'name the table, as in Table1.Cells[1,1]',
    );
  }
  const cellAt = (row: number, column: number) => {
    const cell = table.child('cells', [row, column]);
    if (cell) return cell;
    const size = `${table.get('rows')} rows and ${table.get('columns')} columns`;
    throw new data.DataError('source', `${table.name} has ${size}, and so no Cells[${row},${column}]`);
  };
  const [first, last] = [cellAt(...from), cellAt(...to)];
  if (first === last) return [first];
  const [rows, columns] = [0, 1].map((axis) =>
    Array.from({ length: Math.abs(to[axis] - from[axis]) + 1 }, (_, at) => Math.min(from[axis], to[axis]) + at),
  );
  const { limits } = reader.document.environment;
  if (rows.length * columns.length > limits.importRecords)
    throw limitError(limits, 'importRecords', 'The size of a range');
  return rows.flatMap((row) => columns.map((column) => cellAt(row, column)));
}

/** A source with several tables has only DataTableOrView open. One with a single table answers to any name. */
function recordsOf(data: Data, document: EditableDocument, name: string | undefined): RecordSet {
  const records = document.service(RecordFeed).records(data);
  const names = [records.table, document.properties.values.dataTableOrView].map((each) => each?.toLowerCase());
  if (name === undefined || !records.table || names.includes(name.toLowerCase())) return records;
  throw new data.DataError(
    'source',
    `"${name}" is not the table that DataTableOrView names, which is ${records.table}`,
  );
}

/** What computes a document's formulas, for as long as it does not change. */
export function calculationOf(data: Data, document: EditableDocument): Calculation<PageObject> {
  const workbook = {
    nameOf: (object: PageObject) => object.name,
    contentOf,
    find(name: string) {
      const object = findReference(document, name);
      return object instanceof PageObject ? object : undefined;
    },
    cells: cellsOf.bind(undefined, data),
    records: (table?: string) => recordsOf(data, document, table),
    isRepeated(object: PageObject) {
      const whole = object.parent ?? object;
      return whole instanceof DesignObject && whole.section?.name === 'Detail';
    },
  };
  return new data.Calculation(workbook, { ...conventionsOf(document), limits: document.environment.limits });
}

/** A type's `evaluate`: Text and Value as compiling would give them now, with the record that was fetched last. */
export function evaluateText(object: DesignObject, key: string): string | undefined {
  const isText = key === 'text' || (key === 'value' && object.typeId !== TypeId.CheckBox);
  if (!isText || !isDataObject(object) || !(key === 'text' ? isFormula(object) : needsCompiling(object)))
    return undefined;
  const { document } = object;
  return withData((data) => {
    const calculation = calculationOf(data, document);
    return calculation.text(object, calculation.frame(document.service(RecordFeed).current));
  });
}
