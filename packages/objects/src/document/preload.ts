import { registry, withParts } from '@platen/fonts';
import { ModelError } from '../model-error';
import { drawPage, readPageText } from './drawing';
import type { EditableDocument } from './editable-document';

/** Small, since the drawing is only to learn what the page asks for. */
const TRIAL_DPI = 4;

/** Fetches the fonts, CMaps, profiles and codecs that pages need. One part may reveal the need for another. */
export async function preloadPages(document: EditableDocument, indices: readonly number[]): Promise<void> {
  const trial = () => {
    for (const index of indices) {
      drawPage(document, index, { dpi: TRIAL_DPI });
      readPageText(document, index);
    }
  };
  const onFetch = () => {
    document.changes.diagnostics.withdraw(({ message }) => message.includes('Preload'));
    document.forgetDrawing();
  };
  await withParts(trial, { onFetch });
}

/** Fetches a part of the registry, or all parts of a kind. @throws ModelError `argument` if there is none */
export async function preloadFeature(name: string): Promise<void> {
  if (await registry.preload(name)) return;
  throw new ModelError(
    'argument',
    `There is no feature "${name}" to preload; there are ${registry.kinds().join(', ')}`,
  );
}
