// The font table, and the code pages that its fonts' text is in.
import { decodeText } from '@platen/data';
import { fromLatin1 } from '@platen/pdf-parser';
import { decodingOr } from '../decoding';

export interface RtfFont {
  name: string;
  codePage: number | undefined;
}

/** By \fcharset. */
export const CODE_PAGES = new Map([
  [0, 1252],
  [77, 10000],
  [128, 932],
  [129, 949],
  [134, 936],
  [136, 950],
  [161, 1253],
  [162, 1254],
  [163, 1258],
  [177, 1255],
  [178, 1256],
  [186, 1257],
  [204, 1251],
  [222, 874],
  [238, 1250],
]);

const ENCODINGS = new Map([
  [866, 'ibm866'],
  [932, 'shift_jis'],
  [936, 'gbk'],
  [949, 'euc-kr'],
  [950, 'big5'],
  [10000, 'macintosh'],
  [65001, 'utf-8'],
]);

/** The Symbol font's letters from A to Z and from a to z, and its signs. */
const GREEK = 'ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ';
const SIGNS = new Map(
  Object.entries({
    '\xa3': '≤',
    '\xb3': '≥',
    '\xb4': '×',
    '\xb7': '•',
    '\xb8': '÷',
    '\xb9': '≠',
    '\xa5': '∞',
    '\xae': '→',
    '\xbb': '≈',
  }),
);

/** Whether a font has signs of its own at the codes of letters. Lists take their bullets from such fonts. */
export const isSymbolic = ({ name }: RtfFont): boolean =>
  /^(symbol$|opensymbol|starsymbol|wingdings|webdings)/i.test(name);

/** Unicode for a symbolic font's text, whose codes may also have been moved to the private area. */
export function fromSymbols(text: string, { name }: RtfFont): string {
  return text.replace(/[!-\xff\uf020-\uf0ff]/g, (character) => {
    const code = character.charCodeAt(0) & 0xff;
    const plain = String.fromCharCode(code);
    if (/^symbol$/i.test(name)) return GREEK[code - 0x41] ?? SIGNS.get(plain) ?? plain;
    return /dings/i.test(name) || plain !== character ? '•' : character;
  });
}

/** Decodes characters that stand for bytes. */
export function fromCodePage(bytes: string, codePage: number): string {
  if (!/[\x80-\xff]/.test(bytes)) return bytes;
  const encoding = ENCODINGS.get(codePage) ?? `windows-${codePage}`;
  const message = `The RTF is in code page ${codePage}, which cannot be read here: save it again from a word processor`;
  // The space keeps the first bytes from passing for a byte-order mark.
  return decodingOr(message, () => decodeText(fromLatin1(` ${bytes}`), encoding)).slice(1);
}
