import {
  CffFont,
  type CidCollection,
  CMap,
  cidToUnicodeMap,
  collectionOfCMap,
  type FontProgram,
  macGlyphOrder,
  predefinedCMap,
  unicodeOfGlyphName,
} from '@platen/fonts';
import { asDict, asList, type Dict } from '@platen/pdf-parser';
import type { ContentContext } from '../context';
import { BaseFont, type Glyph } from './base-font';
import { CidMetrics } from './cid-metrics';
import { warnNotLoaded } from './font-files';
import type { PdfGlyph } from './pdf-font';
import { type GlyphShape, Substitute } from './substitute';

const COLLECTIONS: readonly CidCollection[] = ['Japan1', 'GB1', 'CNS1', 'Korea1'];
const DEFAULT_VERTICAL_METRICS = [880, -1000];
/** Codes of three and four bytes are many; past this many records, new ones share the record of CID 0. */
const MAX_LONG_CODES = 1 << 17;

const descendantOf = (font: Dict) => asDict(asList(font.get('DescendantFonts'))[0]) ?? font;

/** A Type 0 font with its descendant CIDFont (ISO 32000 9.7). */
export class CompositeFont extends BaseFont {
  readonly encoding: string;
  private readonly descendant: Dict;
  private readonly cmap: CMap;
  private readonly fixedLength: number;
  private readonly collection: CidCollection | undefined;
  /** Records of two-byte codes, by high byte, then low byte. */
  private readonly pages = new Array<(Glyph | undefined)[] | undefined>(256).fill(undefined);
  private readonly otherGlyphs = new Map<number, Glyph>();
  private widths: CidMetrics | undefined = undefined;
  private verticalMetrics: CidMetrics | undefined = undefined;
  private cidToGid: Uint8Array | null | undefined = undefined;

  constructor(context: ContentContext, id: number, dict: Dict) {
    const descendant = descendantOf(dict);
    super(
      context,
      id,
      dict,
      descendant,
      descendant.name('Subtype') === 'CIDFontType2' ? 'CIDFontType2' : 'CIDFontType0',
    );
    const cmap = this.files.cmap(dict.get('Encoding')) ?? predefinedCMap('Identity-H') ?? new CMap();
    const ordering = descendant.dict('CIDSystemInfo')?.text('Ordering');
    this.descendant = descendant;
    this.cmap = cmap;
    this.fixedLength = cmap.fixedLength;
    this.encoding = cmap.name || 'Custom';
    this.vertical = cmap.vertical;
    this.collection =
      collectionOfCMap(dict.name('Encoding') ?? cmap.parentName ?? '') ??
      COLLECTIONS.find((name) => ordering?.startsWith(name));
  }

  glyphAt(bytes: Uint8Array, at: number, end: number): PdfGlyph {
    const length = this.fixedLength || this.cmap.codeLength(bytes, at, end);
    if (length !== 2 || at + 2 > end) return this.otherGlyphAt(bytes, at, Math.min(length, end - at));
    return this.pages[bytes[at]]?.[bytes[at + 1]] ?? this.makeTwoByteGlyph(bytes[at], bytes[at + 1]);
  }

  override isLeftUnmapped(glyph: Glyph): boolean {
    const isGuessed = !this.embedded && !this.collection && this.statedText(glyph) === undefined;
    return isGuessed || super.isLeftUnmapped(glyph);
  }

  protected impliedText(glyph: Glyph): string {
    const known = this.textOfCid(glyph);
    if (known !== undefined) return known;
    const { program } = this;
    if (!program) return this.textOfForeignGlyph(glyph);
    if (glyph.glyphId <= 0) return '';
    // A producer that troubles to map CIDs to glyphs has most often used Unicode values as its CIDs.
    return (
      program.textOfGlyph(glyph.glyphId) ||
      (this.cidToGid && glyph.cid >= 32 && glyph.cid < 0xd800 ? String.fromCharCode(glyph.cid) : '')
    );
  }

  protected embeddedGlyph(glyph: Glyph, program: FontProgram): number {
    const mapped = this.mappedCid(glyph.cid);
    const isGlyphId = this.cidToGid !== null && this.subtype === 'CIDFontType2';
    if (program.format === 'cff' && program instanceof CffFont && !isGlyphId) return program.glyphForCid(mapped);
    return mapped < program.glyphCount ? mapped : 0;
  }

  protected substituteShape(glyph: Glyph, substitute: Substitute): GlyphShape | undefined {
    if (glyph.cid === 0) return undefined;
    const text = this.textOfCid(glyph) ?? this.statedText(glyph) ?? this.textOfForeignGlyph(glyph);
    if (text !== '') return substitute.shape(text);
    const message = `Some glyphs of ${this.name} are left out: it is not embedded, and nothing says what they are`;
    this.context.warn('font-glyph-missing', message, this.dict);
    return undefined;
  }

  protected override chooseSubstitute(): Substitute {
    return new Substitute(this.context, this.descriptor, this.collection);
  }

  private makeTwoByteGlyph(high: number, low: number): Glyph {
    const page = this.pages[high] ?? new Array<Glyph | undefined>(256).fill(undefined);
    const glyph = this.makeGlyph((high << 8) | low, 2);
    this.pages[high] = page;
    page[low] = glyph;
    return glyph;
  }

  private otherGlyphAt(bytes: Uint8Array, at: number, length: number): Glyph {
    let code = 0;
    for (let i = 0; i < length; i++) code = code * 256 + bytes[at + i];
    if (this.otherGlyphs.size >= MAX_LONG_CODES && !this.otherGlyphs.has(code * 4 + length)) code = 0;
    let glyph = this.otherGlyphs.get(code * 4 + length);
    if (!glyph) {
      glyph = this.makeGlyph(code, length);
      this.otherGlyphs.set(code * 4 + length, glyph);
    }
    return glyph;
  }

  private makeGlyph(code: number, length: number): Glyph {
    const { descendant } = this;
    const glyph = this.addGlyph(code, length, this.cidOf(code, length));
    this.widths ??= new CidMetrics(descendant.array('W') ?? [], 1);
    glyph.width = (this.widths.get(glyph.cid) ?? descendant.number('DW') ?? 1000) / 1000;
    if (this.vertical) this.setVerticalMetrics(glyph);
    return glyph;
  }

  private cidOf(code: number, length: number): number {
    const { cmap } = this;
    // Some producers write the CIDs of an encoding CMap with the operators of a ToUnicode map, or write none.
    return cmap.cid(code, length) ?? cmap.text(code)?.charCodeAt(0) ?? (cmap.hasCids ? 0 : code);
  }

  private setVerticalMetrics(glyph: Glyph): void {
    const { descendant } = this;
    const stated = descendant.numbers('DW2');
    const [originY, advance] = stated?.length === 2 ? stated : DEFAULT_VERTICAL_METRICS;
    this.verticalMetrics ??= new CidMetrics(descendant.array('W2') ?? [], 3);
    glyph.verticalAdvance = (this.verticalMetrics.get(glyph.cid, 0) ?? advance) / 1000;
    glyph.originX = (this.verticalMetrics.get(glyph.cid, 1) ?? glyph.width * 500) / 1000;
    glyph.originY = (this.verticalMetrics.get(glyph.cid, 2) ?? originY) / 1000;
  }

  /** A CID, through the /CIDToGIDMap if there is one. */
  private mappedCid(cid: number): number {
    if (this.cidToGid === undefined) {
      const stream = this.descendant.stream('CIDToGIDMap');
      const table = stream && this.files.data(stream);
      this.cidToGid = table?.length ? table : null;
    }
    return this.cidToGid ? (this.cidToGid[2 * cid] << 8) | this.cidToGid[2 * cid + 1] : cid;
  }

  private textOfCid({ cid }: Glyph): string | undefined {
    if (!this.collection) return undefined;
    const map = cidToUnicodeMap(this.collection);
    if (!map) warnNotLoaded(this.context, `cmap/Adobe-${this.collection}-UCS2`);
    return cid > 0 ? map?.text(cid) : undefined;
  }

  /**
   * The text of a glyph that is known only by its number in a TrueType font that the file does not carry. The usual
   * Windows fonts start in the Macintosh glyph order, less its no-break space and its apple.
   */
  private textOfForeignGlyph({ cid }: Glyph): string {
    const glyph = this.mappedCid(cid);
    const index = glyph + Number(glyph >= 172) + Number(glyph >= 209);
    return unicodeOfGlyphName(macGlyphOrder()[index] ?? '');
  }
}
