// Laying one document's pages over another's. Each becomes a form XObject (ISO 32000-2, 8.10) on the target's page.
import {
  Dict,
  fromLatin1,
  type Page,
  type PdfDocument,
  type PdfValue,
  type Ref,
  Stream,
  toLatin1,
} from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { bracketsFor, joinedContent } from '../pages/page-content';
import { attachPage, refOf } from '../pages/tree-edits';
import { formatNumber, serialize } from '../syntax/value-writer';
import { assemble, readyToCopy } from './assembly';
import { invert, type Matrix, multiply } from './geometry';
import { duplicatePages, type NamingOptions } from './import-pages';
import { PageImporter } from './page-importer';
import { UniqueNames } from './unique-names';

/** How `mergePages` pairs and stacks the pages. */
export interface MergeOptions extends NamingOptions {
  /** Whether the source's pages go beneath the document's own; they go on top unless given. */
  readonly under?: boolean;
  /** Which document starts again at its first page, if it is the shorter; neither unless given. */
  readonly repeat?: 'target' | 'source';
}

/** A page as a form, in the source's terms. A lone content stream is used as it is, without being read. */
function pageAsForm(page: Page, resources: PdfValue): Stream {
  const contents = page.contents();
  const content = contents.length === 1 ? contents[0] : new Stream(Dict.EMPTY, joinedContent(page));
  const { dict } = content;
  const form = {
    Type: 'XObject',
    Subtype: 'Form',
    BBox: page.cropBox,
    Resources: resources,
    Group: page.dict.raw('Group'),
  };
  return content.withDict(Dict.of({ ...form, Filter: dict.raw('Filter'), DecodeParms: dict.raw('DecodeParms') }));
}

/** The entries that make `page` also paint `form`. */
function painting(page: Page, form: PdfValue, matrix: Matrix, under: boolean, share: (stream: Stream) => Ref) {
  const xObjects = page.resources.dict('XObject') ?? Dict.EMPTY;
  const name = new UniqueNames(xObjects.keys()).claim('Overlay');
  const paint = `q ${matrix.map(formatNumber).join(' ')} cm ${toLatin1(serialize(name))} Do Q\n`;
  const stream = (text: string) => share(new Stream(Dict.EMPTY, fromLatin1(text)));
  const own = page.contents().map((content) => content.ref ?? content);
  const Resources = page.resources.with({ XObject: xObjects.with({ [name]: form }) });
  if (under || own.length === 0) return { Resources, Contents: [stream(paint), ...own] };
  const { saves, restores } = bracketsFor(page);
  return { Resources, Contents: [stream('q\n'.repeat(saves)), ...own, stream(`\n${'Q\n'.repeat(restores)}${paint}`)] };
}

function overlay(changes: ChangeSet, importer: PageImporter, page: Page, onto: Page, under: boolean): void {
  const { copier, target } = importer.context;
  const matrix = placement(page, onto);
  const form = copier.copy(pageAsForm(page, importer.resourcesOf(page)));
  const own = onto.dict.array('Annots') ?? [];
  const added = importer.copyAnnotations(page, refOf(onto), matrix);
  changes.update(refOf(onto), {
    ...painting(onto, form, matrix, under, (stream) => target.share(stream)),
    ...(added.length > 0 && { Annots: under ? [...added, ...own] : [...own, ...added] }),
  });
}

/** From the space of `page` to that of `onto`, so that as displayed both are upright and their top left corners meet. */
function placement(page: Page, onto: Page): Matrix {
  return multiply(page.displayMatrix, invert(onto.displayMatrix));
}

function repeatPages(changes: ChangeSet, total: number): void {
  const own = changes.pages.count;
  for (let count = own; count > 0 && count < total; count = changes.pages.count) {
    duplicatePages(
      changes,
      Array.from({ length: Math.min(own, total - count) }, (_, index) => index),
      count,
    );
  }
}

/**
 * Lays the source's pages over the document's, one by one, with all that `importPages` keeps. The result is as long as
 * the longer of the two: pages that have no partner stay as they are.
 * @example mergePages(report, ChangeSet.open(letterhead), { under: true, repeat: 'source' })
 */
export function mergePages(
  changes: ChangeSet,
  source: PdfDocument,
  { under = false, repeat, reservedFieldNames = [] }: MergeOptions = {},
): void {
  const from = readyToCopy(source === changes ? changes.fork() : source);
  const pages = [...from.pages];
  if (pages.length === 0) return;
  assemble(changes, source, (assembly) => {
    assembly.form.reserved = reservedFieldNames;
    if (repeat === 'target') repeatPages(changes, pages.length);
    const partners = [...changes.pages].slice(0, repeat === 'source' ? undefined : pages.length);
    const importer = new PageImporter(assembly, from, false);
    pages.forEach((page, index) => {
      const onto: Page | undefined = partners[index];
      importer.announce(page, onto?.ref);
      if (onto && page.ref) importer.context.placements.set(page.ref.num, placement(page, onto));
    });
    for (const [index, onto] of partners.entries())
      overlay(changes, importer, pages[index % pages.length], onto, under);
    for (let index = partners.length; index < pages.length; index++) {
      const { ref, dict } = importer.copyPage(pages[index]);
      attachPage(changes, index, ref, dict);
    }
    importer.finish({ bookmarks: true, attachments: true, isWholeDocument: true });
  });
}

/**
 * Lays single pages of the source over or under pages of the document, which keeps its length and its bookmarks.
 * Each pair is the index of a page of the document, and that of the source's page for it.
 */
export function overlayPages(
  changes: ChangeSet,
  source: PdfDocument,
  pairs: readonly (readonly [own: number, source: number])[],
  { under = false }: Pick<MergeOptions, 'under'> = {},
): void {
  const from = readyToCopy(source);
  assemble(changes, source, (assembly) => {
    const importer = new PageImporter(assembly, from, false);
    for (const [own, other] of pairs) importer.announce(from.pages.get(other), changes.pages.get(own).ref);
    for (const [own, other] of pairs) overlay(changes, importer, from.pages.get(other), changes.pages.get(own), under);
    importer.finish({ bookmarks: false, attachments: false, isWholeDocument: false });
  });
}
