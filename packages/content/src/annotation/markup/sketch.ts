import { Dict, type Stream } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import { FormBuilder } from '../../builder/form-builder';
import { applyBorder, BLACK, type Border, borderOf, colorOf, type DeviceColor, rectOf } from '../style';
import type { AppearanceFont } from '../text/appearance-font';

/** The appearance of an annotation while it is being drawn, in the page's own space. */
export class Sketch {
  readonly form = new FormBuilder();
  readonly border: Border;
  /** The /C entry. */
  readonly color: DeviceColor | undefined;
  /** Whether `usePen` found a line to stroke. */
  strokes = false;
  /** Whether `usePen` found an interior colour. */
  fills = false;
  private bounds: Rect;
  private readonly preamble: number;

  constructor(
    readonly annotation: Dict,
    readonly font: AppearanceFont,
  ) {
    this.border = borderOf(annotation);
    this.color = colorOf(annotation, 'C');
    const rect = rectOf(annotation);
    this.bounds = Rect.isEmpty(rect) ? Rect.EMPTY : rect;
    const CA = annotation.number('CA') ?? 1;
    const ca = annotation.number('ca') ?? CA;
    const BM = annotation.name('Subtype') === 'Highlight' ? 'Multiply' : undefined;
    if (CA < 1 || ca < 1 || BM) this.form.name(this.form.resource('ExtGState', Dict.of({ CA, ca, BM }))).op('gs');
    this.preamble = this.form.length;
  }

  /** The /C entry; `fallback` if there is none; undefined if it says transparent. */
  colorOr(fallback: DeviceColor): DeviceColor | undefined {
    return this.annotation.has('C') ? this.color : fallback;
  }

  /** Sets the line and the interior colour that the annotation asks for. */
  usePen(color = this.colorOr(BLACK)): void {
    const interior = colorOf(this.annotation, 'IC');
    this.strokes = color !== undefined && this.border.width > 0;
    this.fills = interior !== undefined;
    if (color) applyBorder(this.form, this.border, color);
    if (interior) this.form.fillColor(interior);
  }

  /** Makes room for points and a margin round them. The /Rect of an annotation with no appearance is often too small. */
  include(points: readonly number[], margin: number): void {
    for (let i = 0; i + 1 < points.length; i += 2) {
      this.bounds = Rect.union(
        this.bounds,
        Rect.expand(Rect.of(points[i], points[i + 1], points[i], points[i + 1]), margin),
      );
    }
  }

  /** The form, unless nothing was drawn. */
  finish(): Stream | undefined {
    return this.form.length > this.preamble && !Rect.isEmpty(this.bounds) ? this.form.toForm(this.bounds) : undefined;
  }
}
