import { type Device, type Paint, runPage } from '@platen/content';
import type { Export } from '../export';
import { exportedContent } from '../page/exported-page';
import { familyOf, type StandIn } from '../page/font-family';
import type { Style } from '../page/spans';

const CLASSES: Readonly<Record<StandIn, string>> = {
  'Times New Roman': 'froman',
  Arial: 'fswiss',
  'Courier New': 'fmodern',
};
/** Word's limits. */
const MOST_ENTRIES = 32000;
const LARGEST_HALF_POINTS = 3276;

export const halfPoints = (size: number): number => Math.min(Math.max(2, Math.round(size * 2)), LARGEST_HALF_POINTS);

/** The fonts and colours of a file. They stand before its text, so a quick pass over the pages collects them first. */
export class StyleTables {
  private readonly fonts = new Map<string, { readonly number: number; readonly standIn: StandIn }>();
  /** From 1: 0 is the automatic colour. */
  private readonly colors = new Map<number, number>([[0, 1]]);

  constructor({ document, pages }: Export) {
    for (const standIn of Object.keys(CLASSES) as StandIn[]) this.addFont(standIn, standIn);
    const seen = new WeakSet<object>();
    const device: Device = {
      drawText: ({ font, fills }, { fill, stroke }) => {
        this.addColor(fills ? fill : stroke);
        if (seen.has(font)) return;
        seen.add(font);
        const { name, standIn } = familyOf(font);
        this.addFont(name, standIn);
      },
    };
    const options = exportedContent(document);
    for (const index of pages) {
      document.withShownPage(index, 'save', (page) => runPage(document.context, page, device, options));
    }
  }

  toString(): string {
    const fonts = [...this.fonts].map(([name, { number, standIn }]) => {
      const alternative = name === standIn ? '' : `{\\*\\falt ${standIn}}`;
      return `{\\f${number}\\${CLASSES[standIn]}\\fcharset0 ${name}${alternative};}\n`;
    });
    const colors = [...this.colors.keys()].map(
      (rgb) => `\\red${rgb >> 16}\\green${(rgb >> 8) & 255}\\blue${rgb & 255};\n`,
    );
    return `{\\fonttbl\n${fonts.join('')}}\n{\\colortbl;\n${colors.join('')}}\n`;
  }

  /** The control words that set text in a style, all but its size. */
  controlsFor({ bold, italic }: Style, font: string, color: number): string {
    const face = `\\f${this.fonts.get(font)?.number ?? 0}${bold ? '\\b' : ''}${italic ? '\\i' : ''}`;
    return color === 0 ? face : `${face}\\cf${this.colors.get(color) ?? 0}`;
  }

  private addFont(name: string, standIn: StandIn): void {
    const { fonts } = this;
    if (!fonts.has(name) && fonts.size < MOST_ENTRIES) fonts.set(name, { number: fonts.size, standIn });
  }

  private addColor(paint: Paint): void {
    const { colors } = this;
    if (paint.kind === 'color' && !colors.has(paint.rgb) && colors.size < MOST_ENTRIES) {
      colors.set(paint.rgb, colors.size + 1);
    }
  }
}
