import type { PdfDocument } from '../../pdf-document';
import { settledNumbers } from '../graph';
import { checkLinearization } from './linearization';
import { checkObject } from './objects';
import { checkXref } from './xref';

/**
 * Holds a file to the syntax and structure of ISO 32000 more strictly than reading does: its xref, every object and
 * stream, and its linearization hints. What is wrong is added to the document's warnings. It needs no page tree.
 */
export function checkStructure(document: PdfDocument): void {
  checkXref(document.file);
  for (const objectNumber of settledNumbers(document)) checkObject(document, objectNumber);
  checkLinearization(document);
}
