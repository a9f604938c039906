// Invisible text over a page's picture, for selecting, copying and screen readers. Each word is stretched to the
// width that it has on the page. The layer is in points, and one transform scales it.
import { h, textSelection } from '../widgets/dom';
import type { PlacedLine, PlacedWord } from '../worker/text-lines';

const MEASURED_SIZE = 100;
/** How far the top of a line is above its baseline, in sizes of its font. */
const ASCENT = 0.88;
/** A page with more words gets one element for each line, which keeps the window responsive. */
const MOST_WORDS = 2400;
/** About as many words are set in one task of the main thread. */
const WORDS_AT_ONCE = 150;
/** In points. */
const LETTER_STEP = 0.25;
const SPACE_STEP = 1;

let ruler: OffscreenCanvasRenderingContext2D | null | undefined;

/** The width of `text` in the layer's font, at a size of 1. */
function measure(text: string): number {
  if (ruler === undefined) {
    ruler = new OffscreenCanvas(1, 1).getContext('2d');
    if (ruler) ruler.font = `${MEASURED_SIZE}px sans-serif`;
  }
  return (ruler?.measureText(text).width ?? 0) / MEASURED_SIZE;
}

/**
 * Letter spacing, unlike a transform, leaves the words inline, so that they read and copy as one line. The browser
 * sets up a font for each spacing that it meets, so spacings are rounded, and the next word makes up for the error.
 */
function fitted(words: readonly PlacedWord[], size: number): HTMLElement[] {
  let end = 0;
  return words
    .filter(({ text }) => text !== '')
    .map(({ text, start, width }) => {
      const [natural, count] = [measure(text) * size, [...text].length];
      const step = text === ' ' ? SPACE_STEP : LETTER_STEP;
      const spacing = Math.round((start + width - end - natural) / count / step) * step;
      const span = h('span', {}, text);
      span.style.letterSpacing = `${spacing}px`;
      end += natural + spacing * count;
      return span;
    });
}

function lineElement({ x, y, angle, size, words }: PlacedLine, isCoarse: boolean): HTMLElement {
  const line = h('div', 'line');
  let stretch = 1;
  if (words.length > 1 && !isCoarse) {
    line.append(...fitted(words, size));
  } else {
    const text = words.map((word) => word.text).join('');
    const { start, width } = words[words.length - 1];
    stretch = (start + width) / (measure(text) * size || 1);
    Object.assign(line, { dir: 'auto', textContent: text });
  }
  line.style.fontSize = `${size}px`;
  line.style.transform = `translate(${x}px, ${y}px) rotate(${angle}deg) scaleX(${stretch}) translateY(${-ASCENT * size}px)`;
  return line;
}

/** Fills the layer a slice at a time, until it is full or another call has taken it over. */
export async function fillTextLayer(layer: HTMLElement, blocks: readonly (readonly PlacedLine[])[]): Promise<void> {
  const isCoarse = blocks.flat().reduce((count, { words }) => count + words.length, 0) > 2 * MOST_WORDS;
  // Dragging over bare paper would select up to one end of the page. This sheet, which cannot be selected, lies under
  // the lines and follows the pointer through the document order, so the selection stays where it was.
  const paper = h('div', 'bare-paper');
  paper.onpointerdown = ({ button, shiftKey }) =>
    button === 0 && !shiftKey ? textSelection(layer)?.removeAllRanges() : undefined;
  layer.replaceChildren(paper);
  layer.onpointerover = ({ target }) => (target as Element).closest('.line')?.after(paper);
  let pieces = 0;
  for (const lines of blocks) {
    const paragraph = h('div', { role: 'paragraph' });
    layer.insertBefore(paragraph, paper.parentNode === layer ? paper : null);
    for (const line of lines) {
      pieces += paragraph.appendChild(lineElement(line, isCoarse)).childNodes.length;
      if (pieces < 2 * WORDS_AT_ONCE) continue;
      pieces = 0;
      // Laid out now, the slices do not add up to one long task before the next frame.
      paragraph.getBoundingClientRect();
      await new Promise((resolve) => setTimeout(resolve));
      if (!paragraph.isConnected) return;
    }
  }
}
