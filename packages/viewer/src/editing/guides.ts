import { acGridViewHorizontal, acGridViewNone, acGridViewVertical } from '@platen/facade';
import { Mode, type PageObject } from '@platen/objects';
import type { PageView } from '../pages/page-view';
import type { Feature } from '../stage/feature';
import type { Stage } from '../stage/stage';
import { h, place, scaled } from '../widgets/dom';
import { cellsOn, isField, valueOr, wholeOf } from './objects';

const hasNoBorder = (object: PageObject) => [object, wholeOf(object)].every((one) => !valueOr(one, 'borderWidth', 0));

/** Margins, the guide lines of tables and fields, and the grid to snap to. None of them is ever printed or saved. */
export class Guides implements Feature {
  private drawnFor = '';

  constructor(private readonly stage: Stage) {}

  refresh(): void {
    const { control, gridStep, column } = this.stage;
    const state = [control.ShowMargins, control.GridView, gridStep].join();
    if (state === this.drawnFor) return;
    this.drawnFor = state;
    for (const view of column.views.values()) if (view.index < control.PageCount) this.decorate(view);
  }

  decorate(view: PageView): void {
    const { control, document, gridStep } = this.stage;
    const { GridView } = control;
    const layer = view.layer('guides');
    const page = document.page(view.index);
    const isDesign = document.mode === Mode.Design;
    layer.replaceChildren();
    if (document.mode === Mode.PrintPreview) return;
    if (control.ShowMargins) layer.append(place(h('div', 'margins'), page.innerBox));
    if (GridView === acGridViewNone) return;
    if (isDesign && gridStep > 0)
      layer.appendChild(h('div', 'snap-grid')).style.setProperty('--step', scaled(gridStep));
    const sides = `${GridView === acGridViewHorizontal ? '' : 'vertical'} ${GridView === acGridViewVertical ? '' : 'horizontal'}`;
    const guided = [...cellsOn(page), ...(isDesign ? page.annotations.filter(isField) : [])].filter(hasNoBorder);
    layer.append(...guided.map(({ bounds }) => place(h('div', `guide ${sides}`), bounds)));
  }
}
