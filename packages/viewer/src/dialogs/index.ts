// The dialogs that the control's commands ask for. They are fetched when the first is needed.
import type { DialogName } from '@platen/facade';
import type { Stage } from '../stage/stage';
import styles from '../styles/dialogs.css';
import { addStyles } from '../widgets/dom';
import { FindBar } from './find-bar';
import { showPrintDialog } from './print-dialog';
import {
  showDocumentDialog,
  showFontDialog,
  showGridDialog,
  showObjectDialog,
  showPageDialog,
} from './property-dialogs';

const DIALOGS: Readonly<Record<DialogName, (stage: Stage) => unknown>> = {
  Properties: showObjectDialog,
  Font: showFontDialog,
  PageProperties: showPageDialog,
  DocumentProperties: showDocumentDialog,
  GridSpacing: showGridDialog,
  Search: (stage) => stage.use(FindBar).open(false),
  Replace: (stage) => stage.use(FindBar).open(true),
  Print: showPrintDialog,
};

export function showNamedDialog(stage: Stage, name: DialogName): void {
  if (!stage.frame.isConnected || stage.frame.querySelector('dialog')) return;
  addStyles(stage.frame.getRootNode() as ShadowRoot, styles);
  DIALOGS[name](stage);
}
