// Reads numbers and dates from the text of cells. Whatever is in doubt stays text, and nothing ever becomes a formula.
import type { CellObject } from '@e965/xlsx';

/** Which part of a date such as 01/02/2024 comes first. */
export type DateOrder = 'day' | 'month';

/** A spreadsheet keeps no more digits than this, so longer numbers are codes. */
const MOST_DIGITS = 15;
const AMOUNT = /^([-−+(]?)([$€£¥]? ?)([-−]?)([\d.,' ]*\d)( ?[$€£¥%])?(\)?)$/;
const WITH_POINT = /^(0|[1-9]\d*|[1-9]\d{0,2}([,' ])\d{3}(?:\2\d{3})*|)(?:\.(\d+))?$/;
const WITH_COMMA = /^(0|[1-9]\d*|[1-9]\d{0,2}([.' ])\d{3}(?:\2\d{3})*|)(?:,(\d+))?$/;
const YEAR_FIRST = /^(\d{4})-(\d\d)-(\d\d)$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/;
/** Spreadsheets count days from here, and disagree about those before March 1900. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
const FIRST_YEAR = 1901;
const DAY = 86_400_000;

const quoted = (text: string) => (text ? `"${text}"` : '');

function numberOf(text: string, hasDecimalComma: boolean): CellObject | undefined {
  const [, opening, prefix, sign, digits, suffix = '', closing] = AMOUNT.exec(text) ?? [];
  const [, whole, grouping, fraction = ''] = (digits && (hasDecimalComma ? WITH_COMMA : WITH_POINT).exec(digits)) || [];
  if (whole === undefined || (opening === '(') !== (closing === ')') || (opening && sign)) return undefined;
  // "+49 170 123 456" is a telephone number.
  if (opening === '+' && !fraction && !suffix) return undefined;
  const plain = whole.replace(/\D/g, '');
  if (plain.length + fraction.length > MOST_DIGITS) return undefined;
  const isPercentage = suffix.endsWith('%');
  const size = Number(`${plain || 0}.${fraction}0e${isPercentage ? -2 : 0}`);
  const figures = (grouping ? '#,##0' : '0') + (fraction && `.${'0'.repeat(fraction.length)}`);
  const mask = quoted(prefix) + figures + (isPercentage ? '%' : quoted(suffix));
  const isNegative = sign !== '' || (opening !== '' && opening !== '+');
  return { t: 'n', v: isNegative ? 0 - size : size, z: closing ? `${mask};\\(${mask}\\)` : mask };
}

function dayOf(year: string, month: string, day: string, mask: string): CellObject | undefined {
  const date = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
  const exists = Number(year) >= FIRST_YEAR && date.getUTCMonth() === Number(month) - 1 && Number(day) > 0;
  return exists ? { t: 'n', v: (date.getTime() - DAY_ZERO) / DAY, z: mask } : undefined;
}

function dateOf(text: string, order: DateOrder | undefined): CellObject | undefined {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return dayOf(iso[1], iso[2], iso[3], 'yyyy\\-mm\\-dd');
  const [, first, mark, second, year] = YEAR_LAST.exec(text) ?? [];
  if (!year || !order) return undefined;
  const [a, b] = order === 'day' ? 'dm' : 'md';
  const mask = [a.repeat(first.length), b.repeat(second.length), 'yyyy'].join(`\\${mark}`);
  return order === 'day' ? dayOf(year, second, first, mask) : dayOf(year, first, second, mask);
}

/** The order that the dates among `texts` prove, by a part above 12. Undefined if they prove none, or both. */
export function dateOrderOf(texts: Iterable<string>): DateOrder | undefined {
  const proven = new Set<DateOrder>();
  for (const text of texts) {
    const [, first, , second] = YEAR_LAST.exec(text) ?? [];
    if (Number(first) > 12) proven.add('day');
    if (Number(second) > 12) proven.add('month');
  }
  return proven.size === 1 ? [...proven][0] : undefined;
}

/** A number or a date, with the format that shows it as the page does; or else the text. */
export function cellOf(text: string, hasDecimalComma: boolean, order: DateOrder | undefined): CellObject {
  return dateOf(text, order) ?? numberOf(text, hasDecimalComma) ?? { t: 's', v: text };
}
