// The text of an object, set as its attributes say.
import { Rect } from '@platen/raster';
import type { ValuesOf } from '../attributes/attribute';
import type { ALIGN, BORDER, SPACING, TEXT } from '../attributes/groups';
import type { PageCanvas } from '../compose/page-canvas';
import type { DesignObject } from '../model/design-object';
import { ALIGNMENTS, type LayoutOptions, VERTICAL_ALIGNMENTS } from './layout/options';
import type { TextLayout } from './layout/text-layout';
import { Typesetter } from './typesetter';

/** The attributes that bear on an object's text. A type may have any of them. */
type TextValues = Partial<
  ValuesOf<typeof TEXT & typeof ALIGN & typeof SPACING & typeof BORDER> & {
    vertical: boolean;
    textAngle: number;
    indentation: number;
    allowWordBreaks: boolean;
    horizontalScale: number;
    singleline: boolean;
  }
>;

/** What replaces the object's own values. */
export type TextOverrides = Partial<LayoutOptions> & { readonly text?: string };

const LINE_ENDS = /[\n-\r\x85\u2028\u2029]/g;

/** `box` less `margin` on each side, as far as it has room. */
function inset(box: Rect, margin: number): Rect {
  if (margin === 0) return box;
  const across = Math.min(margin, Rect.width(box) / 2);
  const down = Math.min(margin, Rect.height(box) / 2);
  return Rect.of(box.x0 + across, box.y0 + down, box.x1 - across, box.y1 - down);
}

function optionsOf(values: TextValues, typesetter: Typesetter, box: Rect, overrides?: TextOverrides): LayoutOptions {
  const options: LayoutOptions = {
    font: overrides?.font ?? typesetter.font(values.textFont),
    color: values.textColor,
    box: inset(box, (values.textGap ?? 0) + (values.borderWidth ?? 0)),
    align: ALIGNMENTS[(values.horzAlign ?? 1) - 1],
    verticalAlign: VERTICAL_ALIGNMENTS[(values.vertAlign ?? 1) - 1],
    wrap: !values.singleline,
    breakLongWords: false,
    breakAtOperators: values.allowWordBreaks,
    charSpacing: values.charSpacing,
    wordSpacing: values.wordSpacing,
    indent: values.indentation,
    angle: values.vertical ? 90 : values.textAngle,
    horizontalScale: (values.horizontalScale ?? 100) / 100,
  };
  return overrides ? Object.assign(options, overrides) : options;
}

function textOf(values: TextValues, overrides?: TextOverrides): string {
  const text = overrides?.text ?? values.text ?? '';
  // A line end of two characters becomes a space and an invisible one, so that positions in the text still hold.
  return values.singleline ? text.replaceAll('\r\n', '\0 ').replace(LINE_ENDS, ' ') : text;
}

/** An object's text laid out in `box`, inside its border and its TextGap. */
export function layOutText(object: DesignObject, box = object.box, overrides?: TextOverrides): TextLayout {
  const values = object.values as TextValues;
  const typesetter = object.document.service(Typesetter);
  return typesetter.layout(textOf(values, overrides), optionsOf(values, typesetter, box, overrides));
}

/** Draws what `layOutText` gives. An object with no text loads no font. */
export function drawText(object: DesignObject, canvas: PageCanvas, box = object.box, overrides?: TextOverrides): void {
  const values = object.values as TextValues;
  const text = textOf(values, overrides);
  if (text === '') return;
  const typesetter = object.document.service(Typesetter);
  typesetter.draw(canvas, text, optionsOf(values, typesetter, box, overrides));
}
