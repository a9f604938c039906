import { acScaleNone } from '@platen/facade';
import { commandFor, statusOf } from '../commands';
import { chordOf, isTyping, textSelection } from '../widgets/dom';
import type { Stage } from './stage';

/** All other keys belong to a text box while it has the focus. */
const WHILE_TYPING = ['Search', 'Replace', 'Print', 'ZoomIn', 'ZoomOut'];

/** Runs the command that a key stands for, and says whether there was one. */
export function runShortcut(stage: Stage, event: KeyboardEvent): boolean {
  const { control } = stage;
  const chord = chordOf(event);
  const name = commandFor(chord);
  if (event.defaultPrevented || (name === 'Copy' && textSelection(stage.frame)?.type === 'Range')) return false;
  if (chord === 'Ctrl+0') Object.assign(control, { ScaleToWindow: acScaleNone, ZoomFactor: 100 });
  else if (name && statusOf(control, name).isEnabled && (!isTyping(event) || WHILE_TYPING.includes(name)))
    void stage.command(name);
  else return false;
  event.preventDefault();
  return true;
}
