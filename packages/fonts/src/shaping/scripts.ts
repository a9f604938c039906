import { once } from '../once';

/** The scripts whose letters change with their neighbours, or run from right to left; and the joiners. */
const COMPLEX_BLOCKS =
  '\\u0590-\\u109f\\u1100-\\u11ff\\u1700-\\u1cff\\u200c-\\u200f\\u202a-\\u202e\\u2066-\\u2069\\ua800-\\uabff' +
  '\\ufb1d-\\ufdff\\ufe70-\\ufefc\\u{10800}-\\u{11fff}\\u{1e800}-\\u{1eeff}';

/** Those that are often mixed with others and have shaping rules of their own. */
const SCRIPTS = `Latin Arabic Hebrew Cyrillic Greek Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada
  Malayalam Sinhala Thai Lao Tibetan Myanmar Khmer Hangul Han Syriac Thaana Nko Mongolian Common Inherited`;

const BEYOND_LATIN = /[\u0300-\uffff]/;
const complexPattern = once(() => new RegExp(`[\\p{M}${COMPLEX_BLOCKS}]`, 'u'));
const scriptPatterns = once(() =>
  SCRIPTS.split(/\s+/).map((name) => [name, new RegExp(`\\p{sc=${name}}`, 'u')] as const),
);

/** Whether the text has combining marks, or letters that only `Shaper` sets rightly. */
export function needsShaping(text: string): boolean {
  return BEYOND_LATIN.test(text) && complexPattern().test(text);
}

/** The script of a character, as far as shaping tells them apart: `Other` for a rare one, '' if all scripts use it. */
export function scriptOf(character: string): string {
  const name = scriptPatterns().find(([, pattern]) => pattern.test(character))?.[0] ?? 'Other';
  return name === 'Common' || name === 'Inherited' ? '' : name;
}
