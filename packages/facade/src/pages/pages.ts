import { type EditableDocument, editing } from '@platen/objects';
import { choiceArgument, type FileInput, integerArgument } from '../arguments';
import { UNITS } from '../attributes/values';
import type { Control } from '../control';
import { invalidArgument, PDFCreactiveXError } from '../errors';
import { openingError, readDocument } from '../files/open';

const TURNS = { [-270]: 'right', [-180]: 'half', [-90]: 'left', 0: 'none', 90: 'right', 180: 'half', 270: 'left' };
const REPEAT = 1;
const ON_TOP = 2;

/** The index that a page gets if it goes after the page numbered `after`. */
const slotAfter = ({ document }: Control, after: unknown) =>
  Math.min(integerArgument('The index', after ?? document.pageCount, 0), document.pageCount);

const indexOf = (page: unknown) => integerArgument('The page', page) - 1;

export function addPage(control: Control, after: unknown): void {
  const { document, pageIndex } = control;
  control.goToPage(editing().addPage(document, slotAfter(control, after), document.page(pageIndex)).index);
}

export function duplicatePage(control: Control, after: unknown): void {
  control.goToPage(editing().duplicatePage(control.document, control.pageIndex, slotAfter(control, after)).index);
}

export function deletePage(control: Control, page: unknown, canUndo: boolean): void {
  const { document, pageByPage } = control.session;
  pageByPage?.stream.leavePage(indexOf(page));
  editing().deletePage(document, indexOf(page));
  control.keepCurrentPage();
  if (!canUndo) document.history.forget();
}

export function clearPage(control: Control, page: unknown): void {
  const { document, pageByPage } = control.session;
  pageByPage?.stream.leavePage(indexOf(page));
  editing().clearPage(document, indexOf(page));
}

export function movePages(control: Control, first: unknown, count: unknown, after: unknown): void {
  const { document } = control;
  const to = integerArgument('The destination', after, 0, document.pageCount);
  editing().movePages(document, indexOf(first), integerArgument('The count', count, 1), to);
}

export function rotatePage(control: Control, page: unknown, degrees: unknown): void {
  editing().rotatePage(control.document, indexOf(page), choiceArgument('The angle', degrees, TURNS));
}

/** The document in a file. Its streams are read when they are saved, so the caller's bytes are copied. */
export function readOther(control: Control, file: FileInput, password: unknown): EditableDocument {
  try {
    return readDocument(control, file, password, 'copy');
  } catch (cause) {
    throw openingError(cause);
  }
}

/** The document of another control. */
export function documentOf(other: { readonly control?: Control } | undefined): EditableDocument {
  if (!other?.control?.session) throw invalidArgument('The other control must be a PDFCreactiveX');
  if (other.control.session.isPartial)
    throw new PDFCreactiveXError('E_FAIL', "The other control's file has not all arrived");
  return other.control.document;
}

export function append(control: Control, other: EditableDocument): void {
  editing().appendDocument(control.document, other);
}

export function merge(control: Control, other: EditableDocument, flags: unknown): void {
  const bits = integerArgument('The flags', flags ?? 0, 0, REPEAT | ON_TOP);
  editing().mergeDocument(control.document, other, { repeats: (bits & REPEAT) !== 0, isOnTop: (bits & ON_TOP) !== 0 });
}

/** Sets the attributes of PageNumbers, as one step. One that is undefined, or an empty font, gets its default. */
export function setPageNumbering({ document }: Control, given: Readonly<Record<string, unknown>>): void {
  const { pageNumbers } = document;
  const values = Object.entries(pageNumbers.attributes).map(([key, row]) => {
    return [key, given[key] === undefined || given[key] === '' ? row.default : given[key]];
  });
  pageNumbers.setAll(Object.fromEntries(values), UNITS);
}
