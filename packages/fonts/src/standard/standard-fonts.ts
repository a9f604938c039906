// The 14 fonts that every PDF viewer has (ISO 32000 9.6.2.2): their names, metrics and stand-ins.
import { baseEncoding, type Encoding } from '../encoding/encodings';
import { STANDARD_METRICS } from '../generated/tables';
import type { BuiltinFaceName } from './builtin-faces';

/** The PostScript name of one of the standard 14. */
export type StandardFontName = keyof typeof STANDARD_METRICS;

/** The standard families that have bold and italic faces. */
export type StandardTextFamily = 'Helvetica' | 'Times' | 'Courier';

const FACE_FAMILIES = { Helvetica: 'Arimo', Times: 'Tinos', Courier: 'Cousine' } as const;
const LIKENESS_FAMILIES = { Helvetica: 'FoxitSans', Times: 'FoxitSerif', Courier: 'FoxitFixed' } as const;

/** The families that are the standard ones under another name, or have the same metrics. */
const FAMILY_PATTERNS: readonly (readonly [StandardTextFamily | 'Symbol' | 'ZapfDingbats', RegExp])[] = [
  ['Helvetica', /^(helvetica|helv|arial|arialunicodems|arimo|liberationsans)$/],
  ['Times', /^(times|timesnew|tinos|liberationserif)$/],
  ['Courier', /^(courier|couriernew|courierstd|cour|cousine|liberationmono)$/],
  ['Symbol', /^symbol$/],
  ['ZapfDingbats', /^((itc)?zapfdingbats(itc)?|dingbats|zadb)$/],
];

/** One of the standard 14. Its metrics need no font file. */
export class StandardFont {
  private widths: Map<string, number> | undefined;

  /** @internal */
  constructor(
    readonly name: StandardFontName,
    /** The built-in face with its metrics that has the most characters. */
    readonly face: BuiltinFaceName,
    /** The built-in face that looks most like it. It is small, with little beyond Western European characters. */
    readonly likeness: BuiltinFaceName,
  ) {}

  /** Whether it is Symbol or ZapfDingbats. */
  get isSymbolic(): boolean {
    return this.name === 'Symbol' || this.name === 'ZapfDingbats';
  }

  /** The font's own encoding. */
  get encoding(): Encoding {
    const { name } = this;
    return baseEncoding(name === 'Symbol' || name === 'ZapfDingbats' ? `${name}Encoding` : 'StandardEncoding');
  }

  /** In ems. */
  get ascent(): number {
    return STANDARD_METRICS[this.name].ascent / 1000;
  }

  /** In ems, negative. */
  get descent(): number {
    return STANDARD_METRICS[this.name].descent / 1000;
  }

  /** The advance of a glyph in ems, or undefined if the font has no such glyph. */
  width(glyphName: string): number | undefined {
    if (!this.widths) {
      const { names, widths } = STANDARD_METRICS[this.name];
      const values = widths.split(' ');
      this.widths = new Map(names.split(' ').map((name, i) => [name, Number(values[i] ?? values[0]) / 1000]));
    }
    return this.widths.get(glyphName);
  }
}

const fonts = new Map<StandardFontName, StandardFont>();

function shared(name: StandardFontName, face: BuiltinFaceName, likeness = face): StandardFont {
  const font = fonts.get(name) ?? new StandardFont(name, face, likeness);
  fonts.set(name, font);
  return font;
}

/** The standard font of a family and style. */
export function standardTextFont(family: StandardTextFamily, bold: boolean, italic: boolean): StandardFont {
  const style = bold ? (italic ? 'BoldItalic' : 'Bold') : italic ? 'Italic' : 'Regular';
  const face = `${FACE_FAMILIES[family]}-${style}` as const;
  const likeness = `${LIKENESS_FAMILIES[family]}-${style}` as const;
  if (family === 'Times') return shared(`Times-${style === 'Regular' ? 'Roman' : style}`, face, likeness);
  return shared(`${family}${bold ? (italic ? '-BoldOblique' : '-Bold') : italic ? '-Oblique' : ''}`, face, likeness);
}

/** What a font's name says of it. */
export interface ParsedFontName {
  /** In lower case, without punctuation, a subset tag, the style or a foundry's suffix. */
  readonly family: string;
  readonly bold: boolean;
  readonly italic: boolean;
}

const NAME_SUFFIXES = /(?:bold|italic|oblique|regular|roman|normal|mt|ps|identity[hv])+$/;

/** Splits a name such as `ABCDEF+TimesNewRomanPS-BoldMT` or `Arial,Italic`. */
export function parseFontName(name: string): ParsedFontName {
  const plain = name.slice(0, 127).replace(/^[A-Z]{6}\+/, '');
  const squeezed = plain.toLowerCase().replace(/[\s,_-]/g, '');
  return {
    family: squeezed.replace(NAME_SUFFIXES, ''),
    bold: /bold|black|heavy|demi(?!light)/.test(squeezed) || /-(Bd|Medi(Ital)?$)|^CM(SS)?BX/.test(plain),
    italic: /ital|oblique|kursiv|slanted/.test(squeezed) || /[a-z-]It$|^CM(BX)?(TI|MI|SL)\d/.test(plain),
  };
}

/** The standard font that a name means, such as Helvetica-Bold for `Arial,Bold`; undefined for any other font. */
export function standardFont(name: string): StandardFont | undefined {
  const { family, bold, italic } = parseFontName(name);
  const standard = FAMILY_PATTERNS.find(([, pattern]) => pattern.test(family))?.[0];
  if (standard === 'Symbol') return shared(standard, 'Symbol');
  if (standard === 'ZapfDingbats') return shared(standard, 'Dingbats');
  return standard && standardTextFont(standard, bold, italic);
}
