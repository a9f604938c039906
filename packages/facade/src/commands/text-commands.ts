import { type FontSpec, formatFont, type PageObject, parseFont } from '@platen/objects';
import { CommandToolConstants as Id } from '../constants';
import type { Control } from '../control';
import { type Command, type CommandGroup, selectionCommand } from './command';

const BOLD = 700;
const REGULAR = 400;

/** A cell calls its font Font, and every other object TextFont. */
const fontKeyOf = (object: PageObject) => ['textFont', 'font'].find((key) => object.has(key));
export const hasFont = (object: PageObject) => fontKeyOf(object) !== undefined;

function fontOf(object: PageObject): FontSpec {
  return parseFont(
    String(object.get(fontKeyOf(object) ?? '')),
    parseFont(object.document.properties.values.defaultFont),
  );
}

/** Whether some selected objects fit, and `holds` for all of those. */
function allOf(
  { selection }: Control,
  fits: (object: PageObject) => boolean,
  holds: (object: PageObject) => boolean,
): boolean {
  const objects = selection.objects.filter(fits);
  return objects.length > 0 && objects.every(holds);
}

/** Takes a style off if all the selected objects have it, and otherwise gives it to all. */
function toggling(has: (font: FontSpec) => boolean, change: (isOn: boolean) => Partial<FontSpec>): Command {
  const isPressed = (control: Control) => allOf(control, hasFont, (object) => has(fontOf(object)));
  const command = selectionCommand((objects, control) => {
    const style = change(!isPressed(control));
    for (const object of objects) object.set(fontKeyOf(object) ?? '', formatFont({ ...fontOf(object), ...style }));
  }, hasFont);
  return { ...command, isPressed };
}

function aligning(horzAlign: number): Command {
  const fits = (object: PageObject) => object.has('horzAlign');
  const command = selectionCommand((objects) => {
    for (const object of objects) object.set('horzAlign', horzAlign);
  }, fits);
  return {
    ...command,
    isPressed: (control) => allOf(control, fits, (object) => object.get('horzAlign') === horzAlign),
  };
}

export const TEXT_COMMANDS: CommandGroup = {
  [Id.acCommandToolBold]: toggling(
    (font) => font.weight >= 600,
    (isOn) => ({ weight: isOn ? BOLD : REGULAR }),
  ),
  [Id.acCommandToolItalic]: toggling(
    (font) => font.italic,
    (italic) => ({ italic }),
  ),
  [Id.acCommandToolUnderline]: toggling(
    (font) => font.underline,
    (underline) => ({ underline }),
  ),
  [Id.acCommandToolAlignLeft]: aligning(1),
  [Id.acCommandToolAlignCenter]: aligning(2),
  [Id.acCommandToolAlignRight]: aligning(3),
  [Id.acCommandToolAlignJustify]: aligning(4),
};
