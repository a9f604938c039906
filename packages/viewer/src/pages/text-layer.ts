// Invisible text over a page's picture, for selecting, copying and screen readers. The layer is in points, and one
// transform scales it. A line is one stretched element until the pointer enters it, and then each of its words gets the
// width that it has on the page: doing that for all lines would double the time and the memory that scrolling takes.
import { h, textSelection } from '../widgets/dom';
import type { PlacedLine, PlacedWord } from '../worker/text-lines';

const MEASURED_SIZE = 100;
/** How far the top of a line is above its baseline, in sizes of its font. */
const ASCENT = 0.88;
/** As many lines are set in one task of the main thread. */
const LINES_AT_ONCE = 60;
/** In points. */
const LETTER_STEP = 0.25;
const SPACE_STEP = 1;

/** Text whose characters do not shape one another, since the layer has no kerning and no ligatures. */
const UNSHAPED = /^[ -\u02ff\u0370-\u052f\u2010-\u2027]*$/;

let ruler: OffscreenCanvasRenderingContext2D | null | undefined;
/** The browser keeps what it has shaped for measuring, so it is asked for characters rather than for lines. */
const characterWidths: Record<number, number> = {};

function measureWhole(text: string): number {
  if (ruler === undefined) {
    ruler = new OffscreenCanvas(1, 1).getContext('2d');
    if (ruler) Object.assign(ruler, { font: `${MEASURED_SIZE}px sans-serif`, textRendering: 'geometricPrecision' });
  }
  return (ruler?.measureText(text).width ?? 0) / MEASURED_SIZE;
}

/** The width of `text` in the layer's font, at a size of 1. */
function measure(text: string): number {
  if (!UNSHAPED.test(text)) return measureWhole(text);
  let width = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    characterWidths[code] ??= measureWhole(text[at]);
    width += characterWidths[code];
  }
  return width;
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

const transformOf = ({ x, y, angle, size }: PlacedLine, stretch: number) =>
  `translate(${x}px, ${y}px) rotate(${angle}deg) scaleX(${stretch}) translateY(${-ASCENT * size}px)`;

/** The lines whose words have not been fitted yet. */
const unfitted = new WeakMap<HTMLElement, PlacedLine>();

function lineElement(line: PlacedLine): HTMLElement {
  const { size, words } = line;
  const text = words.map((word) => word.text).join('');
  const { start, width } = words[words.length - 1];
  const element = h('div', { className: 'line', dir: words.length > 1 ? 'ltr' : 'auto' }, text);
  element.style.fontSize = `${size}px`;
  element.style.transform = transformOf(line, (start + width) / (measure(text) * size || 1));
  if (words.length > 1) unfitted.set(element, line);
  return element;
}

/** Leaves a line in which the selection starts or ends, since replacing its text would move that end. */
function fitWords(element: HTMLElement): void {
  const line = unfitted.get(element);
  const selection = textSelection(element);
  const ends = selection?.type === 'Range' ? [selection.anchorNode, selection.focusNode] : [];
  if (!line || ends.some((node) => element.contains(node))) return;
  unfitted.delete(element);
  element.replaceChildren(...fitted(line.words, line.size));
  element.style.transform = transformOf(line, 1);
}

/** Fills the layer a slice at a time, until it is full or another call has taken it over. */
export async function fillTextLayer(layer: HTMLElement, blocks: readonly (readonly PlacedLine[])[]): Promise<void> {
  // Dragging over bare paper would select up to one end of the page. This sheet, which cannot be selected, lies under
  // the lines and follows the pointer through the document order, so the selection stays where it was.
  const paper = h('div', 'bare-paper');
  paper.onpointerdown = ({ button, shiftKey }) =>
    button === 0 && !shiftKey ? textSelection(layer)?.removeAllRanges() : undefined;
  layer.replaceChildren(paper);
  layer.onpointerover = ({ target }) => {
    const line = (target as Element).closest<HTMLElement>('.line');
    line?.after(paper);
    if (line) fitWords(line);
  };
  let count = 0;
  for (const lines of blocks) {
    const paragraph = h('div', { role: 'paragraph' });
    layer.insertBefore(paragraph, paper.parentNode === layer ? paper : null);
    for (const line of lines) {
      paragraph.append(lineElement(line));
      if (++count % LINES_AT_ONCE > 0) continue;
      // Laid out now, the slices do not add up to one long task before the next frame.
      paragraph.getBoundingClientRect();
      await new Promise((resolve) => setTimeout(resolve));
      if (!paragraph.isConnected) return;
    }
  }
}
