import type { Notation, Readings } from './conventions';

/** Past this a double loses digits, and the text is a code. */
const MOST_DIGITS = 15;
const LONGEST = 48;

const PLAIN_INTEGER = /^-?\d{1,15}$/;
/** Any but three decimals cannot be a group of thousands. */
const PLAIN_DECIMAL = /^-?\d{1,15}\.(?:\d\d?|\d{4,})$/;
const FULL_WIDTH = /[，－．０-９]/g;
/** A quick way out for words and dates. */
const NO_NUMBER = /[a-df-z]|\d[-/]\d/;
const CURRENCY = /^(?:[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF)\s?|\s?(?:\p{Sc}|USD|EUR|GBP|CHF)$/u;
/** An exponent without a sign, after digits alone, is more often a code such as 12E3. */
const EXPONENT = /(?:(?<=[.,]\d*)e[+-]?|e[+-])\d{1,3}$/i;
/** Digits in groups of three, or the Indian way. */
const WITH_POINT = /^(\d*|[1-9]\d{0,2}(?:[,'’\s]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d+))?$/;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,(\d+))?$/;

/** Whether digits are an identifier, which must stay as it is written: 007, a telephone number, a long account. */
export function isCode(text: string): boolean {
  return /^(?:0\d|\+\d[\d ]{6,}$|\d{16,}$)/.test(text);
}

/** Takes off a minus at either end, or the brackets of accounts, and a currency on either side of those. */
function unsigned(text: string): { digits: string; sign: number } {
  const bare = text.replace(CURRENCY, '');
  const [, before, after, bracketed] = /^(?:[-−–]\s?(.+)|(.+)-|\((.+)\))$/.exec(bare) ?? [];
  const negated = before ?? after ?? bracketed;
  return negated ? { digits: negated.replace(CURRENCY, ''), sign: -1 } : { digits: bare.replace(/^\+/, ''), sign: 1 };
}

function readNumber(text: string): Readings | undefined {
  if (PLAIN_INTEGER.test(text)) return [Number(text), Number(text)];
  if (PLAIN_DECIMAL.test(text)) return [Number(text), undefined];
  if (text.length > LONGEST || !/[\d０-９]/.test(text) || NO_NUMBER.test(text)) return undefined;
  const { digits, sign } = unsigned(text.replace(FULL_WIDTH, (character) => character.normalize('NFKC')));
  const exponent = EXPONENT.exec(digits)?.[0] ?? '';
  const mantissa = digits.slice(0, digits.length - exponent.length);
  const [first, second] = [WITH_POINT, WITH_COMMA].map((pattern) => {
    const [all, grouped, fraction] = pattern.exec(mantissa) ?? [];
    const whole = grouped?.replace(/\D/g, '') ?? '';
    if (!all || (exponent && whole !== grouped) || (whole === mantissa && whole.length > MOST_DIGITS)) return undefined;
    const value = sign * Number(`${whole}.${fraction ?? 0}${exponent}`);
    return Number.isFinite(value) ? value : undefined;
  });
  return first === undefined && second === undefined ? undefined : [first, second];
}

/** Numbers as people write them. */
export const NUMBERS: Notation = {
  setting: 'decimal',
  choices: ['point', 'comma'],
  read: readNumber,
  describe: String,
};

/** A number as a spreadsheet holds it to be: what lies past 15 digits is noise. */
export function withoutNoise(value: number): number {
  return Number.isInteger(value) ? value + 0 : Number(value.toPrecision(MOST_DIGITS));
}

/** Whether two numbers differ only by rounding. */
export function areClose(a: number, b: number): boolean {
  if (Number.isSafeInteger(a) && Number.isSafeInteger(b)) return a === b;
  return Math.abs(a - b) <= Math.min(Math.abs(a), Math.abs(b)) * 2 ** -48;
}
