import { format, isValidFormat } from 'numfmt';
import { DataError, quoted } from '../data-error';
import type { Conventions } from './conventions';
import { serialOf } from './dates';
import { withoutNoise } from './numbers';
import { interpret, toText, type Value } from './value';

/** Excel's own limit. */
const LONGEST_MASK = 255;
/** Days count evenly, without the 29 February 1900 that Excel believes in; and spaces stay ones that a search finds. */
const OPTIONS = { leap1900: false, nbsp: false };
const TEXT_MASK = /^[^;]*@[^;]*$/;

/**
 * A value through a spreadsheet's mask. Null is empty whatever the mask. Text that spells a number or a date is
 * formatted as one, unless `conventions` is null.
 * @example formatValue(1234.5, '#,##0.00') // 1,234.50
 * @throws DataError `value`
 */
export function formatValue(input: Value, mask: string, conventions: Conventions | null = {}): string {
  if (mask === '' || input === null) return toText(input);
  if (mask.length > LONGEST_MASK || !isValidFormat(mask)) {
    throw new DataError('value', `${quoted(mask)} is not a format mask, such as #,##0.00 or yyyy-mm-dd`);
  }
  const value = conventions && !TEXT_MASK.test(mask) ? interpret(input, conventions) : input;
  if (value === null) return '';
  const plain = value instanceof Date ? serialOf(value) : typeof value === 'number' ? withoutNoise(value) : value;
  return format(mask, plain, OPTIONS);
}
