import { h, moveFocus } from './dom';

export interface Tab {
  readonly label: string;
  readonly element: HTMLElement;
  /** Called each time that it comes to the front. */
  refresh?(): void;
}

/** Panels of which one is shown, under a row of their names. */
export class Tabs {
  readonly element: HTMLElement;
  current: Tab;
  private readonly buttons: HTMLElement[];
  private readonly panel = h('div', { className: 'tab-panel', role: 'tabpanel' });

  constructor(
    label: string,
    private readonly tabs: readonly Tab[],
    private readonly onChange?: () => void,
  ) {
    this.current = tabs[0];
    this.buttons = tabs.map((tab) => {
      const choose = () => tab === this.current || this.show(tab);
      return h('button', { type: 'button', role: 'tab', onclick: choose, onfocus: choose }, tab.label);
    });
    const list = h('div', { className: 'tab-list', role: 'tablist', ariaLabel: label }, ...this.buttons);
    list.onkeydown = (event) => void moveFocus(event, this.buttons, 'across');
    this.element = h('div', 'tabs', list, this.panel);
    this.mark();
  }

  show(tab: Tab): void {
    this.current = tab;
    this.mark();
    this.onChange?.();
    tab.refresh?.();
  }

  private mark(): void {
    this.buttons.forEach((button, index) => {
      button.ariaSelected = String(this.tabs[index] === this.current);
      button.tabIndex = this.tabs[index] === this.current ? 0 : -1;
    });
    this.panel.ariaLabel = this.current.label;
    this.panel.replaceChildren(this.current.element);
  }
}
