import type { Ref } from '../values/value';
import type { Page } from './page';

/** A document's pages, in order. */
export interface PageList extends Iterable<Page> {
  readonly count: number;
  /** The page at `index`, counting from 0. @throws PdfError `argument` */
  get(index: number): Page;
  /** The index of the page that is the object `ref`, or -1. */
  indexOf(ref: Ref): number;
  /** Walks the whole page tree, and says whether it is as the standard asks. */
  isSound(): boolean;
}
