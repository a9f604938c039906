import type { Face, FaceMetrics, Glyph } from './face';
import type { WantedStyle } from './font-library';

/** The weight from which a face counts as bold. */
export const BOLD = 600;
/** Code points below this are looked up in an array. */
const DENSE = 0x250;

/** What a font name resolves to: its own face, and after it those that supply what it lacks. */
export class FontChain {
  /** Those of its own face, which set the height of a line. */
  readonly metrics: FaceMetrics;
  private readonly dense: (Glyph | undefined)[] = new Array(DENSE).fill(undefined);
  private readonly sparse = new Map<number, Glyph>();

  /** `choose` gives some glyph for any character. */
  constructor(
    readonly face: Face,
    private readonly style: WantedStyle,
    private readonly choose: (character: string) => Glyph,
  ) {
    this.metrics = face.metrics;
  }

  glyphFor(codePoint: number): Glyph {
    const known = codePoint < DENSE ? this.dense[codePoint] : this.sparse.get(codePoint);
    if (known) return known;
    const glyph = this.choose(String.fromCodePoint(codePoint));
    if (codePoint < DENSE) this.dense[codePoint] = glyph;
    else this.sparse.set(codePoint, glyph);
    return glyph;
  }

  /** Whether a face has to be thickened to look as wanted. */
  emboldens(face: Face): boolean {
    return this.style.weight >= BOLD && face.metrics.weight < BOLD;
  }

  /** Whether a face has to be slanted to look as wanted. */
  slants(face: Face): boolean {
    return this.style.italic && !face.metrics.italic;
  }
}
