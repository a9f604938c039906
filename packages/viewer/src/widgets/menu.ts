import { Check, type IconNode } from 'lucide';
import { clamp, h, icon, moveFocus } from './dom';

export interface MenuItem {
  readonly label: string;
  readonly icon?: IconNode;
  readonly shortcut?: string;
  readonly isEnabled?: boolean;
  /** Undefined for an item that is no switch. */
  readonly isChecked?: boolean;
  run(): void;
}

/** Items that belong together. */
export type MenuGroup = readonly MenuItem[];

const EDGE_GAP = 6;

function itemElement(item: MenuItem, close: () => void): HTMLButtonElement {
  const { label, shortcut, isChecked, isEnabled = true } = item;
  const shape = isChecked ? Check : item.icon;
  const onclick = () => {
    close();
    item.run();
  };
  const role = isChecked === undefined ? 'menuitem' : 'menuitemcheckbox';
  const element = h(
    'button',
    { type: 'button', role, ariaChecked: isChecked?.toString() ?? null, disabled: !isEnabled, onclick },
    shape ? icon(shape) : h('span', 'icon'),
    h('span', 'menu-label', label),
    shortcut && h('kbd', { ariaHidden: 'true' }, shortcut),
  );
  element.onpointermove = () => element.focus({ preventScroll: true });
  return element;
}

/** Opens a menu at a point of the window. It removes itself when it closes, and gives the focus back. */
export function showMenu(parent: ParentNode & Node, label: string, groups: readonly MenuGroup[], x: number, y: number) {
  const opener = (parent.getRootNode() as Document | ShadowRoot).activeElement as HTMLElement | null;
  const menu = h('div', { className: 'menu', role: 'menu', ariaLabel: label, popover: 'auto', tabIndex: -1 });
  const close = () => {
    menu.hidePopover();
    opener?.focus({ preventScroll: true });
  };
  for (const group of groups.filter(({ length }) => length > 0)) {
    menu.append(h('div', { role: 'group' }, ...group.map((item) => itemElement(item, close))));
  }
  const items = [...menu.querySelectorAll<HTMLElement>('button:enabled')];
  menu.onkeydown = (event) => {
    if (event.key === 'Tab' || event.key === 'Escape') close();
    else if (!moveFocus(event, items, 'down')) return;
    event.stopPropagation();
  };
  menu.ontoggle = () => menu.matches(':popover-open') || menu.remove();
  parent.append(menu);
  menu.showPopover();
  menu.style.left = `${clamp(x, EDGE_GAP, innerWidth - menu.offsetWidth - EDGE_GAP)}px`;
  menu.style.top = `${clamp(y, EDGE_GAP, innerHeight - menu.offsetHeight - EDGE_GAP)}px`;
  (items[0] ?? menu).focus({ preventScroll: true });
  return menu;
}
