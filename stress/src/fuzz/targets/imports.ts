// Masks, and the formats that are imported.
import { DataError, formatValue, readCsv } from '@platen/data';
import { PDFCreactiveX, PDFCreactiveXError } from '@platen/facade';
import { PdfError } from '@platen/pdf-parser';
import { STEPS } from '../../exercise';
import type { Dice } from '../dice';
import { mutateText } from '../mutate';
import { MASKS, PLAIN_TEXT, RTF_DOCUMENTS, TABLES } from '../samples/texts';
import { FUZZING_LIMITS } from '../steps';
import { mutating, type Target } from '../target';

const MASKED = [9.99, 'a', new Date(0), -1e30, 0];

const text = (samples: readonly string[], run: (input: Buffer) => unknown): Target => ({
  prepare: mutating(() => samples, mutateText),
  run: (input) => run(Buffer.from(input)),
  refusals: [DataError, PdfError],
});

/** A control word's number is set apart while the text is mutated, so that it is a token of its own. */
function mutateRtf(sample: string, dice: Dice): Uint8Array {
  const apart = sample.replace(/(\\[a-z]+)(?=-?\d)/g, '$1~');
  return mutateText(apart, dice).filter((byte) => byte !== '~'.charCodeAt(0));
}

function importing(method: 'ImportRTF' | 'ImportText', prepare: Target['prepare']): Target {
  const run = (input: Uint8Array) => {
    const pdf = new PDFCreactiveX({ limits: FUZZING_LIMITS });
    pdf[method](input);
    STEPS.render(pdf);
    pdf.SaveToBytes();
  };
  return { prepare, run, refusals: [PDFCreactiveXError] };
}

export const importTargets: Record<string, Target> = {
  masks: text(MASKS, (input) => MASKED.map((value) => formatValue(value, input.toString()))),
  csv: text(TABLES, (input) => [...readCsv(input)]),
  rtf: importing(
    'ImportRTF',
    mutating(() => RTF_DOCUMENTS, mutateRtf),
  ),
  'plain-text': importing(
    'ImportText',
    mutating(() => [PLAIN_TEXT], mutateText),
  ),
};
