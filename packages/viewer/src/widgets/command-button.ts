import { type CommandName, type CommandRunner, lookOf } from '../commands';
import { iconButton } from './dom';

/** A button for a command. It is disabled with `ariaDisabled`, so that it does not lose the focus. */
export function commandButton(runner: CommandRunner, name: CommandName): HTMLButtonElement {
  const { label, icon = [], shortcut } = lookOf(name);
  const plain = label.replace('…', '');
  const button = iconButton(icon, plain, () => button.ariaDisabled === 'true' || runner.command(name));
  if (shortcut) button.title = `${plain} (${shortcut})`;
  return button;
}
