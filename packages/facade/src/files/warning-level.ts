import type { Warning } from '@platen/pdf-parser';
import {
  PDF_WRN_CANNOT_EXTRACT_FONT,
  PDF_WRN_CANNOT_EXTRACT_IMAGE,
  PDF_WRN_SEVERE,
  PDF_WRN_SIGNATURE_NOT_RECOGNIZED,
  PDF_WRN_SIGNATURE_NOT_VALID,
  PDF_WRN_UNSUPPORTED_COLORSPACE,
} from '../constants';

/** Which codes raise which flag. */
const FLAGS: readonly (readonly [RegExp, number])[] = [
  [/^(xref-repaired|page-tree|object-|stream-damaged|limit)/, PDF_WRN_SEVERE],
  [/^(font-(?!substituted)|content-font)/, PDF_WRN_CANNOT_EXTRACT_FONT],
  [/^image-/, PDF_WRN_CANNOT_EXTRACT_IMAGE],
  [/^color-/, PDF_WRN_UNSUPPORTED_COLORSPACE],
  [/^signature-unsupported/, PDF_WRN_SIGNATURE_NOT_RECOGNIZED],
  [/^signature-invalid/, PDF_WRN_SIGNATURE_NOT_VALID],
];

/** The `PDF_WRN_…` flags for some warnings, as an unsigned number. */
export function warningLevel(warnings: readonly Warning[]): number {
  const raised = FLAGS.filter(([codes]) => warnings.some(({ code }) => codes.test(code)));
  return raised.reduce((level, [, flag]) => level + flag, 0);
}
