import { acScaleBoth, acScaleHorizontal, acScaleNone } from '@platen/facade';
import { Mode } from '@platen/objects';
import {
  Download,
  Eye,
  FolderOpen,
  type IconNode,
  Menu,
  MessageSquareText,
  PanelLeft,
  PencilRuler,
  ScanSearch,
} from 'lucide';
import { type CommandName, MODE_NAMES, statusOf } from '../commands';
import { commandButton } from '../widgets/command-button';
import { dropDown } from '../widgets/dialog';
import { type Child, clamp, h, icon, iconButton, moveFocus } from '../widgets/dom';
import { type MenuGroup, showMenu } from '../widgets/menu';
import type { App } from './app';
import { MENUS, TOOL_GROUPS } from './menus';

const MODES = [
  [Mode.Run, Eye],
  [Mode.Annotate, MessageSquareText],
  [Mode.Design, PencilRuler],
] as const;
const FITS = new Map([
  [acScaleHorizontal, 'Fit width'],
  [acScaleBoth, 'Fit page'],
]);
const ZOOMS = [50, 75, 100, 125, 150, 200, 300, 400, 800];
const TEXT_STYLES: readonly CommandName[] = ['Bold', 'Italic', 'Underline', 'AlignLeft', 'AlignCenter', 'AlignRight'];

const group = (className: string, ...children: Child[]) => h('div', `group ${className}`, ...children);

/** A row of controls that the arrow keys move along. */
function toolbar(label: string, className: string, ...children: Child[]): HTMLElement {
  const element = h('div', { className: `toolbar ${className}`, role: 'toolbar', ariaLabel: label }, ...children);
  element.onkeydown = (event) => {
    const buttons = [...element.querySelectorAll('button')].filter((button) => button.offsetParent !== null);
    if (event.target instanceof HTMLButtonElement) moveFocus(event, buttons, 'across');
  };
  return element;
}

/** The menu bar and the toolbars. Each control that follows the state adds an updater. */
export class Header {
  readonly element: HTMLElement;
  private readonly updaters: (() => void)[] = [];
  private openMenu: HTMLElement | undefined = undefined;

  constructor(private readonly app: App) {
    this.element = h('header', {}, this.titleRow(), this.mainRow(), this.toolRow());
  }

  update(): void {
    for (const update of this.updaters) update();
  }

  /** Has `element` take the properties that `state` gives, after every change. */
  private following<T extends HTMLElement>(element: T, state: () => Partial<T>): T {
    this.updaters.push(() => Object.assign(element, state()));
    return element;
  }

  private button(name: CommandName, isSwitch = false): HTMLButtonElement {
    return this.following(commandButton(this.app, name), () => {
      const { isEnabled, isPressed } = statusOf(this.app.control, name);
      return { ariaDisabled: String(!isEnabled), ariaPressed: isSwitch ? String(isPressed) : null };
    });
  }

  private showMenuUnder(button: HTMLElement, label: string, groups: readonly MenuGroup[]): HTMLElement {
    const { left, bottom } = button.getBoundingClientRect();
    button.focus();
    const menu = showMenu(this.element, label, groups, left, bottom + 2);
    this.openMenu = menu;
    button.ariaExpanded = 'true';
    menu.addEventListener('beforetoggle', () => button.setAttribute('aria-expanded', 'false'));
    return menu;
  }

  private menuBar(): HTMLElement {
    const { app } = this;
    const buttons = Object.entries(MENUS).map(([label, groupsOf], index) => {
      const button = h('button', { type: 'button', ariaHasPopup: 'menu', ariaExpanded: 'false' }, label);
      button.onclick = () => {
        this.showMenuUnder(button, label, groupsOf(app)).addEventListener('keydown', ({ key }) => {
          if (key === 'ArrowLeft' || key === 'ArrowRight')
            buttons.at((index + (key === 'ArrowLeft' ? -1 : 1)) % buttons.length)?.click();
        });
      };
      button.onpointerenter = () =>
        this.openMenu?.matches(':popover-open') && button.ariaExpanded === 'false' && button.click();
      return this.following(button, () => ({ disabled: index > 0 && !app.files.name }));
    });
    const compact = iconButton(Menu, 'Menu', () => {
      const items = Object.entries(MENUS).map(([label, groupsOf], index) => ({
        label,
        isEnabled: !buttons[index].disabled,
        run: () => this.showMenuUnder(compact, label, groupsOf(app)),
      }));
      this.showMenuUnder(compact, 'Menu', [items]);
    });
    return toolbar('Menus', 'menus', group('wide-only', ...buttons), group('narrow-only', compact));
  }

  private titleRow(): HTMLElement {
    const { app } = this;
    const { control, files } = app;
    const title = this.following(h('h1'), () => ({
      textContent: files.name || 'Platen',
      className: control.Modified ? 'modified' : '',
    }));
    const modes = MODES.map(([mode, shape]) => {
      const name = MODE_NAMES[mode];
      const button = h(
        'button',
        { type: 'button', title: `${name} mode`, ariaLabel: `${name} mode` },
        icon(shape),
        h('span', 'wide-only', name),
      );
      button.onclick = () => control.ReportState === mode || app.setMode(mode);
      return this.following(button, () => ({ ariaPressed: String(control.ReportState === mode) }));
    });
    const switcher = this.following(toolbar('Mode', 'modes', ...modes), () => ({ hidden: !files.name }));
    return h(
      'div',
      'title-row',
      h('img', { src: 'icon.svg', alt: '', className: 'wide-only' }),
      this.menuBar(),
      title,
      switcher,
    );
  }

  private pageControls(): HTMLElement {
    const { control, viewer } = this.app;
    const input = h('input', {
      type: 'text',
      inputMode: 'numeric',
      ariaLabel: 'Page number',
      className: 'page-number',
    });
    input.onfocus = () => input.select();
    input.onchange = () => {
      control.CurrentPage = clamp(Number.parseInt(input.value, 10) || control.CurrentPage, 1, control.PageCount);
      viewer.focus();
      this.update();
    };
    this.following(input, () => (input.matches(':focus') ? {} : { value: String(control.CurrentPage) }));
    const count = this.following(h('span', 'faint'), () => ({ textContent: `of ${control.PageCount}` }));
    return group('', group('wide-only', this.button('PageUp'), this.button('PageDown')), input, count);
  }

  private zoomControls(): HTMLElement {
    const { control } = this.app;
    const zooms = ZOOMS.map((zoom) => [zoom, `${zoom}%`] as const);
    const select = Object.assign(dropDown([...FITS, ...zooms]), { ariaLabel: 'Zoom' });
    const other = select.appendChild(h('option', { hidden: true, value: 'other' }));
    select.onchange = () => {
      const value = Number(select.value);
      Object.assign(
        control,
        FITS.has(value as never) ? { ScaleToWindow: value } : { ScaleToWindow: acScaleNone, ZoomFactor: value },
      );
    };
    this.following(other, () => ({ textContent: `${control.ZoomFactor}%` }));
    this.following(select, () => {
      const { ScaleToWindow, ZoomFactor } = control;
      return {
        value: String(
          FITS.has(ScaleToWindow as never) ? ScaleToWindow : ZOOMS.includes(ZoomFactor) ? ZoomFactor : 'other',
        ),
      };
    });
    return group('', group('wide-only', this.button('ZoomOut'), this.button('ZoomIn')), select);
  }

  private panelButton(shape: IconNode, label: string, name: 'sidebar' | 'inspector'): HTMLElement {
    const { app } = this;
    return this.following(
      iconButton(shape, label, () => app.togglePanel(name)),
      () => ({ ariaPressed: String(app.viewer.hasAttribute(name)) }),
    );
  }

  private mainRow(): HTMLElement {
    const { files } = this.app;
    const row = toolbar(
      'Document',
      'main-row',
      group(
        'side',
        this.panelButton(PanelLeft, 'Sidebar', 'sidebar'),
        this.button('Search'),
        group('wide-only', this.button('Undo'), this.button('Redo')),
      ),
      this.pageControls(),
      this.zoomControls(),
      group(
        'side',
        group(
          'wide-only',
          iconButton(FolderOpen, 'Open', () => files.choose()),
          this.button('Print'),
        ),
        iconButton(Download, 'Save', () => files.save()),
        group('wide-only', this.panelButton(ScanSearch, 'Inspector', 'inspector')),
      ),
    );
    return this.following(row, () => ({ hidden: !files.name }));
  }

  /** A tool that the mode does not have is left out, and so is a group of which none is left. */
  private toolRow(): HTMLElement {
    const { control, files } = this.app;
    const tools = TOOL_GROUPS.map((names) => {
      const buttons = names.map((name) =>
        this.following(this.button(name, true), () => ({ hidden: !statusOf(control, name).isEnabled })),
      );
      return this.following(group('', ...buttons), () => ({ hidden: buttons.every(({ hidden }) => hidden) }));
    });
    const row = toolbar(
      'Tools',
      'tool-row',
      group('', group('narrow-only', this.button('Undo')), this.button('Select', true)),
      ...tools,
      group('', this.button('Font'), ...TEXT_STYLES.map((name) => this.button(name, true))),
      group('', this.button('Properties'), this.button('Delete')),
    );
    return this.following(row, () => ({
      hidden: !files.name || (control.ReportState !== Mode.Design && control.ReportState !== Mode.Annotate),
    }));
  }
}
