import { Mode } from '@platen/objects';
import { CommandToolConstants as Id } from '../constants';
import type { Control } from '../control';
import { addPage, deletePage, duplicatePage, rotatePage } from '../pages/pages';
import { mayEdit } from '../view/person';
import { type Command, type CommandGroup, mayDesign } from './command';

/** A command on the current page, which `run` gets by its number. */
function onPage(run: (control: Control, page: number) => void): Command {
  return {
    isAllowed: (control) => mayDesign(control, 'assemble'),
    run: (control) => run(control, control.pageIndex + 1),
  };
}

export const PAGE_COMMANDS: CommandGroup = {
  [Id.acCommandToolInsertPage]: onPage((control, page) => addPage(control, page - 1)),
  [Id.acCommandToolAppendPage]: onPage(addPage),
  [Id.acCommandToolDuplicatePage]: onPage(duplicatePage),
  [Id.acCommandToolDeletePage]: {
    ...onPage((control, page) => deletePage(control, page, true)),
    applies: ({ document }) => document.pageCount > 1,
  },
  [Id.acCommandToolRotateLeft]: onPage((control, page) => rotatePage(control, page, -90)),
  [Id.acCommandToolRotateRight]: onPage((control, page) => rotatePage(control, page, 90)),
};

export const MODE_COMMANDS: CommandGroup = {
  [Id.acCommandToolRunDocument]: { run: ({ document }) => document.setMode(Mode.Run) },
  [Id.acCommandToolDesignMode]: {
    isAllowed: ({ document }) => mayEdit(document, 'modify'),
    isPressed: ({ document }) => document.mode === Mode.Design,
    run: ({ document }) => document.setMode(Mode.Design),
  },
};
