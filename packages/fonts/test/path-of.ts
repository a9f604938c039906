import { pathRecorder } from '@platen/test-corpus/fonts';

/** A glyph's outline as SVG path data in thousandths of an em, with a mark if the glyph is damaged. */
export function pathOf(font, glyph: number, scaleX?: number): string {
  const { sink, path } = pathRecorder();
  return font.outline(glyph, sink, scaleX) ? path() : `damaged ${path()}`.trim();
}
