// From glyph names to Unicode, by the rules of the Adobe Glyph List Specification.
import { latin1 } from '../bytes';
import { NAMES_SOURCES } from '../generated/parts.platform';
import { DINGBATS_UNICODES, GLYPH_UNICODES } from '../generated/tables';
import { once } from '../once';
import { definePackedParts } from '../packed-part';
import { registry } from '../registry';
import { legacyGlyphNames } from './legacy-glyph-names';

/** Reads `name hex name hex …`. */
function readPairs(text: string): Map<string, number> {
  const words = text.split(/\s+/);
  const map = new Map<string, number>();
  for (let i = 0; i < words.length; i += 2) map.set(words[i], Number.parseInt(words[i + 1], 16));
  return map;
}

const currentNames = once(() => readPairs(GLYPH_UNICODES));
const legacyNames = once(() => readPairs(legacyGlyphNames()));
const dingbatNames = once(() => readPairs(DINGBATS_UNICODES));

const rareParts = registry.defer(() =>
  definePackedParts('font', NAMES_SOURCES, (bytes) => readPairs(latin1(bytes, 0, bytes.length))),
);
/** The form of the names that only the whole list has. Those that producers make up, such as `g12`, do not load it. */
const RARE_NAME = /^([A-Za-z]{3,}|afii\d+)$/;

const rareName = (name: string) => (RARE_NAME.test(name) ? rareParts().get('glyph-list')?.get()?.get(name) : undefined);

/** Expert variants, and the sizes of TeX's delimiters and operators: each reads as the plain character. */
const VARIANT = /^(.+?)(small|oldstyle|superior|inferior|[bB]igg?|text|display|wide(?:r|st)?)$/;

const isScalar = (value: number) => value < 0xd800 || (value > 0xdfff && value <= 0x10ffff);

function unicodeOfComponent(name: string): string {
  const listed = currentNames().get(name) ?? legacyNames().get(name);
  if (listed) return String.fromCodePoint(listed);
  if (/^uni([\da-fA-F]{4})+$/.test(name)) {
    return name.slice(3).replace(/..../g, (digits) => String.fromCharCode(Number.parseInt(digits, 16)));
  }
  if (/^u[\dA-F]{4,6}$/.test(name)) {
    const value = Number.parseInt(name.slice(1), 16);
    return isScalar(value) ? String.fromCodePoint(value) : '';
  }
  const [, stem = '', variant] = VARIANT.exec(name) ?? [];
  const plain = currentNames().get(stem) ?? currentNames().get(stem.toLowerCase()) ?? legacyNames().get(stem);
  if (!plain) {
    const rare = rareName(name);
    return rare ? String.fromCodePoint(rare) : '';
  }
  return variant === 'small' ? String.fromCodePoint(plain).toLowerCase() : String.fromCodePoint(plain);
}

/**
 * The text that a glyph name stands for, or '' if the name says nothing.
 *
 * @example
 * unicodeOfGlyphName('f_f_i.alt'); // 'ffi'
 */
export function unicodeOfGlyphName(name: string): string {
  const listed = currentNames().get(name);
  if (listed) return String.fromCodePoint(listed);
  return name.split('.', 1)[0].split('_').map(unicodeOfComponent).join('');
}

/** The text of a glyph of ZapfDingbats, whose names (`a1` …) mean something else in other fonts. */
export function unicodeOfDingbatName(name: string): string {
  const listed = dingbatNames().get(name);
  return listed ? String.fromCodePoint(listed) : unicodeOfGlyphName(name);
}
