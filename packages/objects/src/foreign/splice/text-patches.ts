import { Dict } from '@platen/pdf-parser';
import { serialize } from '@platen/pdf-writer';
import { Matrix, Rect } from '@platen/raster';
import { TRANSPARENT } from '../../attributes/color';
import { fillBox } from '../../types/paint';
import { inverseOf, isApart } from '../geometry';
import type { TextItem } from '../items';
import type { ShowMark } from '../lift/marks';
import { colorOfPaint } from '../paints';
import { boxOfLetter, boxOfLetters, isPainted, isSpace, type Letter } from '../text/letter';
import { paintBackground, paintBorder } from './decoration';
import { inStateOf } from './detached';
import type { Patch, PatchBuilder } from './patch';
import type { Splicer } from './splicer';
import { TextWriter } from './text-writer';

// In ems.
const UNDERLINE_DEPTH = 0.1;
const UNDERLINE_THICKNESS = 0.05;

const inPaintOrder = (letters: readonly Letter[]) => letters.toSorted((a, b) => a.order - b.order);

/** Groups the letters that have glyphs by their operators. */
export function byShow(letters: Iterable<Letter>): Map<ShowMark, Letter[]> {
  const shows = new Map<ShowMark, Letter[]>();
  for (const letter of letters) {
    if (!isPainted(letter)) continue;
    const own = shows.get(letter.show) ?? [];
    shows.set(letter.show, own);
    own.push(letter);
  }
  return shows;
}

/** What takes the place of a show operator, so that it paints `letters`. */
export function showPatches(splicer: Splicer, show: ShowMark, letters: readonly Letter[]): Patch[] {
  const { state, operator, span } = show;
  const builder = splicer.builder(show.scope);
  if (operator === '"') builder.exactly([state.wordSpacing], 'Tw').exactly([state.charSpacing], 'Tc');
  if (operator === '"' || operator === "'") builder.op('T*');
  const writer = new TextWriter(builder, state, show.penX, show.penY);
  for (const letter of inPaintOrder(letters)) writer.write(letter);
  writer.restore();
  const hasLostHead = span?.first === show && !letters.some(({ order }) => order === 0);
  if (!span || !(hasLostHead || letters.some(({ isFresh }) => isFresh))) return [builder.toPatch(show)];
  // The text that stood for these glyphs is no longer true.
  const properties = serialize(Dict.of({ MCID: span.properties.number('MCID'), Lang: span.properties.string('Lang') }));
  const opening = splicer.builder(span.place.scope).name(span.tag).raw(properties).op('BDC');
  return [builder.toPatch(show), opening.toPatch(span.place)];
}

/**
 * Whether the clips that its letters were painted under now hide a text. Word processors clip each line to itself, so
 * a paragraph counts as hidden when one letter is.
 */
export function isClippedAway({ placed, flow }: TextItem): boolean {
  const wasVisible = new Map<ShowMark, boolean>();
  const isHidden = (letter: Letter) => {
    const { show } = letter;
    if (!show.clip || !isApart(Rect.expand(boxOfLetter(letter), -letter.width / 4), show.clip.bounds)) return false;
    const visible = wasVisible.get(show) ?? !isApart(boxOfLetters(show.letters), show.clip.bounds);
    wasVisible.set(show, visible);
    return visible;
  };
  const inked = placed.filter((letter) => isPainted(letter) && !isSpace(letter));
  return inked.length > 0 && (flow.wraps ? inked.some(isHidden) : inked.every(isHidden));
}

function underline(builder: PatchBuilder, { placed, lead }: TextItem): void {
  const { axes, toAxes, size, fill } = lead.style;
  const starts = placed.flatMap(({ startsLine }, index) => (startsLine || index === 0 ? index : []));
  builder.concat(axes);
  starts.forEach((start, index) => {
    const { x0, x1 } = toAxes.applyToRect(boxOfLetters(placed.slice(start, starts[index + 1])));
    const top = toAxes.apply(placed[start].x, placed[start].y).y - placed[start].rise + UNDERLINE_DEPTH * size;
    fillBox(builder, Rect.of(x0, top, x1, top + UNDERLINE_THICKNESS * size), colorOfPaint(fill));
  });
}

/** Paints a text's background, border and underline, under a CTM of `ctm`. */
function decorate(builder: PatchBuilder, item: TextItem, ctm: Matrix): void {
  const { backColor = TRANSPARENT, borderWidth } = item.values;
  if (backColor === TRANSPARENT && !borderWidth && !item.font?.underline) return;
  builder.save().concat(inverseOf(ctm));
  paintBackground(builder, item);
  paintBorder(builder, item);
  if (item.font?.underline) underline(builder, item);
  builder.restore();
}

/** What a text paints besides its letters, while those are in their operators' places. */
export function decorationPatches(splicer: Splicer, item: TextItem): Patch[] {
  const { scope, outside } = item.letters.reduce(
    (first, { show }) => (show.index < first.index ? show : first),
    item.lead.show,
  );
  const builder = splicer.builder(scope);
  decorate(builder, item, outside.ctm);
  return builder.length > 0 ? [builder.toPatch({ start: outside.offset, end: outside.offset })] : [];
}

/** Paints all of a text from a page's initial state. With `keepsClips`, it is cut as it was in its own place. */
export function paintDetachedText(builder: PatchBuilder, item: TextItem, base: Matrix, keepsClips: boolean): void {
  decorate(builder, item, base);
  for (const [show, letters] of byShow(item.placed)) {
    const spacing = { charSpacing: 0, wordSpacing: 0, horizontalScale: 1, rise: 0, renderMode: 0 };
    const state = { ...show.state, ...spacing, font: undefined, textMatrix: Matrix.IDENTITY };
    const box = keepsClips ? boxOfLetters(letters) : undefined;
    inStateOf(builder, show, { base, box, move: Matrix.IDENTITY }, () => {
      const writer = new TextWriter(builder.op('BT'), state, 0, 0);
      for (const letter of inPaintOrder(letters)) writer.write(letter);
      writer.flush().op('ET');
    });
  }
}
