/** A page's size as displayed, in points. */
export interface PaperSize {
  readonly width: number;
  readonly height: number;
}

export const LETTER: PaperSize = { width: 612, height: 792 };
export const CUSTOM_PAPER = 256;

/** Upright papers by their Windows codes, each side a whole number of twips. */
export const PAPERS: ReadonlyMap<number, PaperSize & { readonly name: string }> = new Map([
  [1, { name: 'Letter', ...LETTER }],
  [3, { name: 'Tabloid', width: 792, height: 1224 }],
  [5, { name: 'Legal', width: 612, height: 1008 }],
  [7, { name: 'Executive', width: 522, height: 756 }],
  [8, { name: 'A3', width: 841.9, height: 1190.55 }],
  [9, { name: 'A4', width: 595.25, height: 841.9 }],
  [11, { name: 'A5', width: 419.55, height: 595.25 }],
]);

/** Producers round a paper's sides to whole points. */
const TOLERANCE = 1;

/** The code of the paper that has this size either way up, or `CUSTOM_PAPER`. */
export function paperCodeOf({ width, height }: PaperSize): number {
  const [short, long] = width < height ? [width, height] : [height, width];
  for (const [code, paper] of PAPERS) {
    if (Math.abs(paper.width - short) < TOLERANCE && Math.abs(paper.height - long) < TOLERANCE) return code;
  }
  return CUSTOM_PAPER;
}
