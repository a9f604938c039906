import { type PdfDocument, PdfError } from '@platen/pdf-parser';
import { BlankFile } from '../changes/blank-file';
import { ChangeSet } from '../changes/change-set';
import { writeLinearized } from '../linearize/linearized-save';
import { MemoryOutput, type Output, type Sink, SinkOutput } from '../output/output';
import { writeFileAtomically } from '../output/write-file';
import { writeFull } from './full-save';
import { writeIncrement } from './incremental-save';
import type { SaveOptions } from './options';

function write(document: PdfDocument, output: Output, options: SaveOptions): void {
  const changes = document instanceof ChangeSet ? document : new ChangeSet(document.file);
  const { mode = 'full' } = options;
  // A new document has no file to append to, so its first revision is all of it.
  if (mode === 'full' || (mode === 'incremental' && changes.file instanceof BlankFile))
    writeFull(changes, output, options);
  else if (mode === 'incremental') writeIncrement(changes, output, options);
  else if (mode === 'linearized') writeLinearized(changes, output, options);
  else throw new PdfError('argument', `There is no mode "${mode}"; there are full, incremental and linearized`);
}

/**
 * The document as a file. Saving leaves the document as it was.
 * @example saveToBytes(changes, { mode: 'incremental' })
 * @throws PdfError
 */
export function saveToBytes(document: PdfDocument, options: SaveOptions = {}): Uint8Array {
  const output = new MemoryOutput();
  write(document, output, options);
  return output.toBytes();
}

/** Like `saveToBytes`, without holding the file in memory. What the sink throws is passed on. */
export function saveToSink(document: PdfDocument, sink: Sink, options: SaveOptions = {}): void {
  const output = new SinkOutput(sink);
  write(document, output, options);
  output.flush();
}

/** Like `saveToSink`, replacing the file at `path` all at once. That may be the file that the document has open. */
export function saveToFile(document: PdfDocument, path: string, options: SaveOptions = {}): void {
  writeFileAtomically(path, (sink) => saveToSink(document, sink, options));
}
