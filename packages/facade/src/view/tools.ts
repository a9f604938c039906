import type { Control } from '../control';
import { PDFCreactiveXError } from '../errors';
import type { Viewer } from './viewer';

/** @throws PDFCreactiveXError `E_FAIL` if there is none */
export function requireViewer(control: Control, what: string): Viewer {
  if (control.viewer) return control.viewer;
  throw new PDFCreactiveXError('E_FAIL', `${what} needs a viewer, and none is attached`);
}

export function disarmTool(control: Control): void {
  if (control.view.tool === 0) return;
  control.view.tool = 0;
  control.announce({ kind: 'view' });
}

/** Has the viewer draw objects of a type; with 0, select again. */
export function armTool(control: Control, typeId: number): void {
  requireViewer(control, 'A drawing tool');
  if (typeId !== 0) {
    control.environment.types.require(typeId);
    control.document.requireEdit(control.document.allows('annotate') ? undefined : 'modify');
  }
  control.view.tool = typeId;
  control.announce({ kind: 'view' });
}
