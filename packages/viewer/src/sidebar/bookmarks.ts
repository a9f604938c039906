import type { acBookmark } from '@platen/facade';
import { Pencil, Trash2 } from 'lucide';
import { statusOf } from '../commands';
import { openHyperlink } from '../pages/link-layer';
import type { Stage } from '../stage/stage';
import { labelled, showDialog } from '../widgets/dialog';
import { h } from '../widgets/dom';
import { Tree, type TreeNode } from '../widgets/tree';

/** The address in a bookmark's action, such as `/S /URI /URI (https://example.com)`. */
const URI_ACTION = /\/URI\s*\((.*)\)/s;

/** The bookmark tree. Where pages may be added, a bookmark's menu renames and deletes it. */
export class Bookmarks {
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
        showMenu: (x, y) => void this.showMenu(parent, index, x, y),
      };
    });
  }

  private follow(bookmark: acBookmark): void {
    const [, uri] = URI_ACTION.exec(bookmark.Object) ?? [];
    if (uri === undefined) bookmark.ReachBookmark();
    else openHyperlink(this.stage, uri.replace(/\\([()\\])/g, '$1'));
  }

  private async showMenu(parent: acBookmark, index: number, x: number, y: number): Promise<void> {
    const { stage } = this;
    const { showMenu } = await stage.track(import('../widgets/menu'));
    const { isEnabled } = statusOf(stage.control, 'AppendPage');
    const items = [
      { label: 'Rename…', icon: Pencil, isEnabled, run: () => this.rename(parent.Child(index)) },
      { label: 'Delete', icon: Trash2, isEnabled, run: () => stage.edit(() => parent.RemoveChild(index)) },
    ];
    showMenu(stage.frame, 'Bookmark', [items], x, y);
  }

  /** What follows a tab in a title is a hidden id, which stays. */
  private rename(bookmark: acBookmark): void {
    const [title, ...id] = bookmark.Title.split('\t');
    const input = h('input', { type: 'text', required: true, value: title });
    void showDialog(this.stage.frame, {
      title: 'Rename the bookmark',
      body: [labelled('Title', input)],
      accept: () => this.stage.change(() => (bookmark.Title = [input.value, ...id].join('\t'))),
    });
  }
}
