import type { Feature, News } from '../stage/feature';
import type { Stage } from '../stage/stage';
import { h } from '../widgets/dom';
import { Tabs } from '../widgets/tabs';
import { Bookmarks } from './bookmarks';
import { Thumbnails } from './thumbnails';

/** Thumbnails and bookmarks, beside the pages. */
export class Sidebar implements Feature {
  readonly element: HTMLElement;
  private readonly thumbnails: Thumbnails;
  private readonly bookmarks: Bookmarks;

  constructor(private readonly stage: Stage) {
    this.thumbnails = new Thumbnails(stage);
    this.bookmarks = new Bookmarks(stage);
    this.element = h('div', 'sidebar', new Tabs('Sidebar', [this.thumbnails, this.bookmarks]).element);
    stage.frame.prepend(this.element);
  }

  refresh({ isNewDocument, pages }: News): void {
    const { thumbnails, bookmarks, stage } = this;
    if (isNewDocument) bookmarks.forget();
    if (pages === 'all') {
      thumbnails.outdate();
      bookmarks.refresh();
    } else for (const index of pages) thumbnails.outdate(index);
    thumbnails.setPages(stage.viewport.sizes.all);
    thumbnails.setCurrent(stage.control.CurrentPage - 1);
  }
}
