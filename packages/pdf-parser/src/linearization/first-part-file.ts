import { PdfError } from '../pdf-error';
import { PdfFile } from '../pdf-file';
import { findForward } from '../source/search';
import { asDict, Dict } from '../values/dict';
import { mapRefs } from '../values/map-refs';
import { Stream } from '../values/stream';
import { type DirectValue, type ObjectStore, type PdfValue, Ref } from '../values/value';
import { readSection, type XrefChain } from '../xref/chain';
import { readLinearization } from './parameters';

/** The first part of a linearized file, read as a document of one page through its first xref section alone. */
export class FirstPartFile extends PdfFile {
  /** Set once the file is open. */
  private structure: { readonly pageTree: number; readonly page: number } | undefined;

  override get isPartial(): boolean {
    return true;
  }

  /** Finds the first page, and says whether all that it paints has arrived. */
  findFirstPage(): boolean {
    const page = readLinearization(this.source, this.headerOffset)?.firstPageObject ?? 0;
    const root = this.trailer.reference('Root');
    const pageTree = root && this.hasArrived(root.num) ? asDict(root)?.reference('Pages')?.num : undefined;
    const dict = this.hasArrived(page) ? this.fetch(page) : null;
    if (pageTree === undefined || !(dict instanceof Dict) || dict.name('Type') !== 'Page') return false;
    this.structure = { pageTree, page };
    // Pages should not inherit in a linearized file, but some do, from a node that comes last.
    const inherits = !dict.has('MediaBox') || (dict.has('Contents') && !dict.has('Resources'));
    if (inherits && !this.hasArrived(pageTree)) return false;
    return this.haveArrived(['Contents', 'Resources', 'MediaBox', 'CropBox', 'Group'].map((key) => dict.raw(key)));
  }

  /** The page tree comes last in the file, so one that holds the first page stands in for it. */
  override load(objectNumber: number, store: ObjectStore): DirectValue {
    const { structure } = this;
    if (objectNumber !== structure?.pageTree) return super.load(objectNumber, store);
    const node = asDict(super.load(objectNumber, store)) ?? Dict.EMPTY;
    return node
      .with({ Type: 'Pages', Kids: [new Ref(structure.page, 0, store)], Count: 1 })
      .at(new Ref(objectNumber, 0, store));
  }

  /** An object that is not there has not arrived yet. */
  override repair(): boolean {
    return false;
  }

  protected override readSections(): XrefChain {
    const { source, headerOffset } = this;
    const offset = readLinearization(source, headerOffset)?.firstXrefOffset ?? -1;
    const section = readSection(source, headerOffset, offset - headerOffset, this);
    if (!section) throw new PdfError('damaged', "the first page's xref section has not arrived");
    return { sections: [section], origin: headerOffset };
  }

  private hasArrived(objectNumber: number): boolean {
    const { kind, location } = this.locateStored(objectNumber);
    return kind === 'plain' && findForward(this.source, 'endobj', location) >= 0;
  }

  private haveArrived(values: readonly PdfValue[]): boolean {
    const needed = new Set<number>();
    // Private data is not painted, and may lead anywhere.
    const follow = (value: PdfValue) =>
      mapRefs(value instanceof Stream ? value.dict.with({ PieceInfo: null, Metadata: null }) : value, (ref) => {
        needed.add(ref.num);
        return ref;
      });
    follow(values);
    for (const objectNumber of needed) {
      if (!this.hasArrived(objectNumber)) return false;
      const value = this.fetch(objectNumber);
      if (!asDict(value)?.has('Parent')) follow(value);
    }
    return true;
  }
}
