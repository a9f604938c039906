import { parseFontName, type StandardFont, standardFont, standardTextFont } from '@platen/fonts';
import { Dict, nameToText, type Stream } from '@platen/pdf-parser';

// ISO 32000 9.8.2.
const FIXED_PITCH = 1;
const SERIF = 2;
const SYMBOLIC = 4;
const NONSYMBOLIC = 32;
const ITALIC = 64;
const FORCE_BOLD = 1 << 18;

// Flags are often left unset or set at random, so a well-known name overrules them.
const SANS_NAMES = /sans|arial|helvetica|verdana|tahoma|calibri|segoe|gothic|grotes|futura|frutiger|myriad|univers/;
const SERIF_NAMES = /serif|times|georgia|garamond|palatino|cambria|bookman|antiqua|minion|mincho|song|batang/;
const MONO_NAMES = /courier|mono(?!type)|consol|typewriter/;
const DINGBAT_NAMES = /dingbat|dings|sorts|^zadb$/;

const USUAL_ASCENT = 0.8;
const USUAL_DESCENT = -0.2;

/** What a font dictionary and its descriptor (ISO 32000 9.8) say of a font's look, with the gaps filled by guesses. */
export class FontDescriptor {
  readonly dict: Dict;
  /** Without its subset tag. */
  readonly name: string;
  /** The standard font that the name means, whether or not a program is embedded. */
  readonly standard: StandardFont | undefined;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly serif: boolean;
  readonly mono: boolean;
  readonly symbolic: boolean;
  readonly nonsymbolic: boolean;
  readonly ascent: number;
  readonly descent: number;
  /** Whether its name is that of a font of ornaments. */
  readonly isDingbats: boolean;
  private nearest: StandardFont | undefined = undefined;

  constructor(font: Dict) {
    const dict = font.dict('FontDescriptor') ?? Dict.EMPTY;
    const name = font.name('BaseFont') ?? font.string('BaseFont')?.latin1 ?? dict.name('FontName') ?? '';
    const flags = dict.number('Flags') ?? 0;
    const { family, bold, italic } = parseFontName(name);
    this.dict = dict;
    this.name = nameToText(name).replace(/^[A-Z]{6}\+/, '');
    this.standard = standardFont(name);
    this.bold = bold || (flags & FORCE_BOLD) !== 0 || (dict.number('FontWeight') ?? 0) >= 600;
    this.italic = italic || (flags & ITALIC) !== 0 || Math.abs(dict.number('ItalicAngle') ?? 0) >= 5;
    this.serif = !SANS_NAMES.test(family) && ((flags & SERIF) !== 0 || SERIF_NAMES.test(family));
    this.mono = (flags & FIXED_PITCH) !== 0 || MONO_NAMES.test(family);
    this.isDingbats = DINGBAT_NAMES.test(family);
    this.symbolic = (flags & SYMBOLIC) !== 0;
    this.nonsymbolic = (flags & NONSYMBOLIC) !== 0;
    const ascent = (dict.number('Ascent') ?? 0) / 1000;
    const depth = Math.abs(dict.number('Descent') ?? 0) / 1000;
    this.ascent = ascent >= 0.4 && ascent <= 1.25 ? ascent : (this.standard?.ascent ?? USUAL_ASCENT);
    this.descent = depth > 0 && depth <= 0.6 ? -depth : (this.standard?.descent ?? USUAL_DESCENT);
  }

  /** The standard font that looks most like this one. */
  get nearestStandard(): StandardFont {
    this.nearest ??=
      this.standard ??
      standardFont(this.isDingbats ? 'ZapfDingbats' : /^symbol/i.test(this.name) ? 'Symbol' : '') ??
      standardTextFont(this.mono ? 'Courier' : this.serif ? 'Times' : 'Helvetica', this.bold, this.italic);
    return this.nearest;
  }

  /** The embedded program. Which key holds it says nothing reliable about its format. */
  get file(): Stream | undefined {
    const { dict } = this;
    return dict.stream('FontFile') ?? dict.stream('FontFile2') ?? dict.stream('FontFile3');
  }

  get hasFile(): boolean {
    const { dict } = this;
    return dict.has('FontFile') || dict.has('FontFile2') || dict.has('FontFile3');
  }
}
