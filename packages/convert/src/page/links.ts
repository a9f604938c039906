import { asName, type Dict, type Page, type PdfValue, Ref } from '@platen/pdf-parser';
import { destinationName, destinationOf, explicitDestination, namedDestinations } from '@platen/pdf-writer';
import { Matrix, Rect } from '@platen/raster';
import type { Export } from '../export';
import { harmlessUrl } from '../harmless-url';

/** A URL, or the index of an exported page. */
export type LinkTarget = string | number;

export interface Link {
  readonly box: Rect;
  readonly target: LinkTarget;
}

/** Finds the links that survive an export: harmless ones, and those to its own pages. */
export class LinkReader {
  private readonly exported: ReadonlySet<number>;
  private named: Map<string, PdfValue> | undefined = undefined;

  constructor(private readonly job: Export) {
    this.exported = new Set(job.pages);
  }

  linksOn(page: Page): Link[] {
    const toDisplay = Matrix.fromArray(page.displayMatrix);
    return page.annotations().flatMap((annotation) => {
      const box = asName(annotation.get('Subtype')) === 'Link' ? annotation.box('Rect') : undefined;
      const target = box && this.targetOf(annotation);
      return box && target !== undefined ? [{ box: toDisplay.applyToRect(Rect.of(...box)), target }] : [];
    });
  }

  private targetOf(annotation: Dict): LinkTarget | undefined {
    const address = annotation.dict('A')?.text('URI');
    if (address !== undefined) return harmlessUrl(address);
    const { changes } = this.job.document;
    let destination: PdfValue | undefined = destinationOf(annotation);
    const name = destinationName(destination);
    if (name !== undefined) {
      this.named ??= namedDestinations(changes);
      destination = this.named.get(name);
    }
    const page = explicitDestination(destination)?.[0];
    const index = page instanceof Ref ? changes.pages.indexOf(page) : -1;
    return this.exported.has(index) ? index : undefined;
  }
}
