import type { Control } from './control';

export function undo(control: Control): void {
  control.document.undo();
  control.keepCurrentPage();
}

export function redo(control: Control): void {
  control.document.redo();
  control.keepCurrentPage();
}
