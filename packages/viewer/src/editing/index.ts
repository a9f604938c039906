// All that a person does to pages besides reading them. It is fetched once a page has been drawn.
import { registry } from '@platen/fonts';
import type { Stage } from '../stage/stage';
import styles from '../styles/editing.css';
import { addStyles } from '../widgets/dom';
import { CopyAll } from './copy-all';
import { FormLayer } from './form-layer';
import { Guides } from './guides';
import { Keys } from './keys';
import { isPicking } from './objects';
import { Pointer } from './pointer';
import { SelectionLayer } from './selection-layer';
import { TextEditor } from './text-editor';

export function startEditing(stage: Stage): void {
  const { engine } = stage;
  addStyles(stage.frame.getRootNode() as ShadowRoot, styles);
  for (const Kind of [Guides, FormLayer, SelectionLayer, TextEditor, Pointer, Keys, CopyAll]) stage.use<object>(Kind);
  // Picking a page's text reads it on this thread, which then needs the fonts and CMaps that the worker has needed.
  const shareParts = () => {
    if (isPicking(stage)) void stage.track(Promise.all(engine.parts.map((name) => registry.preload(name))));
  };
  engine.onProgress = shareParts;
  stage.watch(shareParts);
}
