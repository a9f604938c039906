import type { TraceStep } from '@platen/content/inspect';
import { StepBack, StepForward } from 'lucide';
import type { PageView } from '../pages/page-view';
import type { Stage } from '../stage/stage';
import { h, iconButton } from '../widgets/dom';
import { ask, facts, markBox, operation } from './asking';

function stateOf({ state, object, offset }: TraceStep): HTMLElement {
  const { fill, stroke, font, ctm, lineWidth, blendMode } = state;
  return facts({
    Stream: `object ${object ?? 'of the engine'} at offset ${offset}`,
    Matrix: ctm.join(' '),
    Fill: fill.color ?? fill.kind,
    Stroke: `${stroke.color ?? stroke.kind}, ${lineWidth} wide`,
    Font: font && `${font.name}, ${font.size}`,
    Blending: blendMode,
    Clip: state.clip.join(' '),
  });
}

/** A slider that draws the current page up to any of its operators. */
export class StepsTab {
  readonly label = 'Steps';
  private readonly slider = h('input', { type: 'range', min: '0', max: '0', ariaLabel: 'Drawing step' });
  private readonly position = h('output', 'faint');
  private readonly details = h('div');
  readonly element: HTMLElement;
  private view: PageView | undefined = undefined;
  /** Counts the questions, so that only the last is answered. */
  private asked = 0;

  constructor(private readonly stage: Stage) {
    const stepBy = (steps: number) => () => {
      this.slider.valueAsNumber += steps;
      void this.show(this.slider.valueAsNumber);
    };
    const controls = [
      iconButton(StepBack, 'Step back', stepBy(-1)),
      this.slider,
      iconButton(StepForward, 'Step forward', stepBy(1)),
    ];
    this.slider.oninput = stepBy(0);
    this.element = h('div', 'steps-tab', h('div', 'slider', ...controls), this.position, this.details);
  }

  refresh(): void {
    this.stop();
    void this.show(Infinity);
  }

  /** Shows the whole page again. */
  stop(): void {
    this.asked++;
    this.view?.endPreview('steps');
    markBox(this.view);
  }

  private async show(step: number): Promise<void> {
    const { stage, slider } = this;
    const pageIndex = stage.control.CurrentPage - 1;
    const number = ++this.asked;
    this.view = stage.column.views.get(pageIndex);
    if (step < Infinity) this.view?.setPreview('steps', { untilStep: step });
    const answer = await ask(stage, 'inspectStep', pageIndex, step, () => number === this.asked);
    if (!answer || number !== this.asked) return;
    const { count, last } = answer;
    const current = last.at(-1);
    slider.max = String(count);
    if (step === Infinity) slider.valueAsNumber = count;
    this.position.value = `Step ${slider.value} of ${count} on page ${pageIndex + 1}`;
    const list = h('ol', { start: last[0]?.step ?? 1 }, ...last.map((one) => h('li', {}, operation(one))));
    this.details.replaceChildren(...(current ? [list, h('div', 'card', stateOf(current))] : []));
    markBox(this.view, current?.calls.flatMap((call) => ('box' in call ? [call.box] : [])).at(-1));
  }
}
