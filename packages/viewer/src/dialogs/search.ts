import type { SearchOptions } from '@platen/content';
import { Rect } from '@platen/raster';
import { readPage } from '../stage/read-page';
import type { Stage } from '../stage/stage';

/** A place where the text stands. */
export interface Match {
  readonly pageIndex: number;
  readonly boxes: readonly Rect[];
}

export const boundsOf = ({ boxes }: Match): Rect => boxes.reduce(Rect.union, Rect.EMPTY);

/** One search through a document, page by page in the worker, from a given page round to the one before it. */
export class Search {
  /** By page. */
  readonly found: (readonly Match[])[] = [];
  isDone = false;
  private isStopped = false;

  constructor(
    private readonly stage: Stage,
    private readonly input: SearchOptions & { readonly query: string },
  ) {}

  /** In page order. */
  get matches(): Match[] {
    return this.found.flat();
  }

  /** Calls `onNews` for each page that has a match, and at the end. */
  async run(firstPage: number, onNews: () => void): Promise<void> {
    const count = this.stage.document.pageCount;
    for (let step = 0; step < count; step++) {
      const matches = await this.onPage((firstPage + step) % count);
      if (this.isStopped) return;
      if (matches.length === 0) continue;
      this.found[matches[0].pageIndex] = matches;
      onNews();
    }
    this.isDone = true;
    onNews();
  }

  stop(): void {
    this.isStopped = true;
  }

  private async onPage(pageIndex: number): Promise<Match[]> {
    const matches = await readPage(this.stage, pageIndex, 'search', this.input, () => !this.isStopped);
    return matches?.map(({ boxes }) => ({ pageIndex, boxes })) ?? [];
  }
}
