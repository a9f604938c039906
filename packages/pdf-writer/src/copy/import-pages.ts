import type { PdfDocument, Ref } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { ImportedLabels, labelRanges, shiftLabels } from '../pages/labels';
import { attachPage, checkInsertionIndex } from '../pages/tree-edits';
import { type Assembly, assemble, readyToCopy } from './assembly';
import { PageImporter } from './page-importer';

/** Which pages `importPages` takes, and what goes along with them. */
export interface ImportOptions {
  /** The indices of the pages to take, in order; all unless given. */
  readonly pages?: readonly number[];
  /** The index that the first of them gets; the end unless given. */
  readonly at?: number;
  /** Whether bookmarks that lead to the pages come too; true unless given. */
  readonly bookmarks?: boolean;
  /** Whether the source's attachments come too. Unless given, they do when all its pages do. */
  readonly attachments?: boolean;
  /** Top-level names that the fields which come must not take, though the form does not have them yet. */
  readonly reservedFieldNames?: readonly string[];
}

/** What every way of copying pages can be told about names. */
export type NamingOptions = Pick<ImportOptions, 'reservedFieldNames'>;

function copyPages(
  assembly: Assembly,
  source: PdfDocument,
  indices: readonly number[],
  at: number,
  options: ImportOptions,
): Ref[] {
  const { changes } = assembly;
  assembly.form.reserved = options.reservedFieldNames ?? [];
  checkInsertionIndex(at, changes.pages.count);
  const pages = indices.map((index) => source.pages.get(index));
  const isWholeDocument = new Set(indices).size === source.pages.count;
  const importer = new PageImporter(assembly, source, !isWholeDocument && source !== changes);
  for (const page of pages) importer.announce(page);
  const refs = pages.map((page, i) => {
    const { ref, dict } = importer.copyPage(page);
    attachPage(changes, at + i, ref, dict);
    return ref;
  });
  importer.finish({
    bookmarks: options.bookmarks ?? true,
    attachments: options.attachments ?? isWholeDocument,
    isWholeDocument,
  });
  return refs;
}

/**
 * Copies pages from another document, with their links, fields, layers, labels, named destinations and bookmarks.
 * A name that is taken gets a suffix; for a field that gives the warning `field-renamed`. Equal resources are stored
 * once, however many calls bring them. Stream data is not read until it is saved or drawn: a `ChangeSet` that is closed
 * keeps its file open for that, but any other source must stay open.
 * @example importPages(report, ChangeSet.open(appendix), { pages: [0, 2], at: 1 })
 * @returns the new pages
 */
export function importPages(changes: ChangeSet, source: PdfDocument, options: ImportOptions = {}): Ref[] {
  const from = readyToCopy(source === changes ? changes.fork() : source);
  const { pages = Array.from({ length: from.pages.count }, (_, index) => index), at = changes.pages.count } = options;
  return assemble(changes, source, (assembly) => {
    const refs = copyPages(assembly, from, pages, at, options);
    const ranges = labelRanges(from);
    const labels = new ImportedLabels(at);
    for (const index of pages) labels.add(ranges, index);
    labels.commit(changes);
    return refs;
  });
}

/** Like `duplicatePage`, for several pages at once, so that a field that spans them stays one field. */
export function duplicatePages(
  changes: ChangeSet,
  indices: readonly number[],
  at: number,
  options: NamingOptions = {},
): Ref[] {
  return assemble(changes, changes, (assembly) => {
    const refs = copyPages(assembly, changes, indices, at, options);
    shiftLabels(changes, at, refs.length);
    return refs;
  });
}

/**
 * Copies the page `index` to become the page `at`. The copy shares its content and resources with the original, and
 * has annotations and fields of its own.
 */
export function duplicatePage(changes: ChangeSet, index: number, at = index + 1, options: NamingOptions = {}): Ref {
  return duplicatePages(changes, [index], at, options)[0];
}
