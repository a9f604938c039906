// What a glyph's Unicode becomes in extracted text.

const REPLACEMENT = '\ufffd';
const SOFT_HYPHEN = '\u00ad';
/** Ligatures and Arabic presentation forms are ways of drawing letters, not letters. */
const PRESENTATION_FORMS = /[\ufb00-\ufdff\ufe70-\ufefc]/g;
const SPACES = /[\t-\r\u00a0\u2000-\u200a\u2028\u2029\u202f]/g;
const CONTROLS = /[\p{Cc}\p{Cs}\ufeff\ufffe\uffff]/gu;

/** Letters for ligatures, a plain space for any other, and U+FFFD for a glyph whose meaning is not known. */
export function plainText(text: string): string {
  const first = text.charCodeAt(0);
  if (text.length === 1 && first >= 0x20 && (first < 0x7f || (first > 0xad && first < 0x2000))) return text;
  if (text === SOFT_HYPHEN) return '-';
  const plain = text
    .replace(PRESENTATION_FORMS, (form) => form.normalize('NFKC'))
    .replace(SPACES, ' ')
    .replace(CONTROLS, '');
  return plain || REPLACEMENT;
}

/** Spacing accents, which TeX and others paint over a letter, with the combining mark that each stands for. */
const ACCENTS = new Map(
  [...'`´ˆ^˜~¯˘˙¨˚˝ˇ¸˛'].map((accent, index) => [
    accent,
    '\u0300\u0301\u0302\u0302\u0303\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328'[index],
  ]),
);

/** The letter with the accent on it, or undefined unless those are a letter and an accent. */
export function withAccent(letter: string, accent: string): string | undefined {
  const mark = ACCENTS.get(accent);
  if (!mark || ACCENTS.has(letter) || !/^\p{L}$/u.test(letter)) return undefined;
  return `${letter === 'ı' ? 'i' : letter}${mark}`.normalize('NFC');
}
