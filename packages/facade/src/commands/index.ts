import { integerArgument } from '../arguments';
import {
  acCommandToolSelect,
  acCommandToolStatusDisabled,
  acCommandToolStatusEnabled,
  acCommandToolStatusPressed,
  CommandToolConstants,
} from '../constants';
import type { Control } from '../control';
import { invalidArgument } from '../errors';
import { ARRANGE_COMMANDS } from './arrange-commands';
import type { Command, CommandGroup } from './command';
import { EDIT_COMMANDS } from './edit-commands';
import { MODE_COMMANDS, PAGE_COMMANDS } from './page-commands';
import { PRINT_COMMANDS } from './print-commands';
import { TABLE_COMMANDS } from './table-commands';
import { TEXT_COMMANDS } from './text-commands';
import { toolCommand, VIEW_COMMANDS } from './view-commands';

const GROUPS: readonly CommandGroup[] = [
  EDIT_COMMANDS,
  VIEW_COMMANDS,
  PAGE_COMMANDS,
  TEXT_COMMANDS,
  MODE_COMMANDS,
  ARRANGE_COMMANDS,
  TABLE_COMMANDS,
  PRINT_COMMANDS,
];

/** The ids from Select's up to this one are tools. */
const LAST_TOOL = acCommandToolSelect + 0xff;

/** The command of that id, if there is one. */
export function findCommand(id: number): Command | undefined {
  const isTool = id <= LAST_TOOL && (Object.values(CommandToolConstants) as number[]).includes(id);
  return isTool ? toolCommand(id - acCommandToolSelect) : GROUPS.find((group) => Object.hasOwn(group, id))?.[id];
}

export function doCommand(control: Control, id: number): void {
  const command = findCommand(integerArgument('The command', id));
  if (!command)
    throw invalidArgument(`There is no command 0x${id.toString(16)}: use one of the acCommandTool constants`);
  if (command.applies?.(control) ?? true) command.run(control);
}

export function commandStatus(control: Control, id: number): number {
  const command = findCommand(id);
  if (!command) return acCommandToolStatusDisabled;
  const isEnabled = (command.applies?.(control) ?? true) && (command.isAllowed?.(control) ?? true);
  return (isEnabled ? acCommandToolStatusEnabled : 0) | (command.isPressed?.(control) ? acCommandToolStatusPressed : 0);
}
