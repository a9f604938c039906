import { DataError, formatValue } from '@platen/data';
import { Refusal } from '../messages';
import { dropDown, labelled, showDialog } from '../widgets/dialog';
import { h } from '../widgets/dom';

const MASKS = [
  ['', 'As it is'],
  ['0', 'Whole number'],
  ['#,##0.00', 'Number with two decimals'],
  ['$#,##0.00', 'Dollars'],
  ['#,##0.00 "€"', 'Euros'],
  ['0.0%', 'Per cent'],
  ['0.00E+00', 'Scientific'],
  ['yyyy-mm-dd', 'Date, year first'],
  ['d mmmm yyyy', 'Date, in words'],
  ['hh:mm', 'Time'],
] as const;

const SAMPLE_NUMBER = 1234.5;

/** @throws Refusal */
function sampleOf(mask: string): string {
  const isForDates = /[dyh]/i.test(mask.replace(/"[^"]*"|\[[^\]]*\]/g, ''));
  try {
    return formatValue(isForDates ? new Date() : SAMPLE_NUMBER, mask);
  } catch (error) {
    throw error instanceof DataError ? new Refusal(error.message) : error;
  }
}

/** Has a person choose or write a format mask. Resolves to `mask` if they cancel. */
export async function askForMask(parent: ParentNode, mask: string): Promise<string> {
  const list = Object.assign(dropDown(MASKS, mask), { size: 6 });
  const input = h('input', { type: 'text', value: mask, spellcheck: false });
  const sample = h('output', 'sample');
  const showSample = () => {
    try {
      sample.value = sampleOf(input.value);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      sample.value = '';
    }
  };
  list.oninput = () => {
    input.value = list.value;
    showSample();
  };
  input.oninput = showSample;
  showSample();
  const body = [labelled('Kind', list), labelled('Mask, as in a spreadsheet', input), labelled('Sample', sample)];
  return (await showDialog(parent, { title: 'Format mask', body, accept: () => sampleOf(input.value) }))
    ? input.value
    : mask;
}
