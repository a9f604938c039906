import type { acBookmark } from '@platen/facade';
import { openHyperlink } from '../pages/link-layer';
import type { Feature, News } from '../stage/feature';
import type { Stage } from '../stage/stage';
import { h } from '../widgets/dom';
import { Tabs } from '../widgets/tabs';
import { Tree, type TreeNode } from '../widgets/tree';
import { Thumbnails } from './thumbnails';

/** The address in a bookmark's action, such as `/S /URI /URI (https://example.com)`. */
const URI_ACTION = /\/URI\s*\((.*)\)/s;

/** The bookmark tree. */
class Bookmarks {
  readonly label = 'Bookmarks';
  readonly element = h('div');
  private readonly tree = new Tree('Bookmarks');
  private shownRevision = -1;

  constructor(private readonly stage: Stage) {}

  forget(): void {
    this.shownRevision = -1;
  }

  refresh(): void {
    const { control, document } = this.stage;
    if (!this.element.isConnected || this.shownRevision === document.changes.revision) return;
    this.shownRevision = document.changes.revision;
    const nodes = this.nodesUnder(control.RootBookmark);
    this.tree.show(nodes.length === 1 ? [{ ...nodes[0], isOpen: true }] : nodes);
    this.element.replaceChildren(
      nodes.length > 0 ? this.tree.element : h('p', 'hint', 'This document has no bookmarks.'),
    );
  }

  private nodesUnder(parent: acBookmark): TreeNode[] {
    return Array.from({ length: parent.Count }, (_, index) => {
      const bookmark = parent.Child(index);
      return {
        label: [bookmark.Title.split('\t')[0].trim() || 'Untitled'],
        children: bookmark.Count > 0 ? () => this.nodesUnder(bookmark) : undefined,
        activate: () => this.follow(bookmark),
      };
    });
  }

  private follow(bookmark: acBookmark): void {
    const [, uri] = URI_ACTION.exec(bookmark.Object) ?? [];
    if (uri === undefined) bookmark.ReachBookmark();
    else openHyperlink(this.stage, uri.replace(/\\([()\\])/g, '$1'));
  }
}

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
