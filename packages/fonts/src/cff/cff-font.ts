import { latin1, u8 } from '../bytes';
import { baseEncoding } from '../encoding/encodings';
import { cffStandardStrings, expertEncoding } from '../encoding/glyph-names';
import { FontError } from '../font-error';
import { FontProgram } from '../font-program';
import type { OutlineSink } from '../outline-sink';
import { concatMatrices, type FontMatrix, isUsableMatrix, NO_SINK, Pen } from '../pen';
import type { Sfnt } from '../sfnt/sfnt';
import { type CffDict, DictKey, offsetIn, readDict } from './cff-dict';
import { CffIndex } from './cff-index';
import { readCharset, readEncoding, selectSubfont } from './glyph-tables';
import { Type2Interpreter } from './type2-charstring';

const MAX_NAME_LENGTH = 127;
/** A font matrix that scales by less than this has been divided by the units per em twice. */
const TWICE_SCALED = 1e-5;

/** What the glyphs of one sub-font share. A font that is not CID-keyed has one. */
export interface CffSubfont {
  /** The Font DICT, or the Top DICT if the font is not CID-keyed. */
  readonly dict: CffDict;
  readonly privateDict: CffDict;
  readonly subrs: CffIndex;
  /** From charstring units to ems. */
  readonly matrix: FontMatrix;
}

function matrixOf(top: CffDict, own: CffDict, unitsPerEm = 1000): FontMatrix {
  const matrices = [...new Set([own, top])].map((dict) => dict.get(DictKey.FontMatrix)).filter(isUsableMatrix);
  if (matrices.length < 2) return matrices[0] ?? [1 / unitsPerEm, 0, 0, 1 / unitsPerEm, 0, 0];
  const product = concatMatrices(matrices[0], matrices[1]);
  // Some producers write the default matrix at both levels, and viewers apply it once.
  return Math.hypot(product[2], product[3]) < TWICE_SCALED ? product.map((value) => value * 1000) : product;
}

function textOf(item: Uint8Array): string {
  return latin1(item, 0, MAX_NAME_LENGTH);
}

/** A font in the Compact Font Format (Adobe Technical Note 5176), bare or inside an OpenType font. */
export class CffFont extends FontProgram {
  readonly format = 'cff';
  /** @internal */
  readonly topDict: CffDict;
  /** @internal */
  readonly strings: CffIndex;
  /** @internal */
  readonly globalSubrs: CffIndex;
  /** @internal */
  readonly charStrings: CffIndex;
  readonly isCidKeyed: boolean;
  private readonly names: CffIndex;
  private readonly subfonts: (CffSubfont | undefined)[] = [];
  private charsetIds: Uint16Array | undefined;
  private encodingIds: Uint16Array | undefined;
  private glyphsByCid: Uint16Array | undefined;

  /** @internal */
  constructor(
    /** @internal The CFF data, which offsets in its DICTs count from. */
    readonly bytes: Uint8Array,
    readonly sfnt: Sfnt | undefined = undefined,
  ) {
    super();
    this.names = new CffIndex(bytes, u8(bytes, 2));
    const topDicts = new CffIndex(bytes, this.names.end);
    this.strings = new CffIndex(bytes, topDicts.end);
    this.globalSubrs = new CffIndex(bytes, this.strings.end);
    this.topDict = readDict(topDicts.item(0));
    this.charStrings = new CffIndex(bytes, offsetIn(this.topDict, DictKey.CharStrings));
    this.isCidKeyed = this.topDict.has(DictKey.RegistryOrdering);
    if (this.charStrings.count === 0) throw new FontError('The CFF font has no charstrings');
  }

  get name(): string {
    return textOf(this.names.item(0));
  }

  get glyphCount(): number {
    return this.charStrings.count;
  }

  /** @internal The string id of each glyph's name or, in a CID-keyed font, its CID. */
  get charset(): Uint16Array {
    const { bytes, topDict, glyphCount, isCidKeyed } = this;
    this.charsetIds ??= readCharset(bytes, offsetIn(topDict, DictKey.Charset), glyphCount, isCidKeyed);
    return this.charsetIds;
  }

  /** The glyph of a CID, or 0. In a font that is not CID-keyed they are the same (ISO 32000 9.7.4.2). */
  glyphForCid(cid: number): number {
    if (!this.isCidKeyed) return cid < this.glyphCount ? cid : 0;
    if (!this.glyphsByCid) {
      const { charset } = this;
      this.glyphsByCid = new Uint16Array(charset.reduce((a, b) => Math.max(a, b)) + 1);
      for (let glyph = charset.length - 1; glyph >= 0; glyph--) this.glyphsByCid[charset[glyph]] = glyph;
    }
    return cid < this.glyphsByCid.length ? this.glyphsByCid[cid] : 0;
  }

  /** @internal The sub-font of a glyph: the same object for all its glyphs. */
  subfontOf(glyph: number): CffSubfont {
    const index = this.isCidKeyed ? selectSubfont(this.bytes, offsetIn(this.topDict, DictKey.FdSelect), glyph) : 0;
    this.subfonts[index] ??= this.readSubfont(index);
    return this.subfonts[index];
  }

  outline(glyph: number, sink: OutlineSink, scaleX = 1): boolean {
    if (glyph < 0 || glyph >= this.glyphCount) return true;
    const { subrs, matrix } = this.subfontOf(glyph);
    return new Type2Interpreter(this, subrs, new Pen(sink, matrix, scaleX)).draw(glyph);
  }

  advance(glyph: number): number {
    const stated = this.sfnt?.advanceWidth(glyph);
    if (this.sfnt && stated) return stated / this.sfnt.unitsPerEm;
    const { subrs, matrix, privateDict } = this.subfontOf(glyph);
    const interpreter = new Type2Interpreter(this, subrs, new Pen(NO_SINK, matrix, 1));
    interpreter.draw(glyph);
    const { widthDelta } = interpreter;
    const base = privateDict.get(widthDelta === undefined ? DictKey.DefaultWidth : DictKey.NominalWidth)?.[0] ?? 0;
    return (base + (widthDelta ?? 0)) * matrix[0];
  }

  glyphName(glyph: number): string | undefined {
    return this.isCidKeyed || !(glyph >= 0 && glyph < this.glyphCount) ? undefined : this.string(this.charset[glyph]);
  }

  builtinName(code: number): string | undefined {
    if (this.isCidKeyed) return undefined;
    const offset = offsetIn(this.topDict, DictKey.Encoding);
    if (offset <= 1) return (offset === 0 ? baseEncoding('StandardEncoding') : expertEncoding())[code];
    this.encodingIds ??= readEncoding(this.bytes, offset, this.charset);
    return this.encodingIds[code] ? this.string(this.encodingIds[code]) : undefined;
  }

  /** @internal The glyph that StandardEncoding gives a code, or 0: how an accented glyph names its parts. */
  glyphForStandardCode(code: number): number {
    return this.glyphForName(baseEncoding('StandardEncoding')[code] ?? '');
  }

  private string(id: number): string {
    const standard = cffStandardStrings();
    return id < standard.length ? standard[id] : textOf(this.strings.item(id - standard.length));
  }

  private readSubfont(index: number): CffSubfont {
    const { bytes, topDict } = this;
    const dicts = new CffIndex(bytes, offsetIn(topDict, DictKey.FdArray));
    const dict = this.isCidKeyed && dicts.count > 0 ? readDict(dicts.item(Math.min(index, dicts.count - 1))) : topDict;
    const start = offsetIn(dict, DictKey.Private);
    const size = start > 0 ? Math.max(0, dict.get(DictKey.Private)?.at(-2) ?? 0) : 0;
    const privateDict = readDict(bytes.subarray(start, start + size));
    // Subroutines may lie before their DICT, at a negative offset.
    const subrsOffset = (privateDict.get(DictKey.Subrs)?.at(-1) ?? 0) | 0;
    const subrs = new CffIndex(bytes, subrsOffset && start + subrsOffset);
    return { dict, privateDict, subrs, matrix: matrixOf(topDict, dict, this.sfnt?.unitsPerEm) };
  }
}
