// Files as editable documents. Commands that only read pages never load this.
import { EMBEDDED_TYPES } from '@platen/convert/embedded';
import { composeDocument, EditableDocument, Environment, SaveOption } from '@platen/objects';
import type { ByteSource, OpenOptions } from '@platen/pdf-parser';
import { saveToBytes } from '@platen/pdf-writer';

/** Opens a file with every type of object that the control knows, charts and embedded documents among them. */
export function openModel(source: ByteSource, { password }: OpenOptions): EditableDocument {
  const environment = new Environment();
  environment.types.addSource((wanted) => EMBEDDED_TYPES.find(({ id, name }) => id === wanted || name === wanted));
  return EditableDocument.open(source, { password: password as string | undefined, environment });
}

/** A copy of a file in which its design is page content too. */
export function withDesignDrawn(source: ByteSource, options: OpenOptions): Uint8Array {
  const design = openModel(source, options);
  const bytes = saveToBytes(composeDocument(design, SaveOption.All));
  design.close();
  return bytes;
}
