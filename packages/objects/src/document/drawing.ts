import { extractText, type PageText, type RenderOptions, type RunOptions, renderPage } from '@platen/content';
import type { Pixels } from '@platen/raster';
import { rgbOf, TRANSPARENT } from '../attributes/color';
import type { EditableDocument } from './editable-document';
import { Mode } from './mode';

/** What the document's attributes say about interpreting its pages. It is structured-cloneable. */
export function runOptionsOf(document: EditableDocument): RunOptions {
  const { editBackColor, hideAnnotations, ignoreTransparencies } = document.properties.values;
  const hidesAnnotations = (hideAnnotations & (1 << document.mode)) !== 0;
  return {
    ignoreTransparency: ignoreTransparencies,
    annotations: hidesAnnotations ? 'fields' : true,
    fieldColor: document.mode === Mode.Run && editBackColor !== TRANSPARENT ? rgbOf(editBackColor) : undefined,
  };
}

/** Draws the page at `index` with its objects. */
export function drawPage(document: EditableDocument, index: number, options: RenderOptions = {}): Pixels {
  return document.withShownPage(index, options.intent ?? 'view', (page) =>
    renderPage(document.context, page, { ...runOptionsOf(document), ...options }),
  );
}

/** The text of the page at `index`, with that of its objects. */
export function readPageText(document: EditableDocument, index: number, options: RunOptions = {}): PageText {
  return document.withShownPage(index, 'save', (page) => extractText(document.context, page, options));
}
