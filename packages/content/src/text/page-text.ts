import type { Page } from '@platen/pdf-parser';
import { Matrix, Rect } from '@platen/raster';
import type { ContentContext } from '../context';
import type { RunOptions } from '../interpreter/job';
import { runPage } from '../interpreter/run-page';
import { fixedLayout } from './fixed-layout';
import type { Fragment, GlyphList } from './glyph-list';
import { Indices } from './indices';
import { LineBuilder, SPACE } from './line-builder';
import { hasRightToLeft, isMostlyRightToLeft, logicalOrder, mirrored, needsMirroring } from './logical-order';
import { type Row, readingOrder } from './reading-order';
import { type SearchOptions, searchBlocks, type TextMatch } from './search';
import { TextDevice } from './text-device';
import { blockOf, type TextBlock } from './text-structure';

/** A line's text, and where its glyphs are, in logical order, among the page's indices. */
interface Line {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** How many characters become a string at once. */
const PIECE_LENGTH = 128;

/** A page's text as people read it. */
export class PageText {
  /** In reading order. Each line ends with a line feed, and an empty line parts blocks. */
  readonly text: string;
  private readonly lines: Line[][];
  private readonly indices = new Indices();
  private readonly builder: LineBuilder;
  private readonly mirroredGlyphs = new Set<number>();
  private structure: TextBlock[] | undefined = undefined;

  /** @internal */
  constructor(
    private readonly glyphs: GlyphList,
    private readonly fragments: readonly Fragment[],
  ) {
    this.builder = new LineBuilder(glyphs);
    this.lines = readingOrder(fragments, isMostlyRightToLeft(glyphs.texts))
      .map((rows) => rows.map((row) => this.lineOf(row)).filter((line) => line.text !== ''))
      .filter((block) => block.length > 0);
    this.text = this.lines.map((block) => block.reduce((text, line) => `${text}${line.text}\n`, '')).join('\n');
  }

  /** Blocks, lines, words and characters with their boxes, fonts and colours. They are made when first asked for. */
  get blocks(): readonly TextBlock[] {
    this.structure ??= this.lines.map((block) =>
      blockOf(
        this.glyphs,
        block.map(({ start, end }) => this.indices.toArray(start, end)),
      ),
    );
    return this.structure;
  }

  /** The text placed with spaces as it is on the page, for a fixed-width font. */
  layout(): string {
    const { length } = this.indices;
    const layout = fixedLayout(this.fragments, (row) => this.lineOf(row).text);
    this.indices.length = length;
    return layout;
  }

  /** Every place where `query` stands, also across lines and hyphens. */
  search(query: string, options: SearchOptions = {}): TextMatch[] {
    return searchBlocks(this.blocks, query, options);
  }

  /** The text of the indices from `start` on. Adding strings one by one would make an object for each glyph. */
  private textFrom(start: number): string {
    const { texts } = this.glyphs;
    const { items, length } = this.indices;
    let text = '';
    for (let i = start; i < length; ) {
      const codes = new Array<number>(Math.min(length - i, PIECE_LENGTH));
      let count = 0;
      let other = '';
      while (count < codes.length) {
        const index = items[i++];
        const part = index === SPACE ? ' ' : texts[index];
        if (part.length !== 1) {
          other = part;
          codes.length = count;
        } else codes[count++] = part.charCodeAt(0);
      }
      text += String.fromCharCode.apply(null, codes) + other;
    }
    return text;
  }

  private lineOf(row: Row): Line {
    const { indices } = this;
    const start = indices.length;
    this.builder.build(row, indices);
    let text = this.textFrom(start);
    if (hasRightToLeft(text)) {
      indices.items.set(this.inLogicalOrder(indices.toArray(start)), start);
      text = this.textFrom(start);
    }
    return { start, end: indices.length, text };
  }

  private inLogicalOrder(visual: readonly number[]): number[] {
    const { texts } = this.glyphs;
    const order = logicalOrder(visual.map((index) => texts[index] ?? ' '));
    const mirrors = needsMirroring(
      order.map(({ index, isRightToLeft }) => (isRightToLeft && texts[visual[index]]) || ''),
    );
    return order.map(({ index, isRightToLeft }) => {
      const glyph = visual[index];
      if (mirrors && isRightToLeft && glyph !== SPACE && !this.mirroredGlyphs.has(glyph)) {
        this.mirroredGlyphs.add(glyph);
        texts[glyph] = mirrored(texts[glyph]);
      }
      return glyph;
    });
  }
}

/**
 * Reads a page's text, with that of its fields and annotations only if `annotations` is true.
 * @example extractText(context, document.pages.get(0)).search('total')[0].boxes
 */
export function extractText(context: ContentContext, page: Page, options: RunOptions = {}): PageText {
  return readText(context, page, new TextDevice(Rect.of(0, 0, page.width, page.height)), options);
}

/** @internal Plays a page on a text device, always in points, and puts what that collects in order. */
export function readText(context: ContentContext, page: Page, device: TextDevice, options: RunOptions = {}): PageText {
  runPage(context, page, device, { ...options, annotations: options.annotations ?? false, matrix: Matrix.IDENTITY });
  return new PageText(device.glyphs, device.fragments);
}
