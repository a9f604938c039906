import type { PageObject } from '@platen/objects';
import { CommandToolConstants as Id } from '../constants';
import type { Control } from '../control';
import { activateByPerson, insertCopies } from '../objects/lifecycle';
import { personMay, personMayDraw } from '../view/person';
import { type Command, type CommandGroup, isWhole, mayDesign, selectionCommand } from './command';

/** The selected objects that are not parts, in paint order. */
export function inPaintOrder(objects: readonly PageObject[]): PageObject[] {
  const chosen = new Set(objects);
  const pages = [...new Set(objects.flatMap(({ page }) => page ?? []))].sort((a, b) => a.index - b.index);
  return pages.flatMap((page) => page.objects.filter((object) => chosen.has(object)));
}

function recordsOf({ document, selection }: Control) {
  document.require('copy');
  return inPaintOrder(selection.objects).map((object) => object.toRecord());
}

/** Deletes what is still selected after the BeforeDelete event. `keep` is called just before. */
function deleting(keep?: (control: Control) => () => void): Command {
  const removal = selectionCommand((objects) => {
    // A field takes its other widgets with it.
    for (const object of objects) if (object.exists) object.remove();
  }, isWhole);
  return {
    ...removal,
    run(control) {
      control.document.requireEdit(undefined);
      if (!control.events.permits('BeforeDelete', {}) || !removal.applies?.(control)) return;
      const commit = keep?.(control);
      removal.run(control);
      commit?.();
    },
  };
}

/** Returns what puts the selection, as it is now, on the clipboard. */
function copying(control: Control): () => void {
  const records = recordsOf(control);
  return () => {
    control.view.clipboard = records;
  };
}

export const EDIT_COMMANDS: CommandGroup = {
  [Id.acCommandToolCut]: deleting(copying),
  [Id.acCommandToolDelete]: deleting(),
  [Id.acCommandToolCopy]: {
    applies: ({ selection }) => selection.objects.some(isWhole),
    isAllowed: ({ document }) => document.allows('copy'),
    run: (control) => copying(control)(),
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
    run: ({ document }) => document.undo(),
  },
  [Id.acCommandToolRedo]: {
    applies: ({ document }) => document.history.redoLevels > 0,
    run: ({ document }) => document.redo(),
  },
  [Id.acCommandToolActivate]: {
    applies: ({ selection }) => selection.count > 0,
    isAllowed: ({ selection, viewer }) => !viewer || personMay(selection.objects[0], 'input'),
    isPressed: ({ session }) => session.activeObject?.exists === true,
    run: (control) => activateByPerson(control, control.selection.objects[0]),
  },
};
