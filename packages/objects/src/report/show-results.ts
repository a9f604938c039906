import type { EditableDocument } from '../document/editable-document';
import { Mode } from '../document/mode';
import type { DesignObject } from '../model/design-object';
import { ModelError } from '../model-error';
import { calculationOf, dataObjectsIn, resultKeyOf } from './calculation';
import { RecordFeed } from './record-feed';
import { needsCompiling } from './shown-text';
import { withData } from './with-data';

/**
 * A file without design data shows results, where Design shows formulas. This puts each result in its formula's place,
 * without using up a record, so call it only in an edit that is taken back. What cannot be computed is a warning.
 */
export function showResults(document: EditableDocument, objects: readonly DesignObject[]): void {
  const wanted = document.mode === Mode.Design ? dataObjectsIn(objects).filter(needsCompiling) : [];
  if (wanted.length === 0) return;
  try {
    const results = withData((data) => {
      const calculation = calculationOf(data, document);
      const frame = calculation.frame(document.service(RecordFeed).current);
      return wanted.map((object) => calculation.text(object, frame));
    });
    // A button shows its result in every mode.
    for (const [at, object] of wanted.entries())
      object.store(resultKeyOf(object) === 'value' ? 'text' : resultKeyOf(object), results[at]);
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    document.warn('formula', `Formulas are saved as they are written, without their results: ${error.message}`);
  }
}
