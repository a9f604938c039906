import { drawMark, FieldFlag } from '@platen/content';
import { Dict, type DictChanges, PdfString, type PdfValue, textToName } from '@platen/pdf-parser';
import { Matrix, Rect } from '@platen/raster';
import { rgbOf, TRANSPARENT } from '../attributes/color';
import type { PageCanvas } from '../compose/page-canvas';
import { defineType } from '../model/object-type';
import { TypeId } from '../model/type-id';
import { evaluateText } from '../report/calculation';
import { drawText } from '../text/object-text';
import { Typesetter } from '../text/typesetter';
import { addBox, fillBox } from '../types/paint';
import { BUTTON_ATTRIBUTES, type Button, ButtonType } from './button-attributes';
import { groupName, isOn, settleGroup } from './button-group';
import { OFF, YES } from './button-state';
import { FieldRegister } from './field-register';
import { DINGBATS, defaultAppearance } from './form-fonts';
import { styleEntry } from './kept-style';
import { drawFrame, fieldFlags, framedAppearance, rightOverField, widgetEntries } from './widget';

/** The ZapfDingbats characters by which /CA names a tick and a dot. */
const TICK = '4';
const DOT = 'l';
/** Between a mark and its caption, in sides of the mark. */
const CAPTION_GAP = 0.35;
const LEFT = 1;
/** The face of a push button that has no BackColor. */
const FACE_COLOR = 0xe0e0e0;

const textEntry = (text: string) => (text ? PdfString.fromText(text) : null);

/** The square of the mark and the box of the caption. Without a caption the mark is as large as fits. */
function arrange(button: Button, hasCaption: boolean): { mark: Rect; caption: Rect } {
  const { borderWidth, textGap, textFont, textPosition, vertAlign } = button.values;
  const room = Rect.expand(button.box, -borderWidth - textGap);
  const { size } = button.document.service(Typesetter).font(textFont);
  const side = Math.max(0, Math.min(Rect.width(room), Rect.height(room), hasCaption ? 1.15 * size : Infinity));
  const across = hasCaption ? Number(textPosition === LEFT) : 0.5;
  const x = room.x0 + across * (Rect.width(room) - side);
  const y = room.y0 + (hasCaption ? (vertAlign - 1) / 2 : 0.5) * (Rect.height(room) - side);
  const taken = side * (1 + CAPTION_GAP);
  const caption = textPosition === LEFT ? { ...room, x1: room.x1 - taken } : { ...room, x0: room.x0 + taken };
  return { mark: Rect.of(x, y, x + side, y + side), caption };
}

function drawToggle(button: Button, canvas: PageCanvas, text: string, showsMark: boolean): void {
  const { buttonType, textColor, borderWidth, caption, textDown, textOver } = button.values;
  const isRadio = buttonType === ButtonType.Radio;
  const hasCaption = Boolean(caption || textDown || textOver);
  const { mark, caption: box } = arrange(button, hasCaption);
  if (textColor === TRANSPARENT || Rect.isEmpty(mark)) return;
  drawText(button, canvas, box, { text, box });
  canvas.strokeColor(rgbOf(textColor)).lineWidth(0.75);
  const outline = Rect.expand(mark, -0.75);
  if (isRadio) canvas.ellipse((mark.x0 + mark.x1) / 2, (mark.y0 + mark.y1) / 2, Rect.width(outline) / 2).op('S');
  // With no caption, a border is itself the box.
  else if (hasCaption || borderWidth === 0) addBox(canvas, outline).op('S');
  if (!showsMark) return;
  canvas.transform(new Matrix(1, 0, 0, -1, 0, mark.y0 + mark.y1));
  drawMark(canvas, isRadio ? DOT : TICK, outline, 0, rgbOf(textColor));
}

function drawPush(button: Button, canvas: PageCanvas, text: string): void {
  const { backColor, borderWidth } = button.values;
  if (backColor === TRANSPARENT) fillBox(canvas, Rect.expand(button.box, -borderWidth), FACE_COLOR);
  drawText(button, canvas, button.box, { text });
}

/** /AP: the normal look, and those under the pointer that have captions of their own (ISO 32000-2, 12.5.5). */
function appearances({ values }: Button, look: (caption: string) => PdfValue): Dict {
  const { caption, textDown, textOver } = values;
  return Dict.of({ N: look(caption), D: textDown ? look(textDown) : null, R: textOver ? look(textOver) : null });
}

function addPushButton(button: Button, canvas: PageCanvas): void {
  const { caption, textDown, textOver } = button.values;
  const ref = canvas.annotate({
    ...widgetEntries(button, canvas, { CA: textEntry(caption), AC: textEntry(textDown), RC: textEntry(textOver) }),
    FT: 'Btn',
    Ff: fieldFlags(button, FieldFlag.Pushbutton),
    H: textDown ? 'P' : null,
    AP: appearances(button, (text) => framedAppearance(button, canvas, (inner) => drawPush(button, inner, text))),
  });
  canvas.output.service(FieldRegister).add(button.name, ref);
}

function addToggle(button: Button, canvas: PageCanvas): void {
  const { buttonType, caption, textColor, textDown } = button.values;
  const register = canvas.output.service(FieldRegister);
  const isRadio = buttonType === ButtonType.Radio;
  const group = groupName(button);
  const state = group === undefined ? YES : textToName(button.name === OFF ? `${OFF}_` : button.name);
  const AS = isOn(button) ? state : OFF;
  const look = (text: string, showsMark: boolean) =>
    framedAppearance(button, canvas, (inner) => drawToggle(button, inner, text, showsMark));
  const field: DictChanges = { FT: 'Btn', Ff: fieldFlags(button, isRadio ? FieldFlag.Radio : 0) };
  const ref = canvas.annotate({
    ...widgetEntries(button, canvas, { CA: textEntry(isRadio ? DOT : TICK) }),
    ...field,
    ...(group === undefined && { V: AS, TU: textEntry(caption) }),
    DA: defaultAppearance(register.fontName(DINGBATS), 0, textColor),
    H: textDown ? 'P' : null,
    AS,
    AP: appearances(button, (text) =>
      Dict.fromEntries([
        [state, look(text, true)],
        [OFF, look(text, false)],
      ]),
    ),
  });
  if (group === undefined) register.add(button.name, ref);
  else register.addToGroup(group, { ...field, ...styleEntry({}) }, ref);
}

/** For an attribute that bears on which button of a field is on. */
function settling<Key extends 'text' | 'group' | 'buttonType' | 'autoRadio'>(key: Key) {
  return {
    set(button: Button, value: Button['values'][Key]) {
      button.store(key, value);
      settleGroup(button);
    },
  };
}

/** A button field (12.7.5.2). */
export const CHECK_BOX = defineType({
  id: TypeId.CheckBox,
  name: 'CheckBox',
  description: 'A check box, a radio button or a push button. Outside a group, its export value is Yes.',
  attributes: BUTTON_ATTRIBUTES,
  isNative: true,
  rightToChange: rightOverField,
  evaluate: evaluateText,
  accessors: {
    text: settling('text'),
    group: settling('group'),
    buttonType: settling('buttonType'),
    autoRadio: settling('autoRadio'),
    value: { get: isOn, set: (button, value) => settling('text').set(button, value ? '1' : '0') },
  },

  draw(button, canvas) {
    (button.values.buttonType === ButtonType.Push ? addPushButton : addToggle)(button, canvas);
  },

  drawFlat(button, canvas) {
    const { buttonType, caption } = button.values;
    if (buttonType === ButtonType.Push) drawPush(button, drawFrame(button, canvas), caption);
    else drawToggle(button, drawFrame(button, canvas), caption, isOn(button));
  },
});
