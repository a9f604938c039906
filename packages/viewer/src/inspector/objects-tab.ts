import type { Stage } from '../stage/stage';
import { h } from '../widgets/dom';
import { Tree, type TreeNode } from '../widgets/tree';
import { ask } from './asking';

/** The file's objects as a tree, and the one that is chosen in PDF syntax. */
export class ObjectsTab {
  readonly label = 'Objects';
  private readonly tree = new Tree('Objects');
  private readonly text = h('pre', { tabIndex: 0, role: 'group', ariaLabel: 'The chosen object' });
  readonly element = h('div', 'objects-tab', this.tree.element, this.text);
  private isCurrent = false;

  constructor(private readonly stage: Stage) {}

  forget(): void {
    this.isCurrent = false;
  }

  refresh(): void {
    if (this.isCurrent) return;
    const { CurrentPage } = this.stage.control;
    this.isCurrent = true;
    this.tree.show([
      { ...this.nodeFor(`pages/${CurrentPage}`, `Page ${CurrentPage}`, '', true), isOpen: true },
      this.nodeFor('trailer', 'Trailer', '', true),
    ]);
    this.select(`pages/${CurrentPage}`);
  }

  /** Shows the value at a path, or the object of a number. */
  select(path: string): void {
    void ask(this.stage, 'inspectValue', this.stage.control.CurrentPage - 1, path).then((text = '') => {
      this.text.textContent = `% ${/^\d+$/.test(path) ? `object ${path}` : path}\n${text}`;
      this.text.scrollTop = 0;
    });
  }

  private nodeFor(path: string, key: string, summary: string, hasChildren: boolean): TreeNode {
    const children = async () => {
      const found = await ask(this.stage, 'inspectChildren', this.stage.control.CurrentPage - 1, path);
      return found?.map((child) => this.nodeFor(child.path, child.key, child.summary, child.hasChildren)) ?? [];
    };
    return {
      label: [key, ' ', h('code', 'faint', summary)],
      children: hasChildren ? children : undefined,
      activate: () => this.select(path),
    };
  }
}
