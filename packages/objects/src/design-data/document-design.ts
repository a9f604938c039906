import type { Dict } from '@platen/pdf-parser';
import { toLatin1 } from '@platen/pdf-parser';
import type { ChangeSet } from '@platen/pdf-writer';
import { choice } from '../attributes/attribute';
import { checkValue } from '../attributes/check-value';
import type { Output } from '../compose/output';
import type { EditableDocument } from '../document/editable-document';
import { MODE_CHOICES, Mode } from '../document/mode';
import { DesignReader, DesignWriter, designBytes, jsonObject, readOrWarn } from './encoding';
import { designEntryOf, pieceInfoEntries } from './piece-info';

/** What the catalog's design data says about how the file must be opened. */
export interface StoredDesign {
  readonly mode: Mode;
  /** Whether its pages were left blank for other viewers. */
  readonly isBlank: boolean;
  /** Whether objects continue over pages. */
  readonly hasSpans: boolean;
}

/** What cannot be read is not the same as anything. */
function isSameDesign(document: EditableDocument, design: Dict, { catalog }: ChangeSet): boolean {
  const textOf = (entry: Dict | undefined) => toLatin1(designBytes(document, entry));
  return readOrWarn(document, 'the document', catalog, () => textOf(designEntryOf(catalog))) === textOf(design);
}

/** Gives the output's catalog the document's design data, unless it has just that already. */
export function saveDocumentDesign(output: Output, isBlank: boolean): void {
  const { document, changes } = output;
  const { properties, pageNumbers, data } = document;
  const writer = new DesignWriter(output);
  const design = writer.finish({
    mode: document.mode,
    blank: isBlank || undefined,
    spans: !document.spans.isEmpty || undefined,
    values: writer.values(properties.attributes, properties.changedValues()),
    pageNumbers: writer.values(pageNumbers.attributes, pageNumbers.changedValues()),
    data: Object.fromEntries([...data].sort(([a], [b]) => (a < b ? -1 : 1))),
  });
  const isSame = !design.has('Files') && isSameDesign(document, design, changes);
  if (!isSame) changes.updateCatalog(pieceInfoEntries(changes.catalog.with({ Type: 'Catalog' }), design));
}

/** Reads the catalog's design data into the document. Gives undefined, and a warning, if it is damaged or later. */
export function loadDocumentDesign(document: EditableDocument, entry: Dict): StoredDesign | undefined {
  return readOrWarn(document, 'the document', document.changes.catalog, () => {
    const reader = new DesignReader(document, entry);
    const { json } = reader;
    const mode = checkValue('mode', choice(Mode.Run, '', MODE_CHOICES), json.mode) as Mode;
    const values = reader.values(document.properties.attributes, json.values);
    const pageNumbers = reader.values(document.pageNumbers.attributes, json.pageNumbers);
    const data = jsonObject(json.data);
    document.properties.store(values);
    document.pageNumbers.store(pageNumbers);
    for (const [key, value] of Object.entries(data)) document.data.set(key, value);
    return { mode, isBlank: json.blank === true, hasSpans: json.spans === true };
  });
}
