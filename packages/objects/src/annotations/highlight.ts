import { Dict, type Ref } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import { attribute } from '../attributes/attribute';
import type { PageCanvas } from '../compose/page-canvas';
import { FieldRegister } from '../forms/field-register';
import { defaultAppearance } from '../forms/form-fonts';
import { defineType } from '../model/object-type';
import { TypeId } from '../model/type-id';
import { fillBox, strokeBorder } from '../types/paint';
import { COMMENT, type Comment, commentEntries, titleFontOf } from './comment';

/** The room for the text in a highlight's window. */
const WINDOW_WIDTH = 180;
const WINDOW_HEIGHT = 90;
const MULTIPLY = Dict.of({ Type: 'ExtGState', BM: 'Multiply' });

/** The window in which a viewer shows the comment (ISO 32000-2, 12.5.6.14), beneath what is marked. */
function addWindow(highlight: Comment, canvas: PageCanvas, Parent: Ref, ref: Ref): void {
  const { box, values } = highlight;
  const window = Rect.of(box.x0, box.y1, box.x0 + WINDOW_WIDTH, box.y1 + values.titleHeight + WINDOW_HEIGHT);
  const font = titleFontOf(highlight);
  const DA = defaultAppearance(canvas.output.service(FieldRegister).fontName(font), font.size, 0);
  // An empty window would only hide the page.
  const Open = values.open && values.text !== '';
  canvas.annotate({ Subtype: 'Popup', Rect: canvas.pageBox(window), Parent, Open, DA }, ref);
}

/** A highlight annotation (12.5.6.10). */
export const HIGHLIGHT = defineType({
  id: TypeId.Highlight,
  name: 'Highlight',
  description: 'Marks what lies beneath it. Its Text is a comment, which viewers show in a window of their own.',
  attributes: {
    ...COMMENT,
    backColor: attribute('color', 0x00ffff, 'The colour by which what lies beneath is multiplied.'),
  },
  isNative: true,
  rightToChange: () => 'annotate',

  draw(highlight, canvas) {
    const { box, values } = highlight;
    const N = canvas.appearance(box, (inner) => {
      fillBox(inner.name(inner.resource('ExtGState', MULTIPLY)).op('gs'), box, values.backColor);
      strokeBorder(inner, box, values);
    });
    // Viewers expect the top corners and then the bottom ones, not the order that the standard gives.
    const corners = [box.y0, box.y1].flatMap((y) => [box.x0, box.x1].map((x) => canvas.toPage.apply(x, y)));
    const Popup = canvas.output.changes.reserve();
    const ref = canvas.annotate({
      Subtype: 'Highlight',
      Rect: canvas.pageBox(box),
      QuadPoints: corners.flatMap(({ x, y }) => [x, y]),
      ...commentEntries(highlight),
      AP: Dict.of({ N }),
      Popup,
    });
    addWindow(highlight, canvas, ref, Popup);
  },
});
