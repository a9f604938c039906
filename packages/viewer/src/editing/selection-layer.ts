import type { PageObject } from '@platen/objects';
import { titleOf } from '../object-title';
import type { PageView } from '../pages/page-view';
import type { Feature } from '../stage/feature';
import type { Stage } from '../stage/stage';
import { h, place, scaled } from '../widgets/dom';
import { type Handle, handlesOf } from './handles';
import { isField, isPicking, mayDesign, valueOr } from './objects';

const MOST_OUTLINES = 2000;
const LONGEST_SPOKEN_TEXT = 80;

/** Outlines the selected objects, with handles where there is one, and names it for a screen reader. */
export class SelectionLayer implements Feature {
  private readonly handles = new WeakMap<EventTarget, Handle>();
  private readonly spoken = h('div', { className: 'unseen', role: 'status' });

  constructor(private readonly stage: Stage) {
    stage.frame.append(this.spoken);
  }

  /** The handle that an event happened on. */
  handleOf({ target }: Event): Handle | undefined {
    return target ? this.handles.get(target) : undefined;
  }

  refresh(): void {
    const { column, selection } = this.stage;
    for (const view of column.views.values()) this.decorate(view, selection);
    const [first] = selection;
    const text = first && !isField(first) ? valueOr(first, 'text', '').slice(0, LONGEST_SPOKEN_TEXT) : '';
    const words =
      selection.length > 1
        ? `${selection.length} objects selected`
        : first
          ? `${titleOf(first)} selected. ${text}`
          : '';
    if (this.spoken.textContent !== words) this.spoken.textContent = words;
  }

  decorate(view: PageView, selection = this.stage.selection): void {
    const { stage } = this;
    const here = selection.filter(({ page }) => page?.index === view.index).slice(0, MOST_OUTLINES);
    const shown = isPicking(stage) ? here : here.filter((object) => !isField(object));
    const hasHandles = selection.length === 1 && here.length === 1 && isPicking(stage) && mayDesign(stage, here[0]);
    const handles = hasHandles ? handlesOf(here[0]).map((handle) => this.handleElement(handle)) : [];
    view.layer('selection').replaceChildren(...shown.map((object) => this.outline(object)), ...handles);
  }

  private outline(object: PageObject): HTMLElement {
    const element = place(h('div', 'outline'), object.bounds);
    element.classList.toggle('part', object.parent !== undefined);
    element.classList.toggle('movable', isPicking(this.stage) && mayDesign(this.stage, object));
    return element;
  }

  private handleElement(handle: Handle): HTMLElement {
    const element = h('div', handle.isVertex ? 'handle vertex' : 'handle');
    Object.assign(element.style, { left: scaled(handle.x), top: scaled(handle.y), cursor: handle.cursor });
    this.handles.set(element, handle);
    return element;
  }
}
