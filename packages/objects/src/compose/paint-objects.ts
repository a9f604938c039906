import { Dict, PdfString } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import type { DesignObject } from '../model/design-object';
import { isReplacedByReport } from '../model/section';
import { addBox } from '../types/paint';
import { addLink } from './links';
import type { PageCanvas } from './page-canvas';

/** Room for the widest border or line, mitred. */
const INK_MARGIN = 6;
const PRINT_FLAG = 4;
const GUIDE_GREY = [0.6];

/** An object as a stamp (ISO 32000-2, 12.5.6.12), the one kind of annotation that every viewer shows just as given. */
function paintAsAnnotation(canvas: PageCanvas, object: DesignObject, sheet: number): void {
  const box = object.type.inkBounds?.(object, sheet) ?? Rect.expand(object.box, INK_MARGIN);
  const N = canvas.appearance(box, (inner) => object.type.draw(object, inner, sheet));
  canvas.annotate({
    Subtype: 'Stamp',
    Rect: canvas.pageBox(box),
    F: PRINT_FLAG,
    NM: PdfString.fromText(object.name),
    Contents: object.has('text') ? PdfString.fromText(String(object.read('text'))) : null,
    AP: Dict.of({ N }),
  });
}

/** Whether an object belongs in page content, which is always printed. */
export const isPrinted = (object: DesignObject) => !object.has('visible') || object.read('visible') !== false;

/** Turns an object into content or annotations. With `showsBorder`, a thin line marks its box. */
export function paintObject(canvas: PageCanvas, object: DesignObject, sheet: number, showsBorder: boolean): void {
  if (isReplacedByReport(object)) return;
  const { type, values } = object;
  const inFrame = (paint: () => void) => {
    canvas.save();
    if (object.turns !== 0) canvas.transform(object.frame);
    paint();
    canvas.restore();
  };
  canvas.turns = object.turns;
  if (type.drawFlat && canvas.output.flattens) inFrame(() => isPrinted(object) && type.drawFlat?.(object, canvas));
  else if (type.isNative) type.draw(object, canvas, sheet);
  else if (values.annotation) paintAsAnnotation(canvas, object, sheet);
  else inFrame(() => type.draw(object, canvas, sheet));
  if (sheet === 0 && values.hyperlink) addLink(canvas, object.box, values.hyperlink);
  if (sheet === 0 && showsBorder)
    inFrame(() => addBox(canvas.strokeColor(GUIDE_GREY).lineWidth(0.5), object.box).op('S'));
  canvas.turns = 0;
}
