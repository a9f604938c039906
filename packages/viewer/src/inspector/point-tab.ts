import type { Mark } from '@platen/content/inspect';
import type { PageView, Point } from '../pages/page-view';
import type { Stage } from '../stage/stage';
import { labelled } from '../widgets/dialog';
import { clamp, h } from '../widgets/dom';
import { ask, facts, markBox, objectLink, operation } from './asking';

/** The operators that painted the point that a person clicks, or gives in numbers. */
export class PointTab {
  readonly label = 'Point';
  private readonly x = h('input', { type: 'number', step: 'any', required: true });
  private readonly y = h('input', { type: 'number', step: 'any', required: true });
  private readonly results = h('div', { role: 'status' });
  readonly element: HTMLElement;
  private view: PageView | undefined = undefined;

  constructor(
    private readonly stage: Stage,
    private readonly showObject: (object: number) => void,
  ) {
    const { column, control, frame } = stage;
    const form = h(
      'form',
      'point-form',
      labelled('X (pt)', this.x),
      labelled('Y (pt)', this.y),
      h('button', 'button', 'Explain'),
    );
    form.onsubmit = (event) => {
      event.preventDefault();
      void this.explain(column.views.get(control.CurrentPage - 1), {
        x: this.x.valueAsNumber,
        y: this.y.valueAsNumber,
      });
    };
    column.element.addEventListener('click', (event) => {
      const view = column.viewOf(event);
      if (view && frame.classList.contains('aims')) void this.explain(view, view.pointOf(event));
    });
    this.element = h('div', {}, form, this.results);
    this.clear();
  }

  clear(): void {
    this.unmark();
    this.results.replaceChildren(h('p', 'hint', 'Click the page to see the operators that painted that point.'));
  }

  unmark(): void {
    markBox(this.view);
  }

  private async explain(view: PageView | undefined, point: Point): Promise<void> {
    if (!view) return;
    const [x, y] = [clamp(point.x, 0, view.size.width), clamp(point.y, 0, view.size.height)];
    this.unmark();
    this.view = view;
    this.x.value = x.toFixed(1);
    this.y.value = y.toFixed(1);
    const marks = (await ask(this.stage, 'inspectPoint', view.index, { x, y })) ?? [];
    const summary = marks.length === 0 ? 'Nothing paints this point.' : `On page ${view.index + 1}, the topmost first:`;
    this.results.replaceChildren(h('p', 'hint', summary), ...marks.toReversed().map((mark) => this.card(mark)));
    markBox(view, marks.at(-1)?.box ?? [x, y, x, y]);
  }

  private card(mark: Mark): HTMLElement {
    const { font, image, glyph, forms, clip, annotation, object } = mark;
    const swatch = h('span', 'swatch');
    swatch.style.background = mark.color;
    const details = facts({
      Paints: mark.text ? `the ${mark.kind} "${mark.text}"` : `a ${mark.kind}`,
      Stream: h(
        'span',
        {},
        object === null ? 'made by the engine' : objectLink(object, this.showObject),
        ` at offset ${mark.offset}`,
      ),
      Colour: h('span', {}, swatch, `${mark.color} ${mark.paint?.space ?? ''}`),
      Font: font && `${font.name}, ${font.size} pt${font.embedded ? '' : `, drawn with ${font.substitute}`}`,
      Glyph: glyph && `"${glyph.text}", code ${glyph.code}, number ${glyph.id}`,
      Image: image && `${image.width} × ${image.height} ${image.filter ?? ''}`,
      Blending: (mark.alpha < 1 || mark.blendMode !== 'Normal') && `${mark.blendMode}, alpha ${mark.alpha}`,
      Forms: forms.map(({ name }) => name).join(' › '),
      Clips: clip.length > 0 && String(clip.length),
      Annotation: annotation?.subtype,
    });
    return h(
      'div',
      { className: 'card', onpointerenter: () => markBox(this.view, mark.box) },
      operation(mark),
      details,
    );
  }
}
