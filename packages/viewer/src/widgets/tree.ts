import { ChevronRight } from 'lucide';
import { type Child, h, icon, moveFocus, onMenuRequest } from './dom';

/** An item of a tree. Its children are asked for when it is first opened. */
export interface TreeNode {
  readonly label: readonly Child[];
  readonly children?: () => readonly TreeNode[] | Promise<readonly TreeNode[]>;
  readonly isOpen?: boolean;
  activate(): void;
  /** Opens its menu at a point of the window. */
  showMenu?(x: number, y: number): void;
}

interface Row {
  readonly node: TreeNode;
  readonly level: number;
}

/** A tree for the pointer and the keyboard. Its rows are flat, and say their own level. */
export class Tree {
  readonly element: HTMLElement;
  private readonly rows = new WeakMap<Element, Row>();

  constructor(label: string) {
    this.element = h('div', { className: 'tree', role: 'tree', ariaLabel: label });
    this.element.onkeydown = (event) => this.onKey(event);
  }

  show(nodes: readonly TreeNode[]): void {
    this.element.replaceChildren(this.rowsFor(nodes, 1));
    this.element.firstElementChild?.setAttribute('tabindex', '0');
  }

  private rowsFor(nodes: readonly TreeNode[], level: number): DocumentFragment {
    const fragment = document.createDocumentFragment();
    for (const node of nodes) {
      const twisty = h('span', 'twisty', node.children && icon(ChevronRight));
      const row = h(
        'div',
        { role: 'treeitem', tabIndex: -1, ariaLevel: String(level) },
        twisty,
        h('span', 'tree-label', ...node.label),
      );
      row.ariaExpanded = node.children ? 'false' : null;
      row.style.setProperty('--level', String(level - 1));
      row.onclick = ({ target }) =>
        node.children && twisty.contains(target as Node) ? this.toggle(row) : this.activate(row);
      row.ondblclick = ({ target }) => twisty.contains(target as Node) || this.toggle(row);
      if (node.showMenu)
        row.oncontextmenu = (event) => onMenuRequest(event, () => node.showMenu?.(event.clientX, event.clientY));
      row.onfocus = () => {
        this.element.querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1');
        row.tabIndex = 0;
      };
      this.rows.set(row, { node, level });
      fragment.append(row);
      if (node.isOpen) void this.toggle(row);
    }
    return fragment;
  }

  private levelOf(row: Element | null): number {
    return (row && this.rows.get(row)?.level) ?? 0;
  }

  private activate(row: HTMLElement): void {
    this.element.querySelector('[aria-selected]')?.removeAttribute('aria-selected');
    row.ariaSelected = 'true';
    this.rows.get(row)?.node.activate();
  }

  private async toggle(row: HTMLElement): Promise<void> {
    const { node, level = 0 } = this.rows.get(row) ?? {};
    if (!node?.children) return;
    row.ariaExpanded = String(row.ariaExpanded !== 'true');
    const children = row.ariaExpanded === 'true' ? await node.children() : [];
    while (this.levelOf(row.nextElementSibling) > level) row.nextElementSibling?.remove();
    if (row.ariaExpanded === 'true') row.after(this.rowsFor(children, level + 1));
  }

  private onKey(event: KeyboardEvent): void {
    const row = event.target as HTMLElement;
    const rows = [...this.element.children] as HTMLElement[];
    if (event.key === 'Enter' || event.key === ' ') this.activate(row);
    else if (event.key === (row.ariaExpanded === 'true' ? 'ArrowLeft' : 'ArrowRight')) void this.toggle(row);
    else if (event.key === 'ArrowRight') rows[rows.indexOf(row) + 1]?.focus();
    else if (event.key === 'ArrowLeft') {
      rows
        .slice(0, rows.indexOf(row))
        .findLast((other) => this.levelOf(other) < this.levelOf(row))
        ?.focus();
    } else if (!moveFocus(event, rows, 'down')) return;
    event.preventDefault();
  }
}
