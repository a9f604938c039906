import { baseEncoding } from '@platen/fonts';
import { Dict } from '@platen/pdf-parser';
import type { ContentContext } from '../context';
import type { Glyph } from './base-font';
import { SimpleFont } from './simple-font';

const THOUSANDTHS = [0.001, 0, 0, 0.001, 0, 0];

/** A font whose glyphs are content streams (ISO 32000 9.6.5). */
export class Type3Font extends SimpleFont {
  private readonly scale: number;

  constructor(context: ContentContext, id: number, dict: Dict) {
    super(context, id, dict, 'Type3');
    const stated = dict.numbers('FontMatrix');
    const matrix = stated?.length === 6 ? stated : THOUSANDTHS;
    const bbox = dict.box('FontBBox') ?? [0, 0, 0, 0];
    const procedures = dict.dict('CharProcs') ?? Dict.EMPTY;
    this.scale = matrix[0];
    this.type3 = {
      matrix,
      bbox,
      resources: dict.dict('Resources'),
      procedure: ({ code }) => procedures.stream(this.names.name(code) ?? baseEncoding('StandardEncoding')[code] ?? ''),
    };
    // Text space need not be an em here: a bitmap font is often set at size 1 with glyphs dozens of units tall.
    const edges = [bbox[1] * matrix[3], bbox[3] * matrix[3]];
    if (Math.max(...edges) > 0) {
      this.ascent = Math.max(...edges);
      this.descent = Math.min(0, ...edges);
    }
  }

  override shapeOf(): undefined {
    return undefined;
  }

  protected override widthOf({ code }: Glyph): number {
    return (this.statedWidth(code) ?? 0) * this.scale;
  }
}
