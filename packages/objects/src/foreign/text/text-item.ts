// Edits of a text. Each gives a new item.
import { needsShaping } from '@platen/fonts/shaping';
import { Rect } from '@platen/raster';
import { boxOf, type Edges } from '../../model/page-object';
import { TypeId } from '../../model/type-id';
import { edgesOf } from '../geometry';
import type { TextItem } from '../items';
import { arrange, type Flow, type Measure } from './arrange';
import { boxOfLetters, isSpace, type Letter, movedBy, positionOf, textOf } from './letter';
import type { Speller } from './speller';

/** New text for the letters from `from` up to `to`. */
export interface Cut {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

const USUAL_LINE_HEIGHT = 1.2;
/** A box whose width differs by less than this, in points, has only been rounded. */
const SAME_WIDTH = 0.06;

/** A text at its letters' own place. Unless `flow` says otherwise it is one line, which grows to the right. */
export function textItemOf(letters: readonly Letter[], flow?: Partial<Flow>, lead = leadOf(letters)): TextItem {
  const edges = edgesOf(boxOfLetters(letters, lead));
  const lineHeight = USUAL_LINE_HEIGHT * lead.style.size;
  return {
    kind: 'text',
    typeId: TypeId.Text,
    order: lead.show.index,
    level: 0,
    edges,
    home: edges,
    values: {},
    letters,
    placed: letters,
    lead,
    flow: { wraps: false, align: 'left', indent: 0, lineHeight, insets: [0, 0], ...flow },
  };
}

/** The look of the first letter that is no space, at the start of the first baseline. */
export function leadOf(letters: readonly Letter[]): Letter {
  const [first] = letters;
  const { style, show, order } = letters.find((letter) => !isSpace(letter) && Math.abs(letter.rise) < 0.1) ?? first;
  const lift = style.axes.apply(0, -first.rise);
  return { ...first, style, show, order, x: first.x + lift.x, y: first.y + lift.y, rise: 0 };
}

/** Whether its lines are set to its box. If not, its box follows its letters. */
const isBoxed = ({ flow, values, table }: TextItem) =>
  flow.wraps || flow.align !== 'left' || table !== undefined || values.vertAlign !== undefined;

/** `edges` along the text's axes. */
const alongAxes = ({ lead }: TextItem, edges: Edges) => lead.style.toAxes.applyToRect(boxOf(edges));

function measureOf(item: TextItem, width?: number): Measure {
  const { lead, flow } = item;
  const { x, y } = positionOf(lead);
  const { x0, x1 } = alongAxes(item, item.home);
  const followsLead = (!isBoxed(item) || !lead.style.axes.isRectilinear) && !needsShaping(textOf(item.letters));
  const start = followsLead ? x - flow.indent : x0 + flow.insets[0];
  return { style: lead.style, start, end: (width === undefined ? x1 : x0 + width) - flow.insets[1], baseline: y };
}

/** How far letters must go across their lines to sit in `box` as VertAlign and TextGap say; 0 if neither is set. */
function dropInto(box: Rect, item: TextItem, letters: readonly Letter[]): number | undefined {
  const { vertAlign, textGap } = item.values;
  if (vertAlign === undefined && textGap === undefined) return undefined;
  const room = Rect.expand(box, -Number(textGap ?? 0));
  const text = item.lead.style.toAxes.applyToRect(boxOfLetters(letters, item.lead));
  return room.y0 - text.y0 + ((Number(vertAlign ?? 1) - 1) / 2) * (room.y1 - room.y0 - Rect.height(text));
}

/** The item at other edges. Its letters keep their size: they move, and where the width has changed, flow. */
export function atEdges(item: TextItem, edges: Edges): TextItem {
  const { letters, home, lead, flow } = item;
  const isInsideOut = edges.left > edges.right || edges.top > edges.bottom;
  if (!isBoxed(item) || isInsideOut || !lead.style.axes.isRectilinear) {
    return { ...item, edges, placed: movedBy(letters, edges.left - home.left, edges.top - home.top) };
  }
  const [from, to] = [alongAxes(item, home), alongAxes(item, edges)];
  const flows = Math.abs(Rect.width(to) - Rect.width(from)) > SAME_WIDTH && !needsShaping(textOf(letters));
  const set = flows ? arrange(letters, measureOf(item, Rect.width(to)), flow) : letters;
  const { x, y } = lead.style.axes.apply(to.x0 - from.x0, dropInto(to, item, set) ?? to.y0 - from.y0);
  return { ...item, edges, placed: movedBy(set, x, y) };
}

/** The item with its present place as its home. Every edit of its letters starts from this. */
export function settled(item: TextItem): TextItem {
  const { placed, letters, edges, home } = item;
  const moved = () => movedBy([item.lead], edges.left - home.left, edges.top - home.top)[0];
  const lead = placed.length === 0 ? moved() : placed === letters ? item.lead : leadOf(placed);
  return { ...item, letters: placed, home: edges, lead };
}

/** A settled item with other letters, which are in their places. Its box follows as far as it is free to. */
export function withLetters(item: TextItem, letters: readonly Letter[]): TextItem {
  const lead = letters.length > 0 ? leadOf(letters) : item.lead;
  let box = boxOfLetters(letters, lead);
  if (isBoxed(item) && lead.style.axes.isRectilinear) {
    const room = lead.style.toAxes.applyToRect(boxOf(item.edges));
    const { y0, y1 } = lead.style.toAxes.applyToRect(box);
    const isFixed = item.table !== undefined || item.values.vertAlign !== undefined;
    box = lead.style.axes.applyToRect(isFixed ? room : Rect.of(room.x0, y0, room.x1, y1));
  }
  const edges = edgesOf(box);
  return atEdges({ ...item, letters, lead, home: edges }, edges);
}

/** A settled item with `letters` set in it. Those before `from`, and from `to` on, are in their places already. */
export function reflowed(item: TextItem, letters: readonly Letter[], from?: number, to?: number): TextItem {
  return withLetters(item, arrange(letters, measureOf(item), item.flow, from, to));
}

/** A settled item with parts of its text replaced. `cuts` are in order, and do not overlap. */
export function cutAndSpelled(item: TextItem, cuts: readonly Cut[], speller: Speller): TextItem {
  const { letters, lead } = item;
  const parts: (readonly Letter[])[] = [];
  let kept = 0;
  for (const { from, to, text } of cuts) {
    // A hyphen's place is not known to be right for another word.
    const before = letters.slice(kept, letters[from - 1]?.role === 'hyphen' ? from - 1 : from);
    const model = letters[to > from ? from : Math.max(0, from - 1)] ?? lead;
    parts.push(before, speller.spell(text, model));
    kept = to;
  }
  const changed = parts.flat();
  return reflowed(item, [...changed, ...letters.slice(kept)], Math.max(0, cuts[0].from - 1), changed.length);
}

/** The one cut that turns the text of `letters` into `text`, sparing what both start and end with. */
export function cutTo(letters: readonly Letter[], text: string): Cut {
  let [from, to, start, end] = [0, letters.length, 0, text.length];
  while (from < to && text.startsWith(letters[from].text, start)) start += letters[from++].text.length;
  for (let at = to - 1; at >= from; at--) {
    const own = letters[at].text;
    if (end - own.length < start || !text.endsWith(own, end)) break;
    end -= own.length;
    // Letters with no text go with the one before them.
    if (own !== '') to = at;
  }
  return { from, to, text: text.slice(start, end) };
}
