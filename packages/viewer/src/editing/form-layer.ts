import { Mode, type PageObject } from '@platen/objects';
import type { PageView } from '../pages/page-view';
import type { Feature } from '../stage/feature';
import type { Stage } from '../stage/stage';
import { place } from '../widgets/dom';
import { controlFor, type FormControl, kindOf } from './form-controls';

/**
 * In Run, the browser's own controls lie over fields and notes. They are unseen until they have the focus, since the
 * page's picture shows what is saved.
 */
export class FormLayer implements Feature {
  private readonly controls = new WeakMap<PageView, Map<PageObject, FormControl & { kind: string }>>();

  constructor(private readonly stage: Stage) {}

  /** Gives the focus to a field that a program has activated. */
  refresh(): void {
    const { link, column } = this.stage;
    const active = link.activeObject && (link.modelOf(link.activeObject) as PageObject);
    const view = active?.page && column.views.get(active.page.index);
    if (view && active.has('multiLine')) this.controls.get(view)?.get(active)?.element.focus({ preventScroll: true });
  }

  /** A control stays for as long as its object needs one of its kind, so that it keeps the focus. */
  decorate(view: PageView): void {
    const { stage } = this;
    const { document } = stage;
    const earlier = this.controls.get(view);
    const objects = document.mode === Mode.Run ? document.page(view.index).annotations : [];
    const current = new Map<PageObject, FormControl & { kind: string }>();
    for (const object of objects) {
      const kind = kindOf(stage, object);
      if (!kind) continue;
      const known = earlier?.get(object);
      const control = known?.kind === kind ? known : { ...controlFor(kind, stage, view, object), kind };
      place(control.element, object.bounds);
      control.show();
      current.set(object, control);
    }
    this.controls.set(view, current);
    const layer = view.layer('fields');
    const elements = Array.from(current.values(), ({ element }) => element);
    const isSame =
      elements.length === layer.children.length && elements.every((element, at) => element === layer.children[at]);
    if (!isSame) layer.replaceChildren(...elements);
  }
}
