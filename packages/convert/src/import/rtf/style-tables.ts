import type { RunStyle } from '../flow';
import { CODE_PAGES, fromCodePage, fromSymbols, isSymbolic, type RtfFont } from './fonts';
import type { Characters } from './formatting';

const SCRIPT_SCALE = 0.65;
const SUPERSCRIPT_RISE = 0.33;
const SUBSCRIPT_DROP = 0.12;
const CHANNEL_SHIFTS = new Map([
  ['red', 0],
  ['green', 8],
  ['blue', 16],
]);

/** The tables of fonts and colours at the head of a file, and the styles that are made from them. */
export class StyleTables {
  codePage = 1252;
  defaultFont = 0;
  private readonly fonts = new Map<number, RtfFont>();
  private font: RtfFont | undefined = undefined;
  /** 0x00BBGGRR; undefined is the automatic colour. */
  private readonly colors: (number | undefined)[] = [];
  private color: number | undefined = undefined;
  private readonly styles = new Map<string, RunStyle>();

  defineFont(word: string, value: number): void {
    if (word === 'f') {
      this.font = { name: '', codePage: undefined };
      this.fonts.set(value, this.font);
    } else if (this.font && word === 'fcharset') this.font.codePage = CODE_PAGES.get(value);
    else if (this.font && word === 'cpg') this.font.codePage = value;
  }

  addToFontName(text: string): void {
    if (!this.font) return;
    this.font.name += text.split(';')[0];
    if (!text.includes(';')) return;
    // Windows lists a font again for each script, as in "Arial CE".
    this.font.name = this.font.name.trim().replace(/,.*| (CE|Cyr|Greek|Tur|Baltic|\(\w+\))$/, '');
    this.font = undefined;
  }

  defineColor(word: string, value: number): void {
    const shift = CHANNEL_SHIFTS.get(word);
    if (shift !== undefined) this.color = (this.color ?? 0) | ((value & 255) << shift);
  }

  /** Each semicolon ends a colour. */
  addToColors(text: string): void {
    for (const _ of text.matchAll(/;/g)) {
      this.colors.push(this.color);
      this.color = undefined;
    }
  }

  colorOf(number: number): number | undefined {
    return number > 0 ? this.colors[number] : undefined;
  }

  /** Decodes bytes that are set in `characters`, or that name the font being defined. */
  decode(bytes: string, characters: Characters): string {
    const font = this.font ?? this.fontOf(characters);
    return font && isSymbolic(font) ? bytes : fromCodePage(bytes, font?.codePage ?? this.codePage);
  }

  /** Text as it shows when set in `characters`. */
  shown(text: string, characters: Characters): string {
    const font = this.fontOf(characters);
    if (font && isSymbolic(font)) return fromSymbols(text, font);
    return characters.isCapitals ? text.toUpperCase() : text;
  }

  /** Equal styles are one object. */
  styleOf(characters: Characters, link: string): RunStyle {
    const { size, script, bold, italic, underline, isStruck } = characters;
    const font = this.fontOf(characters);
    const name = font && isSymbolic(font) ? 'Arial' : font?.name || 'Times New Roman';
    const style = {
      font: { name, size: script ? size * SCRIPT_SCALE : size, weight: bold ? 700 : 400, italic, underline },
      color: this.colors[characters.color] ?? 0,
      background: this.colorOf(characters.background) ?? -1,
      rise: characters.rise + size * script * (script > 0 ? SUPERSCRIPT_RISE : SUBSCRIPT_DROP),
      isStruck,
      link,
    };
    const key = JSON.stringify(style);
    if (!this.styles.has(key)) this.styles.set(key, style);
    return this.styles.get(key) ?? style;
  }

  /** Ends the font table, even if its last name lacks the semicolon. */
  endFonts(): void {
    this.addToFontName(';');
  }

  private fontOf({ font = this.defaultFont }: Characters): RtfFont | undefined {
    return this.fonts.get(font);
  }
}
