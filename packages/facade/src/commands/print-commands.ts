import { acCommandToolPrint } from '../constants';
import { print } from '../convert/printing';
import type { CommandGroup } from './command';

/** With a viewer, printing goes through its dialog. */
export const PRINT_COMMANDS: CommandGroup = {
  [acCommandToolPrint]: {
    isAllowed: ({ document }) => document.allows('print'),
    run: (control) => print(control, '', true),
  },
};
