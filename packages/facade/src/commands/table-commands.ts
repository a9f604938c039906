import { tableCommands } from '@platen/objects';
import { CommandToolConstants as Id } from '../constants';
import type { Control } from '../control';
import { type Command, type CommandGroup, mayDesign } from './command';

function tableCommand(name: keyof ReturnType<typeof tableCommands>): Command {
  const editFor = ({ selection }: Control) => tableCommands()[name](selection.objects);
  return {
    applies: (control) => control.selection.count > 0 && editFor(control) !== undefined,
    isAllowed: (control) => mayDesign(control),
    run: (control) => control.selection.replace(editFor(control)?.() ?? []),
  };
}

export const TABLE_COMMANDS: CommandGroup = {
  [Id.acCommandToolConvToTable]: tableCommand('convertToTable'),
  [Id.acCommandToolMergeCells]: tableCommand('mergeCells'),
  [Id.acCommandToolSplitCells]: tableCommand('splitCells'),
  [Id.acCommandToolInsertColumn]: tableCommand('insertColumn'),
  [Id.acCommandToolRemoveColumn]: tableCommand('removeColumn'),
  [Id.acCommandToolInsertRow]: tableCommand('insertRow'),
  [Id.acCommandToolRemoveRow]: tableCommand('removeRow'),
};
