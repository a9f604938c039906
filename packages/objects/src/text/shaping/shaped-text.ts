import type { Glyph } from '../faces/face';
import type { FontChain } from '../faces/font-chain';

/** How a stretch of text looks. */
export interface RunStyle {
  readonly chain: FontChain;
  /** In points. */
  readonly size: number;
  /** 0x00BBGGRR. */
  readonly color: number;
  readonly underline: boolean;
}

/** A stretch of text in one style, by positions in the whole text. */
export interface StyledRun {
  readonly start: number;
  readonly end: number;
  readonly style: RunStyle;
}

/** Room that is added, in points, and the horizontal scale, which stretches that room too. */
export interface Spacing {
  readonly characters: number;
  readonly words: number;
  readonly scale: number;
}

/** A glyph that stands for no text, and where it lies from the left end of its bearer's baseline: in points, y up. */
export interface Ink {
  readonly glyph: Glyph;
  readonly x: number;
  readonly y: number;
}

export enum Character {
  Tab = 9,
  LineFeed = 10,
  CarriageReturn = 13,
  Space = 32,
  SoftHyphen = 0xad,
  ZeroWidthSpace = 0x200b,
}

/** Whether a character ends a paragraph. */
export const isLineEnd = (code: number): boolean =>
  (code >= Character.LineFeed && code <= Character.CarriageReturn) ||
  code === 0x85 ||
  code === 0x2028 ||
  code === 0x2029;

const IGNORABLE = /\p{Default_Ignorable_Code_Point}/u;

/** Whether a character is a control, or one that Unicode says to draw as nothing. */
export function isInvisible(code: number): boolean {
  if (code < 0x300) return code < Character.Space || (code >= 0x7f && code < 0xa0) || code === Character.SoftHyphen;
  return isLineEnd(code) || IGNORABLE.test(String.fromCodePoint(code));
}

/** A text as a row of items, in logical order: its glyphs, and its tabs, line ends and other characters with none. */
export class ShapedText {
  /** The number of items. The arrays may be longer. */
  length = 0;
  readonly glyphs: (Glyph | undefined)[];
  /** In points, with kerning and spacing. */
  readonly advances: number[];
  /** Where each item's characters start in the text. Items that cannot be parted have the same start. */
  readonly starts: number[];
  readonly styles: RunStyle[];
  /** The embedding level of each position in the text, if any of it runs from right to left. */
  levels: Uint8Array | undefined = undefined;
  /** What is drawn with an item besides its glyph. */
  ink: Map<number, readonly Ink[]> | undefined = undefined;

  constructor(
    public text: string,
    public spacing: Spacing,
  ) {
    this.glyphs = new Array(text.length);
    this.advances = new Array(text.length);
    this.starts = new Array(text.length);
    this.styles = new Array(text.length);
  }

  /** Empties it for another text. Its arrays are kept. */
  restart(text: string, spacing: Spacing): this {
    this.text = text;
    this.spacing = spacing;
    this.length = 0;
    this.levels = this.ink = undefined;
    return this;
  }

  add(glyph: Glyph | undefined, advance: number, start: number, style: RunStyle): void {
    const item = this.length++;
    this.glyphs[item] = glyph;
    this.advances[item] = advance;
    this.starts[item] = start;
    this.styles[item] = style;
  }

  /** The first UTF-16 unit of an item. */
  codeAt(item: number): number {
    return this.text.charCodeAt(this.startOf(item));
  }

  /** Where an item starts in the text, or past the last, where the text ends. */
  startOf(item: number): number {
    return item < this.length ? this.starts[item] : this.text.length;
  }

  /** The room that is added after a character, in points. */
  roomAfter(code: number): number {
    const { characters, words, scale } = this.spacing;
    return (code === Character.Space ? characters + words : characters) * scale;
  }
}
