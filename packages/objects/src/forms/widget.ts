// What the widgets of design fields share (ISO 32000-2, 12.5.6.19).
import { AnnotationFlag, FieldFlag } from '@platen/content';
import type { Right } from '@platen/pdf-parser';
import { Dict, type DictChanges, PdfString, type Ref } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import { borderEntry, colorEntry } from '../annotations/entries';
import type { ValuesOf } from '../attributes/attribute';
import { formatFont } from '../attributes/font-spec';
import { ALIGN, BORDER, INPUT, TEXT } from '../attributes/groups';
import type { PageCanvas } from '../compose/page-canvas';
import type { DesignObject } from '../model/design-object';
import { Typesetter } from '../text/typesetter';
import { addBox, fillBox, strokeBorder } from '../types/paint';
import { FieldRegister } from './field-register';
import { defaultAppearance } from './form-fonts';
import { styleEntry } from './kept-style';

export const WIDGET = { ...TEXT, ...ALIGN, ...BORDER, ...INPUT };

export type Widget = DesignObject<ValuesOf<typeof WIDGET>>;

/** Filling a field needs less than changing the form. */
export const rightOverField = (_field: unknown, key?: string): Right =>
  key === 'text' || key === 'value' ? 'fill' : 'modify';

/** /Q for a HorzAlign. Fields cannot be justified, so other programs set them flush left. */
export const quaddingOf = (horzAlign: number): number => (horzAlign - 1) % 3;

/** /Ff, with the flags of the field's own kind. */
export const fieldFlags = ({ values }: Widget, flags: number): number =>
  flags | (values.editable ? 0 : FieldFlag.ReadOnly);

/** The entries from which another program can draw the field again. `characteristics` are added to /MK. */
export function widgetEntries(widget: Widget, canvas: PageCanvas, characteristics?: DictChanges): DictChanges {
  const { values } = widget;
  const font = widget.document.service(Typesetter).font(values.textFont);
  const BC = values.borderWidth > 0 ? colorEntry(values.borderColor) : null;
  return {
    Subtype: 'Widget',
    Rect: canvas.pageBox(widget.box),
    F: values.visible ? AnnotationFlag.Print : 0,
    DA: defaultAppearance(canvas.output.service(FieldRegister).fontName(font), font.size, values.textColor),
    Q: quaddingOf(values.horzAlign),
    BS: borderEntry(values.borderWidth),
    MK: Dict.of({ BC, BG: colorEntry(values.backColor), R: canvas.rotation || null, ...characteristics }),
    ...styleEntry({ Font: PdfString.fromText(formatFont(font)), VertAlign: values.vertAlign, TextGap: values.textGap }),
  };
}

/** Paints the widget's background and border, and gives the canvas back for what goes within them. */
export function drawFrame(widget: Widget, canvas: PageCanvas): PageCanvas {
  fillBox(canvas, widget.box, widget.values.backColor);
  strokeBorder(canvas, widget.box, widget.values);
  return canvas;
}

/** An appearance with the widget's background and border, and within them what `draw` paints. */
export function framedAppearance(widget: Widget, canvas: PageCanvas, draw: (canvas: PageCanvas) => void): Ref {
  return canvas.appearance(widget.box, (inner) => draw(drawFrame(widget, inner)));
}

/** Adds a field whose text is marked as variable, so that another program knows what to replace (12.7.4.3). */
export function addTextWidget(
  widget: Widget,
  canvas: PageCanvas,
  entries: DictChanges,
  drawValue: (canvas: PageCanvas) => void,
): void {
  const { box, values } = widget;
  const N = framedAppearance(widget, canvas, (inner) => {
    // What replaces the marked content expects the form's own coordinates, so the flip is undone round it.
    const flip = [1, 0, 0, -1, box.x0, box.y1];
    inner.numbers(flip).op('cm').name('Tx').op('BMC').save();
    inner.numbers(flip.with(4, -box.x0)).op('cm');
    addBox(inner, Rect.expand(box, -values.borderWidth)).clip();
    drawValue(inner);
    inner.restore().op('EMC');
  });
  const ref = canvas.annotate({ ...widgetEntries(widget, canvas), ...entries, AP: Dict.of({ N }) });
  canvas.output.service(FieldRegister).add(widget.name, ref);
}

/** Text for a field that has one line. */
export const asOneLine = (text: string): string => text.replace(/\r\n|[\n-\r\x85\u2028\u2029]/g, ' ');
