import { Mode, TRANSPARENT } from '@platen/objects';
import { type CommandName, MODE_NAMES, statusOf } from '../commands';
import { titleOf } from '../object-title';
import type { Feature } from '../stage/feature';
import type { Stage } from '../stage/stage';
import { cssColor, formatLength, unitOf } from '../units';
import { commandButton } from '../widgets/command-button';
import { h } from '../widgets/dom';
import { Ruler } from './ruler';

const NAVIGATION: readonly CommandName[] = ['PageHome', 'PageUp', 'PageDown', 'PageEnd', 'ZoomIn', 'ZoomOut'];
/** Rulers that have not been given another colour follow the colour scheme. */
const DEFAULT_RULER_COLOR = 0xf0f0f0;

function inkOn(color: number): string {
  const brightness = 0.3 * (color & 0xff) + 0.59 * ((color >> 8) & 0xff) + 0.11 * (color >> 16);
  return brightness < 128 ? '#fff' : '#222';
}

/** What stands around the pages: rulers, scroll bars, the navigation bar and the status bar. */
export class Bars implements Feature {
  private readonly across = new Ruler('across');
  private readonly down = new Ruler('down');
  private readonly navigation = h('div', { className: 'navigation-bar', role: 'group', ariaLabel: 'Navigation' });
  private readonly cells = {
    page: h('span'),
    mode: h('span'),
    selection: h('span'),
    pointer: h('span'),
    zoom: h('span'),
  };
  private readonly status: HTMLElement;

  constructor(private readonly stage: Stage) {
    const { page, mode, selection, pointer, zoom } = this.cells;
    this.status = h('div', 'status-bar', page, mode, selection, h('span', 'spacer'), pointer, zoom);
    this.navigation.append(...NAVIGATION.map((name) => commandButton(stage, name)));
    stage.frame.append(h('div', 'corner'), this.across.element, this.down.element, this.navigation, this.status);
    stage.column.element.addEventListener('pointermove', (event) => this.showPointer(event));
    // A canvas has to be told when the colour scheme changes, and a transition of its colour does that.
    this.across.element.ontransitionend = () => this.onScroll();
  }

  refresh(): void {
    const { control, frame, column } = this.stage;
    const color = control.RulerBackColor;
    const isOwnColor = color !== DEFAULT_RULER_COLOR && color !== TRANSPARENT;
    frame.style.setProperty('--ruler', `${control.RulerSize}px`);
    frame.style.setProperty('--ruler-color', isOwnColor ? cssColor(color) : null);
    frame.style.setProperty('--ruler-ink', isOwnColor ? inkOn(color) : null);
    column.element.style.overflowX = control.HorzScrollBar ? 'scroll' : 'auto';
    column.element.style.overflowY = control.VertScrollBar ? 'scroll' : 'auto';
    this.navigation.hidden = !control.VerticalNaviguationBar;
    this.status.hidden = !control.StatusBar;
    this.navigation.querySelectorAll('button').forEach((button, index) => {
      button.ariaDisabled = String(!statusOf(control, NAVIGATION[index]).isEnabled);
    });
    this.showStatus();
    this.onScroll();
  }

  onScroll(): void {
    const { control, column, document } = this.stage;
    const index = control.CurrentPage - 1;
    if (control.RulerSize === 0 || index >= column.layout.sizes.length) return;
    const { window, scale } = column;
    const { x0, y0, x1, y1 } = column.layout.boxOf(index);
    const unit = unitOf(document);
    this.across.draw({ start: x0 - window.x0, end: x1 - window.x0, scale, unit });
    this.down.draw({ start: y0 - window.y0, end: y1 - window.y0, scale, unit });
  }

  private showStatus(): void {
    const { control, document } = this.stage;
    const { page, mode, selection, zoom } = this.cells;
    const count = control.SelectedObjectCount;
    page.textContent = `Page ${control.CurrentPage} of ${control.PageCount}`;
    mode.textContent = MODE_NAMES[document.changes.file.isPartial ? Mode.Loading : document.mode];
    if (control.TemplateMode) mode.append(', template');
    selection.textContent = count > 1 ? `${count} objects` : this.stage.selection.map(titleOf).join();
    zoom.textContent = `${control.ZoomFactor}%`;
  }

  private showPointer(event: PointerEvent): void {
    if (this.status.hidden) return;
    const point = this.stage.column.viewOf(event)?.pointOf(event);
    const unit = unitOf(this.stage.document);
    this.cells.pointer.textContent = point
      ? `${formatLength(point.x, unit)}, ${formatLength(point.y, unit)} ${unit.symbol}`
      : '';
  }
}
