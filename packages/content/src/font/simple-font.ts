import { baseEncoding, type FontProgram, unicodeOfDingbatName, unicodeOfGlyphName } from '@platen/fonts';
import { asNumber, Dict, type PdfArray } from '@platen/pdf-parser';
import type { ContentContext } from '../context';
import { BaseFont, type Glyph } from './base-font';
import type { FontSubtype, PdfGlyph } from './pdf-font';
import { SimpleEncoding } from './simple-encoding';
import { selectPostScriptGlyph, selectTrueTypeGlyph } from './simple-glyph-selection';
import type { GlyphShape, Substitute } from './substitute';

const HELVETICA = Dict.of({ BaseFont: 'Helvetica', Encoding: 'WinAnsiEncoding' });

const LIGATURES = new Map(Object.entries({ ff: 'ﬀ', fi: 'ﬁ', fl: 'ﬂ', ffi: 'ﬃ', ffl: 'ﬄ' }));

const isPrivateUse = (text: string) => text >= '\ue000' && text < '\uf900';

/** Names that producers make up from a character code: `G41` in hexadecimal, `C65` in decimal. */
function codeInName(name: string): number | undefined {
  if (/^G[\dA-Fa-f]{2}$/.test(name)) return Number.parseInt(name.slice(1), 16);
  return /^[Cc]\d{2,3}$/.test(name) ? Number(name.slice(1)) : undefined;
}

/** A font with one-byte codes: Type 1, multiple master or TrueType (ISO 32000 9.6). */
export class SimpleFont extends BaseFont {
  readonly encoding: string;
  protected readonly names: SimpleEncoding;
  private readonly byCode = new Array<Glyph | undefined>(256).fill(undefined);
  private readonly widths: PdfArray | undefined;
  private readonly firstCode: number;

  /** Without a dictionary it is Helvetica. */
  constructor(context: ContentContext, id: number, dict: Dict | undefined, subtype: FontSubtype) {
    const source = dict ?? HELVETICA;
    super(context, id, dict, source, subtype);
    const widths = source.array('Widths');
    this.names = new SimpleEncoding(source);
    this.encoding = this.names.label;
    this.widths = widths?.length ? widths : undefined;
    this.firstCode = Math.trunc(source.number('FirstChar') ?? 0);
  }

  glyphAt(bytes: Uint8Array, at: number): PdfGlyph {
    return this.byCode[bytes[at]] ?? this.makeGlyph(bytes[at]);
  }

  /** The entry of /Widths, in glyph space. */
  protected statedWidth(code: number): number | undefined {
    return this.widths && (asNumber(this.widths[code - this.firstCode]) ?? this.descriptor.dict.number('MissingWidth'));
  }

  protected widthOf(glyph: Glyph): number {
    const stated = this.statedWidth(glyph.code);
    if (stated !== undefined) return stated / 1000;
    const standard = this.embedded ? undefined : this.descriptor.nearestStandard;
    if (this.widths && !(standard && this.descriptor.standard)) return 0;
    const known = standard?.width(this.substituteName(glyph.code) ?? '');
    if (known !== undefined) return known;
    const { shape } = glyph;
    return shape ? shape.program.advance(shape.id) : (this.descriptor.dict.number('MissingWidth') ?? 0) / 1000;
  }

  protected impliedText(glyph: Glyph): string {
    const { code } = glyph;
    const name = this.embedded ? this.embeddedName(code) : this.substituteName(code);
    if (!this.embedded && (!name || name === '.notdef')) return '';
    return (name && this.textOfName(name)) || this.textInProgram(glyph) || guessText(code, name);
  }

  protected embeddedGlyph({ code }: Glyph, program: FontProgram): number {
    const { sfnt } = program;
    const goesByCmap = program.format === 'truetype' || (this.subtype === 'TrueType' && sfnt?.characterMaps.length);
    if (!sfnt || !goesByCmap) return selectPostScriptGlyph(program, code, this.embeddedName(code));
    const { names } = this;
    const { symbolic, nonsymbolic } = this.descriptor;
    const hasEncoding = (names.base ?? names.differences) !== undefined;
    return selectTrueTypeGlyph(program, sfnt, code, names.name(code), { symbolic, nonsymbolic, hasEncoding });
  }

  protected substituteShape(glyph: Glyph, substitute: Substitute): GlyphShape | undefined {
    const name = this.substituteName(glyph.code);
    if (!name || name === '.notdef') return undefined;
    const text = this.textOfName(name) || this.statedText(glyph) || '';
    // A ligature is drawn by its own character, where the name spells out its letters.
    return substitute.shape(LIGATURES.get(text) ?? text, name);
  }

  private makeGlyph(code: number): Glyph {
    const glyph = this.addGlyph(code, 1, code);
    glyph.width = this.widthOf(glyph);
    this.byCode[code] = glyph;
    return glyph;
  }

  private textOfName(name: string): string {
    return this.descriptor.isDingbats ? unicodeOfDingbatName(name) : unicodeOfGlyphName(name);
  }

  /** The program is opened only for a code that the dictionary leaves to its built-in encoding. */
  private embeddedName(code: number): string | undefined {
    const { names } = this;
    return names.name(code) ?? (names.base ? undefined : this.program?.builtinName(code));
  }

  private substituteName(code: number): string | undefined {
    const { names } = this;
    const standard = this.descriptor.nearestStandard;
    // Producers write /WinAnsiEncoding out of habit, even for fonts that have none of its glyphs.
    if (standard.isSymbolic) return names.differences?.[code] ?? standard.encoding[code];
    if (names.base) return names.name(code);
    const isWindows = this.subtype === 'TrueType' && !this.descriptor.nonsymbolic;
    return names.name(code) ?? baseEncoding(isWindows ? 'WinAnsiEncoding' : 'StandardEncoding')[code];
  }

  private textInProgram(glyph: Glyph): string {
    const { program } = this;
    if (program?.format !== 'truetype' || glyph.glyphId <= 0) return '';
    const text = program.textOfGlyph(glyph.glyphId);
    return isPrivateUse(text) ? '' : text;
  }
}

/** With nothing else to go on, a code is most often the character that it would be in WinAnsiEncoding. */
function guessText(code: number, name = ''): string {
  return unicodeOfGlyphName(baseEncoding('WinAnsiEncoding')[codeInName(name) ?? code] ?? '');
}
