// Glyphs as Type 3 fonts (PostScript Language Reference, 5.7). Whatever the format of a PDF's font, its outlines are
// written out, so a printer needs no font of its own, caches each glyph, and cannot choke on a damaged program.
import type { PdfFont, PdfGlyph } from '@platen/content';
import { Matrix, Path, Rect } from '@platen/raster';
import { numbers, pathOf } from './syntax';

const UNITS_IN_EM = 1000;
const TO_UNITS = Matrix.scaling(UNITS_IN_EM);
const FIRST_SPARE_CODE = 128;

/** Up to 256 glyphs of one font. */
interface Subset {
  readonly name: string;
  readonly glyphs: Map<number, PdfGlyph>;
  nextSpare: number;
}

/** Where a glyph is found. `code` is two hexadecimal digits. */
export interface GlyphSlot {
  readonly font: string;
  readonly code: string;
}

const hex = (value: number, digits: number) => value.toString(16).toUpperCase().padStart(digits, '0');

/** ASCII characters keep their codes, so that tools which turn PostScript into text or PDF can read them. */
function freeCode(subset: Subset, { text }: PdfGlyph): number | undefined {
  const own = text.charCodeAt(0);
  if (text.length === 1 && own < FIRST_SPARE_CODE && !subset.glyphs.has(own)) return own;
  return subset.nextSpare < 256 ? subset.nextSpare++ : undefined;
}

function glyphDefinition(font: PdfFont, code: number, glyph: PdfGlyph): string {
  const outline = new Path();
  font.outline(glyph, outline);
  const { x0, y0, x1, y1 } = outline.isEmpty ? Rect.of(0, 0, 0, 0) : Rect.roundOut(outline.bounds(TO_UNITS));
  const metrics = numbers(glyph.width * UNITS_IN_EM, 0, x0, y0, x1, y1);
  const unicode = hex(glyph.text.charCodeAt(0) || 0xfffd, 4);
  return `${code} /c${code} <${unicode}> {${metrics} setcachedevice\n${pathOf(outline, TO_UNITS, 1)}fill} G\n`;
}

/** The glyphs of one page. Each page defines its own, so that a spooler may reorder the pages. */
export class PageFonts {
  private readonly subsets = new Map<PdfFont, Subset[]>();
  private readonly slots = new Map<PdfGlyph, GlyphSlot>();
  private count = 0;

  slotOf(font: PdfFont, glyph: PdfGlyph): GlyphSlot {
    const slot = this.slots.get(glyph) ?? this.add(font, glyph);
    this.slots.set(glyph, slot);
    return slot;
  }

  definitions(): string {
    let text = '';
    for (const [font, subsets] of this.subsets) {
      for (const { name, glyphs } of subsets) {
        text += 'BeginFont\n';
        for (const [code, glyph] of glyphs) text += glyphDefinition(font, code, glyph);
        text += `/${name} EndFont\n`;
      }
    }
    return text;
  }

  private add(font: PdfFont, glyph: PdfGlyph): GlyphSlot {
    const subsets = this.subsets.get(font) ?? [];
    this.subsets.set(font, subsets);
    const subset = subsets.at(-1);
    const code = subset && freeCode(subset, glyph);
    if (subset && code !== undefined) {
      subset.glyphs.set(code, glyph);
      return { font: subset.name, code: hex(code, 2) };
    }
    subsets.push({ name: `F${++this.count}`, glyphs: new Map(), nextSpare: FIRST_SPARE_CODE });
    return this.add(font, glyph);
  }
}
