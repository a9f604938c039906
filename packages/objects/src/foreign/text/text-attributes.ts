// The attributes of a text, read from its letters and written to them.

import { needsShaping } from '@platen/fonts/shaping';
import { Matrix, Rect } from '@platen/raster';
import type { AttributeValue } from '../../attributes/attribute';
import { TRANSPARENT } from '../../attributes/color';
import { type FontSpec, formatFont } from '../../attributes/font-spec';
import type { EditableDocument } from '../../document/editable-document';
import { boxOf } from '../../model/page-object';
import { ALIGNMENTS } from '../../text/layout/options';
import { Typesetter } from '../../text/typesetter';
import { about, edgesOf } from '../geometry';
import type { TextItem } from '../items';
import { colorOfPaint, paintOfColor } from '../paints';
import type { Flow } from './arrange';
import { gapAfter, type Letter, type Look, restyled, type Style, stretching, textOf, transformed } from './letter';
import { type Speller, specOf } from './speller';
import { type Cut, cutAndSpelled, cutTo, reflowed, settled, withLetters } from './text-item';

/** What setting an attribute may need. */
export interface TextTools {
  readonly document: EditableDocument;
  readonly speller: Speller;
  /** From the frame to the page as it is displayed now. */
  readonly toDisplay: Matrix;
}

interface TextAttribute {
  get(item: TextItem, toDisplay: Matrix): AttributeValue;
  /** `item` is settled. */
  set(item: TextItem, value: never, tools: TextTools): TextItem;
}

// Text rendering modes (ISO 32000-2, 9.3.6), without the bit that adds to the clip.
const STROKE = 1;
const FILL_AND_STROKE = 2;
const INVISIBLE = 3;
const CLIP = 4;

const modeOf = ({ renderMode }: Style) => renderMode & ~CLIP;
const rounded = (value: number) => Math.round(value * 1000) / 1000 + 0;
const stretchOf = ({ unit, size, em }: Style) => (100 * unit * em) / size;

function angleOf({ lead }: TextItem, toDisplay: Matrix): number {
  const { a, b } = lead.style.axes.andThen(toDisplay);
  return rounded(360 - (Math.atan2(b, a) * 180) / Math.PI) % 360;
}

/** Many makers embolden a font by stroking it. */
export function fontOf({ lead, font }: TextItem): FontSpec {
  const spec = specOf(lead.style);
  const weight = modeOf(lead.style) === FILL_AND_STROKE ? 700 : spec.weight;

  return { ...spec, weight, ...font, size: spec.size };
}

/** Sets all of a text anew. Shaped text cannot be broken letter by letter, so the typesetter breaks it. */
function respelled(item: TextItem, text: string, tools: TextTools, spec?: FontSpec): TextItem {
  const { lead, flow } = item;
  const { speller, document } = tools;
  if (!flow.wraps || !needsShaping(text)) return reflowed(item, speller.spell(text, lead, spec));
  const box = Rect.of(0, 0, Rect.width(lead.style.toAxes.applyToRect(boxOf(item.edges))), 0);
  const font = { ...(spec ?? speller.likenessOf(lead.style)), size: lead.style.size };
  const { lines } = document.service(Typesetter).layout(text, { font, box });
  const letters = lines.flatMap(({ start, end }): Letter[] => {
    const line = text.slice(start, end).trimEnd();
    const lineEnd: Letter = { ...gapAfter(lead, 0), text: text.slice(start + line.length, end), role: 'break' };
    return [...speller.spell(line, lead, spec), lineEnd];
  });
  return reflowed(item, letters);
}

/** Makes cuts in a settled item. */
export function rewritten(item: TextItem, cuts: readonly Cut[], tools: TextTools): TextItem {
  const texts = item.letters.map(({ text }) => text);
  const isShaped = needsShaping(texts.join('') + cuts.map(({ text }) => text).join(''));
  if (!isShaped) return cutAndSpelled(item, cuts, tools.speller);
  for (const { from, to, text } of cuts.toReversed()) texts.splice(from, to - from, text);
  return respelled(item, texts.join(''), tools);
}

function withFlow(item: TextItem, change: Partial<Flow>, tools: TextTools, letters = item.letters): TextItem {
  const changed = { ...item, flow: { ...item.flow, ...change } };
  const text = textOf(letters);
  return needsShaping(text) ? respelled(changed, text, tools) : reflowed(changed, letters);
}

/** Applies `change` to the letters, and to the lead that new ones are modelled on. */
function changing(item: TextItem, change: (letters: readonly Letter[]) => Letter[]): TextItem {
  const [lead, ...letters] = change([item.lead, ...item.letters]);
  return { ...item, lead, letters };
}

function withColor(item: TextItem, color: number): TextItem {
  const paint = paintOfColor(Math.max(0, color));
  const recolor = (style: Style): Partial<Look> => {
    const clip = style.renderMode & CLIP;
    if (color === TRANSPARENT) return { renderMode: INVISIBLE | clip };
    if (modeOf(style) === INVISIBLE) return { renderMode: clip, fill: paint };
    return modeOf(style) === 0 ? { fill: paint } : { fill: paint, stroke: paint };
  };
  const changed = changing(item, (letters) => restyled(letters, recolor));
  return { ...changed, placed: changed.letters };
}

function withFont(item: TextItem, name: string, tools: TextTools): TextItem {
  const [earlier, wanted] = [fontOf(item), tools.document.service(Typesetter).font(name)];
  const factor = wanted.size === earlier.size ? 1 : wanted.size / item.lead.style.size;
  let changed: TextItem = { ...item, font: wanted };
  if (factor !== 1) {
    changed = changing(changed, (letters) => transformed(letters, about(item.lead, Matrix.scaling(factor))));
    changed = withFlow(changed, { lineHeight: item.flow.lineHeight * factor }, tools);
  }
  const isSameFamily = wanted.name.toLowerCase() === earlier.name.toLowerCase();
  if (isSameFamily && wanted.weight === earlier.weight && wanted.italic === earlier.italic) return changed;
  // A subset has no other weights, so its own family is no help unless the machine has that.
  const isOwn = wanted.name.toLowerCase() === specOf(item.lead.style).name.toLowerCase();
  const spec = isOwn ? { ...wanted, name: tools.speller.likenessOf(item.lead.style).name } : wanted;
  const plain = changing(changed, (letters) => restyled(letters, upright));
  return respelled(plain, textOf(item.letters), tools, spec);
}

/** Takes back a slant or a thickening that stood in for a face. */
function upright(style: Style): Partial<Look> {
  const { unit, size, em, axes, font, renderMode, matrix } = style;
  const up = Math.sign(matrix.determinant) * (size / em);
  return {
    matrix: font.vertical ? matrix : Matrix.scaling(unit, up).andThen(axes),
    renderMode: modeOf(style) === FILL_AND_STROKE ? renderMode & CLIP : renderMode,
  };
}

function spacing(key: 'charSpacing' | 'wordSpacing', applies: (letter: Letter) => boolean): TextAttribute {
  return {
    get: ({ lead }) => rounded(lead.style[key]),
    set(item, value: number, tools) {
      const widened = (letter: Letter) =>
        applies(letter) ? { ...letter, advance: letter.advance + value - letter.style[key] } : letter;
      return withFlow(
        changing(item, (letters) => restyled(letters.map(widened), () => ({ [key]: value }))),
        {},
        tools,
      );
    },
  };
}

function withValue(key: string, item: TextItem, value: AttributeValue): TextItem {
  return { ...item, values: { ...item.values, [key]: value } };
}

const FONT: TextAttribute = { get: (item) => formatFont(fontOf(item)), set: withFont };

const ATTRIBUTES: Record<string, TextAttribute> = {
  text: {
    get: ({ letters }) => textOf(letters),
    set: (item, text: string, tools) =>
      text === textOf(item.letters) ? item : rewritten(item, [cutTo(item.letters, text)], tools),
  },
  textColor: {
    get({ lead: { style } }) {
      if (modeOf(style) === INVISIBLE) return TRANSPARENT;
      return colorOfPaint(modeOf(style) === STROKE ? style.stroke : style.fill);
    },
    set: withColor,
  },
  textFont: FONT,
  font: FONT,
  horzAlign: {
    get: ({ flow }) => ALIGNMENTS.indexOf(flow.align) + 1,
    set(item, choice: number, tools) {
      // Aligned left, a line starts at its lead, which another alignment has moved.
      const lead = choice === 1 ? startOfBox(item) : item.lead;
      return withFlow({ ...item, lead }, { align: ALIGNMENTS[choice - 1] }, tools);
    },
  },
  vertAlign: {
    get: ({ values }) => values.vertAlign ?? 1,
    set: (item, choice: number) => withLetters(withValue('vertAlign', item, choice), item.letters),
  },
  textGap: {
    get: ({ values }) => values.textGap ?? 0,
    set(item, gap: number, tools) {
      const boxed = withValue('vertAlign', withValue('textGap', item, gap), item.values.vertAlign ?? 1);
      return withFlow(boxed, { insets: [gap, gap] }, tools);
    },
  },
  indentation: {
    get: ({ flow }) => rounded(flow.indent),
    set(item, indent: number, tools) {
      const boxed = item.flow.wraps ? item : withValue('vertAlign', item, item.values.vertAlign ?? 1);
      return withFlow(boxed, { indent }, tools);
    },
  },
  singleline: {
    get: ({ flow, letters }) => !flow.wraps && !letters.some(({ role }) => role === 'break'),
    set(item, isSingle: boolean, tools) {
      const joined = (letter: Letter) => (letter.role === 'break' ? tools.speller.spell(' ', letter) : letter);
      return withFlow(item, { wraps: !isSingle }, tools, isSingle ? item.letters.flatMap(joined) : item.letters);
    },
  },
  charSpacing: spacing('charSpacing', ({ text }) => text !== ''),
  wordSpacing: spacing('wordSpacing', ({ text }) => text === ' '),
  horizontalScale: {
    get: ({ lead }) => rounded(stretchOf(lead.style)),
    set(item, percent: number, tools) {
      const { lead } = item;
      const matrix = about(lead, stretching(lead.style, percent / stretchOf(lead.style)));
      return withFlow(
        changing(item, (letters) => transformed(letters, matrix)),
        {},
        tools,
      );
    },
  },
  textAngle: {
    get: angleOf,
    set(item, angle: number, { toDisplay }) {
      const { x0, y0, x1, y1 } = boxOf(item.edges);
      const turn = about({ x: (x0 + x1) / 2, y: (y0 + y1) / 2 }, Matrix.rotation(angleOf(item, toDisplay) - angle));
      const turned = changing(item, (letters) => transformed(letters, turn));
      return withLetters({ ...turned, edges: edgesOf(turn.applyToRect(boxOf(item.edges))) }, turned.letters);
    },
  },
};

function startOfBox({ lead, edges }: TextItem): Letter {
  const { axes, toAxes } = lead.style;
  if (!axes.isRectilinear) return lead;
  return { ...lead, ...axes.apply(toAxes.applyToRect(boxOf(edges)).x0, toAxes.apply(lead.x, lead.y).y) };
}

/** Whether a text's letters hold the attribute. */
export const isTextAttribute = (key: string): boolean => Object.hasOwn(ATTRIBUTES, key);

export function readTextAttribute(item: TextItem, key: string, toDisplay: Matrix): AttributeValue {
  return ATTRIBUTES[key].get(item, toDisplay);
}

/** `value` has been checked against the attribute's row. */
export function withTextAttribute(item: TextItem, key: string, value: AttributeValue, tools: TextTools): TextItem {
  return ATTRIBUTES[key].set(settled(item), value as never, tools);
}
