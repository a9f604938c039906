import type { ObjectRecord, PageObject } from '@platen/objects';
import { CommandToolConstants as Id } from '../constants';
import type { Control } from '../control';
import { redo, undo } from '../history';
import { activateByPerson, insertCopies } from '../objects/lifecycle';
import { personMay, personMayDraw } from '../view/person';
import { type Command, type CommandGroup, isWhole, mayDesign, selectionCommand } from './command';

/** The selected objects that are not parts, in paint order. */
export function inPaintOrder(objects: readonly PageObject[]): PageObject[] {
  const chosen = new Set(objects);
  const pages = [...new Set(objects.flatMap(({ page }) => page ?? []))].sort((a, b) => a.index - b.index);
  return pages.flatMap((page) => page.objects.filter((object) => chosen.has(object)));
}

const canBeCopied = (object: PageObject) => object.canBeCopied;

/** What the selection puts on the clipboard. An object of a kind that cannot be copied is left out, with a warning. */
function recordsOf({ document, selection }: Control): ObjectRecord[] {
  document.require('copy');
  const objects = inPaintOrder(selection.objects);
  for (const { name, canBeCopied } of objects) {
    if (!canBeCopied) document.warn('not-copied', `${name} is of a kind that cannot be copied, and is left out`);
  }
  return objects.filter(canBeCopied).map((object) => object.toRecord());
}

/** Deletes what `fits` and is still selected after the BeforeDelete event. With `cuts`, that goes to the clipboard. */
function deleting(fits: (object: PageObject) => boolean, cuts: boolean): Command {
  const removal = selectionCommand((objects) => {
    // A field takes its other widgets with it.
    for (const object of objects) if (object.exists) object.remove();
  }, fits);
  return {
    ...removal,
    run(control) {
      control.document.requireEdit(undefined);
      if (!control.events.permits('BeforeDelete', {}) || !removal.applies?.(control)) return;
      const records = cuts && recordsOf(control);
      removal.run(control);
      if (records) control.view.clipboard = records;
    },
  };
}

export const EDIT_COMMANDS: CommandGroup = {
  [Id.acCommandToolCut]: deleting(canBeCopied, true),
  [Id.acCommandToolDelete]: deleting(isWhole, false),
  [Id.acCommandToolCopy]: {
    applies: ({ selection }) => selection.objects.some(canBeCopied),
    isAllowed: ({ document }) => document.allows('copy'),
    run(control) {
      control.view.clipboard = recordsOf(control);
    },
  },
  [Id.acCommandToolPaste]: {
    applies: ({ view }) => view.clipboard !== undefined,
    isAllowed: (control) =>
      mayDesign(control) ||
      (control.view.clipboard ?? []).every(
        ({ type, values }) => (type.isNative || values.annotation) && personMayDraw(control.document, type.id),
      ),
    run: (control) => control.selection.replace(insertCopies(control, control.view.clipboard ?? [])),
  },
  [Id.acCommandToolUndo]: {
    applies: ({ document }) => document.history.undoLevels > 0,
    run: undo,
  },
  [Id.acCommandToolRedo]: {
    applies: ({ document }) => document.history.redoLevels > 0,
    run: redo,
  },
  [Id.acCommandToolActivate]: {
    applies: ({ selection }) => selection.count > 0,
    isAllowed: ({ selection, viewer }) => !viewer || personMay(selection.objects[0], 'input'),
    isPressed: ({ session }) => session.activeObject?.exists === true,
    run: (control) => activateByPerson(control, control.selection.objects[0]),
  },
};
