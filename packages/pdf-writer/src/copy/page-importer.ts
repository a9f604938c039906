import { type Dict, isWidget, nameTreeEntries, type Page, type PdfDocument, type Ref } from '@platen/pdf-parser';
import { destinationOf } from '../document/destinations';
import { type OutlineItem, readOutline } from '../document/outline';
import { inheritedEntries } from '../pages/sound-tree';
import type { Assembly } from './assembly';
import { FieldImporter, fieldsAbove } from './field-importer';
import { type Matrix, movedAnnotation } from './geometry';
import { ImportContext } from './import-context';
import { addLayers } from './layers';

/** What goes along with a source's pages, besides what is on them. */
export interface Belongings {
  readonly bookmarks: boolean;
  readonly attachments: boolean;
  /** Whether bookmarks that lead to no page go along too. */
  readonly isWholeDocument: boolean;
}

/** Copies pages out of one source: `announce` each, copy each, then `finish`. */
export class PageImporter {
  readonly context: ImportContext;
  private readonly fields: FieldImporter;

  constructor(
    private readonly assembly: Assembly,
    source: PdfDocument,
    prunes: boolean,
  ) {
    this.context = new ImportContext(assembly, source, prunes);
    this.fields = new FieldImporter(this.context, assembly.form);
  }

  /** Lets links and actions on earlier pages lead to `page` and to what is on it. `onto` is where it will be laid. */
  announce(page: Page, onto?: Ref): void {
    const { counterparts } = this.context;
    counterparts.expect(page.ref, onto);
    for (const annotation of page.annotations()) {
      counterparts.expect(annotation.ref);
      if (isWidget(annotation)) for (const field of fieldsAbove(annotation)) counterparts.expect(field.ref);
    }
  }

  /** The number for a copy of `page`, and its dictionary, which has no /Parent yet. */
  copyPage(page: Page): { readonly ref: Ref; readonly dict: Dict } {
    const { counterparts, copier } = this.context;
    const ref = counterparts.claim(page.ref);
    const Annots = this.copyAnnotations(page, ref);
    const left = { Parent: null, Kids: null, Annots: null, B: null, DPart: null };
    // Spread into one object, these would give each page hidden classes of its own, which only a full collection frees.
    const dict = page.dict
      .with(inheritedEntries(page))
      .with(left)
      .with({ Resources: this.resourcesOf(page) });
    return { ref, dict: copier.copyDict(dict).with({ Annots: Annots.length > 0 ? Annots : null }) };
  }

  /** The resources to copy for `page`, still in the source's terms. */
  resourcesOf(page: Page): Dict | Ref {
    const resources = this.context.prunes ? this.context.resourceUse.ofPage(page) : page.resources;
    return resources.ref ?? resources;
  }

  /** Copies the annotations of `page` for the page `onto`. A link to a page that stays behind is left out. */
  copyAnnotations(page: Page, onto: Ref, matrix?: Matrix): Ref[] {
    const { counterparts, copier, target } = this.context;
    const isDeadLink = (annotation: Dict) => annotation.name('Subtype') === 'Link' && this.leadsNowhere(annotation);
    const annotations = [...new Set(page.annotations())].filter((annotation) => !isDeadLink(annotation));
    this.fields.beginPage(annotations);
    const refs = annotations.map((annotation) => counterparts.claim(annotation.ref));
    annotations.forEach((annotation, i) => {
      const moved = matrix ? movedAnnotation(annotation, matrix) : annotation;
      const field = isWidget(annotation) ? this.fields.attach(annotation, refs[i]) : undefined;
      const left = { P: null, ...(field && { Parent: null, Kids: null }) };
      target.set(refs[i], copier.copyDict(moved.with(left)).with({ ...field, P: onto }));
    });
    return refs;
  }

  finish({ bookmarks, attachments, isWholeDocument }: Belongings): void {
    const { assembly, context } = this;
    const { source } = context;
    context.isOpenEnded = false;
    context.counterparts.dropAwaited();
    this.fields.finish();
    if (context.isDuplicating) return;
    context.copyNamedDestinations();
    for (const item of bookmarks ? this.copyOutline(readOutline(source), isWholeDocument) : [])
      assembly.outline.push(item);
    const files = attachments ? source.catalog.dict('Names')?.dict('EmbeddedFiles') : undefined;
    for (const [name, file] of nameTreeEntries(files)) assembly.attachments.add(name, context.copier.copy(file));
    addLayers(assembly.changes, source, context.layers);
  }

  private leadsNowhere(dict: Dict): boolean {
    const destination = destinationOf(dict);
    return destination !== null && this.context.destination(destination) === null;
  }

  /** The items that lead to copied pages, and those above them. */
  private copyOutline(items: readonly OutlineItem[], keepsOthers: boolean): OutlineItem[] {
    return items.flatMap(({ dict, isOpen, children: all }) => {
      const isKept = destinationOf(dict) === null ? keepsOthers : !this.leadsNowhere(dict);
      const children = this.copyOutline(all, isKept || keepsOthers);
      return isKept || children.length > 0 ? [{ dict: this.context.copier.copyDict(dict), isOpen, children }] : [];
    });
  }
}
