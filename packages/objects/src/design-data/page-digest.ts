import { md5 } from '@platen/crypto';
import {
  asDict,
  asName,
  asString,
  Diagnostics,
  type Dict,
  type Page,
  type PdfArray,
  PdfError,
  type PdfValue,
  type Stream,
} from '@platen/pdf-parser';

/** How the forms that hold design objects are named among a page's resources. */
export const FORM_PREFIX = 'Platen';

/** Tools that rewrite a file spell numbers in their own ways. */
const rounded = (numbers: readonly number[] | undefined) => numbers?.map((number) => Math.round(number + 0.0123));

const spelled = (value: PdfValue | undefined) => asString(value)?.text ?? asName(value);

/** What another program changes when it moves, fills or rewrites an annotation. */
function annotationState(annotation: Dict | undefined): unknown {
  const field = annotation?.has('T') ? annotation : (annotation?.dict('Parent') ?? annotation);
  // A button's own state stands for its value, which a button on another page may change.
  const value = annotation?.has('AS') ? undefined : (field?.array('V')?.map(spelled) ?? spelled(field?.raw('V')));
  return [rounded(annotation?.box('Rect')), value, annotation?.name('AS'), annotation?.text('Contents')];
}

/** Content that is past a limit cannot be compared, and must not keep the page from being saved. */
function digestsOf(streams: readonly Stream[]): string[] | undefined {
  const { work } = streams[0]?.ref?.store.diagnostics ?? new Diagnostics();
  try {
    return work.bound(() => streams.map((stream) => md5(stream.decode()).join()));
  } catch (error) {
    if (error instanceof PdfError && error.code === 'limit') return undefined;
    throw error;
  }
}

/**
 * Tells whether a page is still as it was saved. It covers what the page shows, not how the file stores it, so it
 * survives recompressing, renumbering, linearizing and encrypting, and annotations that others add.
 */
export function pageDigest(page: Page, ownAnnotations: PdfArray): Uint8Array {
  const xObjects = page.resources.dict('XObject');
  const names = xObjects?.keys().filter((name) => name.startsWith(FORM_PREFIX)) ?? [];
  const streams = [...page.contents(), ...names.sort().flatMap((name) => xObjects?.stream(name) ?? [])];
  const present = new Set(page.annotations().map(({ ref }) => ref?.num));
  const annotations = ownAnnotations.map(asDict).map((dict) => present.has(dict?.ref?.num) && annotationState(dict));
  const content = digestsOf(streams);
  return md5(new TextEncoder().encode(JSON.stringify([content, rounded(page.cropBox), page.rotate, annotations])));
}
