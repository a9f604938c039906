import type { Unit } from '../units';
import { h } from '../widgets/dom';

/** A page's side along a ruler, in CSS pixels from the ruler's start. */
export interface RulerSpan {
  readonly start: number;
  readonly end: number;
  /** CSS pixels to the point. */
  readonly scale: number;
  readonly unit: Unit;
}

const LEAST_LABEL_GAP = 48;

/** A ruler whose zero is the edge of the current page. Its colours are those of its style. */
export class Ruler {
  private readonly canvas = h('canvas');
  readonly element: HTMLElement;

  constructor(private readonly axis: 'across' | 'down') {
    this.element = h('div', { className: `ruler ${axis}`, ariaHidden: 'true' }, this.canvas);
  }

  draw({ start, end, scale, unit }: RulerSpan): void {
    const { canvas, element } = this;
    const { clientWidth, clientHeight } = element;
    const context = canvas.getContext('2d');
    if (!context || clientWidth === 0 || clientHeight === 0) return;
    const density = devicePixelRatio;
    canvas.width = Math.round(clientWidth * density);
    canvas.height = Math.round(clientHeight * density);
    const isAcross = this.axis === 'across';
    const [length, depth] = isAcross ? [clientWidth, clientHeight] : [clientHeight, clientWidth];
    const fill = (along: number, extent: number, height: number) => {
      const at = Math.round(along * density) / density;
      if (isAcross) context.fillRect(at, depth - height, extent, height);
      else context.fillRect(depth - height, at, height, extent);
    };
    context.scale(density, density);
    context.fillStyle = getComputedStyle(element).color;
    context.font = '10px system-ui, sans-serif';
    context.globalAlpha = 0.08;
    fill(0, Math.max(0, start), depth);
    fill(Math.max(0, end), length, depth);
    const pixels = unit.points * scale;
    const [step, ticks] =
      unit.steps.find(([size]) => size * pixels >= LEAST_LABEL_GAP) ?? unit.steps[unit.steps.length - 1];
    const gap = (step * pixels) / ticks;
    for (
      let tick = Math.max(0, Math.floor(-start / gap) - ticks);
      start + tick * gap <= Math.min(end, length);
      tick++
    ) {
      const at = start + tick * gap;
      context.globalAlpha = 0.6;
      fill(at, 1, depth * (tick % ticks === 0 ? 0.6 : tick % (ticks / 2) === 0 ? 0.3 : 0.17));
      context.globalAlpha = 1;
      if (tick % ticks === 0) this.label(context, String((tick / ticks) * step), at + 3);
    }
  }

  private label(context: CanvasRenderingContext2D, text: string, at: number): void {
    context.save();
    if (this.axis === 'down') {
      context.translate(0, 2 * at + context.measureText(text).width);
      context.rotate(-Math.PI / 2);
    }
    context.fillText(text, at, 12);
    context.restore();
  }
}
