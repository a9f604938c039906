// The ways in which a document is composed: whole into a fork, and one page for the moment.
import type { Page } from '@platen/pdf-parser';
import { type ChangeSet, isSigned, overlayPages, withoutRemovedContent } from '@platen/pdf-writer';
import { composeDocument } from '../document/compose-document';
import type { EditableDocument } from '../document/editable-document';
import { SaveOption } from '../document/mode';
import { requireRightToTemplate, shownTemplate } from '../document/template';
import { handOverFields } from '../forms/hand-over';
import { deletePage, rotatePage } from '../pages/page-operations';
import { showResults } from '../report/show-results';
import { Signature } from '../security/signature';
import { Composer } from './composer';
import { Output, type Purpose } from './output';

/** Makes the template part of the pages' own content. `ordinal` says which of the template's pages each one gets. */
export function layTemplate(
  document: EditableDocument,
  purpose: Purpose,
  indices: readonly number[],
  ordinal = (index: number) => index,
): void {
  const template = shownTemplate(document, purpose);
  if (!template) return;
  const count = template.document.pageCount;
  const covered = indices.filter((index) => template.repeats || ordinal(index) < count);
  if (covered.length === 0) return;
  for (const index of covered) document.page(index).release();
  const source = composeDocument(template.document, SaveOption.View, { purpose });
  const pairs = covered.map((index) => [index, ordinal(index) % count] as const);
  overlayPages(document.changes, source, pairs, { under: true });
}

/** Applies the document's Rotate attribute to pages that are about to be saved. */
export function turnForSaving(document: EditableDocument, indices: readonly number[]): void {
  const { rotate } = document.properties.values;
  if (rotate !== 0) for (const index of indices) rotatePage(document, index, rotate);
}

/** The whole document in a fork of its change set. */
export function composeFork(
  document: EditableDocument,
  option: SaveOption,
  purpose: Purpose,
  without: readonly number[],
): ChangeSet {
  if (purpose === 'save') requireRightToTemplate(document);
  return document.tentatively(() => {
    const indices = () => Array.from({ length: document.pageCount }, (_, index) => index);
    if (option === SaveOption.View && purpose === 'save') showResults(document, document.objects.allOwn());
    layTemplate(document, purpose, indices());
    skipPages(document, without);
    if (purpose === 'save') turnForSaving(document, indices());
    const isFirstSigning = purpose === 'save' && document.service(Signature).isPending && !isSigned(document.changes);
    // Filling a design field composes its whole page again, which a signature does not allow (ISO 32000-2, 12.8.2.2).
    if (option === SaveOption.All && isFirstSigning) handOverFields(document);
    // Once the pages are blank, the writer could not tell what they still use from what deleted pages have left.
    const changes = option === SaveOption.Design ? withoutRemovedContent(document.changes) : document.changes;
    const output = new Output(document, changes.fork(), purpose);
    // A font that a signed page shows must stay as it is.
    output.extendsSubsets = document.hasStoredDesign && option !== SaveOption.Design && !isSigned(changes);
    new Composer(output, option).composeDocument();
    return output.changes;
  });
}

/** Calls `use` with one page composed in the document's own change set, and then takes that back. */
export function withComposedPage<T>(
  document: EditableDocument,
  index: number,
  purpose: Purpose,
  use: (page: Page) => T,
): T {
  return document.tentatively(() => {
    layTemplate(document, purpose, [index]);
    const output = new Output(document, document.changes, purpose);
    new Composer(output).composePage(index);
    output.finish();
    return use(document.changes.pages.get(index));
  });
}

/** Turns the design objects of some pages into the pages' own content and annotations, for good. An edit must be running. */
export function flattenPages(document: EditableDocument, indices: readonly number[]): void {
  if (indices.length === 0) return;
  const output = new Output(document, document.changes, 'save');
  const composer = new Composer(output);
  for (const index of indices) document.page(index).release();
  for (const index of indices) composer.paint(document.page(index), index, false);
  output.finish();
  for (const index of indices) document.page(index).removeObjects();
  document.spans.forgetRemoved();
}

/**
 * Leaves out the pages at `indices`, ascending. A table or a report that has one of them becomes content first, so that
 * its other pages stay as they are. An edit must be running.
 */
export function skipPages(document: EditableDocument, indices: readonly number[]): void {
  const continues = (index: number) => index < document.pageCount && document.spans.on(index).length > 0;
  for (const index of indices.toReversed()) {
    let [first, end] = [index, index + 1];
    while (continues(first)) first--;
    while (continues(end)) end++;
    if (end - first > 1)
      flattenPages(
        document,
        Array.from({ length: end - first }, (_, at) => first + at),
      );
    deletePage(document, index);
  }
}
