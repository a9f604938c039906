// Results where no compiling is asked for: in a file without design data, and for objects that go to another document.
import type { EditableDocument } from '../document/editable-document';
import { Mode } from '../document/mode';
import type { DesignObject } from '../model/design-object';
import { calculationOf, resultKeyOf } from './calculation';
import { RecordFeed } from './record-feed';
import { type DataObject, dataObjectsIn, isFormula, needsCompiling } from './shown-text';
import { type Data, orWarn, withData } from './with-data';

/** What some objects and their parts come to, without using up a record. If that fails, nothing and a warning. */
function resultsOf(document: EditableDocument, objects: readonly DesignObject[]): [DataObject, string][] {
  const wanted = dataObjectsIn(objects).filter(needsCompiling);
  if (wanted.length === 0) return [];
  const compute = (data: Data) => {
    const calculation = calculationOf(data, document);
    const frame = calculation.frame(document.service(RecordFeed).current);
    return wanted.map((object): [DataObject, string] => [object, calculation.text(object, frame)]);
  };
  return orWarn(document, () => withData(compute)) ?? [];
}

/**
 * A file without design data shows results, where Design shows formulas. This puts each result in its formula's place,
 * so call it only in an edit that is taken back, or that removes the objects.
 */
export function showResults(document: EditableDocument, objects: readonly DesignObject[]): void {
  if (document.mode !== Mode.Design) return;
  for (const [object, result] of resultsOf(document, objects)) {
    // A button shows its result in every mode.
    object.store(resultKeyOf(object) === 'value' ? 'text' : resultKeyOf(object), result);
  }
}

/** Gives objects that have never been compiled their Values. An edit must be running. */
export function computeResults(document: EditableDocument, objects: readonly DesignObject[]): void {
  for (const [object, result] of resultsOf(document, objects)) object.store(resultKeyOf(object), result);
}

/** Whether a formula names anything but the document's objects, which is then a column of its data source. */
function readsData({ document, values }: DataObject): boolean {
  const names = withData((data) => data.namesInFormula(values.text));
  return names.some((name) => !document.objects.find(name));
}

/** Makes what compiling fetched from the data source the objects' own Text. An edit must be running. */
export function keepFetchedValues(document: EditableDocument): void {
  for (const object of dataObjectsIn(document.objects.allOwn()).filter(isFormula).filter(readsData)) {
    const result = object.values[resultKeyOf(object)];
    // Text that came from data is never evaluated, so what looks like a formula is quoted.
    object.store('text', result.startsWith('=') ? `="${result.replaceAll('"', '""')}"` : result);
  }
}
