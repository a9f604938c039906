import { type PdfDocument, PdfError } from '@platen/pdf-parser';
import { Draft } from './draft';
import { dropEntries } from './drop-entries';
import { dropGlyphs } from './drop-glyphs';
import { dropCharacters, dropOperators } from './drop-operators';
import { dropPages } from './drop-pages';
import { scrubbing } from './scrub';
import { type FaultTest, Search } from './search';

export interface ReduceProgress {
  /** What is being dropped. */
  readonly stage: string;
  readonly tries: number;
  /** The size of the smallest file so far. */
  readonly bytes: number;
}

export interface ReduceOptions {
  /** How often the test may be run; 1000 unless given. */
  readonly maxTries?: number;
  /** Replaces text, pictures and metadata in the result. Names, paths and fonts stay. */
  readonly scrub?: boolean;
  readonly onProgress?: (progress: ReduceProgress) => void;
}

export interface Reduction {
  /** The smallest file found. The test has passed just these bytes. They are not encrypted. */
  readonly bytes: Uint8Array;
  readonly pages: number;
  readonly tries: number;
  /** False if the tries ran out while there was more to try. */
  readonly isComplete: boolean;
}

/** A page's own operators go before its objects, so that the resources which they named can go too. */
const STAGES: readonly [string, (search: Search) => Promise<void>][] = [
  ['operators', (search) => dropOperators(search, true)],
  ['objects', dropEntries],
  ['operators', (search) => dropOperators(search, false)],
  ['glyphs', dropCharacters],
  ['glyphs', dropGlyphs],
];
const NO_EDITS = new Map();

async function start(search: Search): Promise<void> {
  if (await search.attempt(NO_EDITS)) return;
  if (search.draft.file.isRepaired && (await search.attempt(NO_EDITS, { hasXref: false }))) return;
  const cause = 'it is not there, or it lies in the xref, the object streams, the encryption or the order of the file';
  throw new PdfError('argument', `The fault does not show in a plain copy of the file: ${cause}`);
}

async function scrub(search: Search): Promise<void> {
  search.allowNewFaults();
  if (await search.attempt(scrubbing(search.draft), { keepsBytes: false })) return;
  throw new PdfError(
    'argument',
    'Scrubbing removes the fault: it lies in the text, a picture, the metadata or the syntax',
  );
}

/**
 * Makes a file as small as it can while `test` says that it still shows a fault. Pages go first; then operators,
 * objects and glyphs, round after round until none can. Edits that are not saved play no part.
 *
 * @example const { bytes } = await reduceFile(document, warningTest(original, 'content-resource'));
 * @throws PdfError `argument` if a plain copy does not show the fault, or a scrubbed one does not
 */
export async function reduceFile(
  document: PdfDocument,
  test: FaultTest,
  options: ReduceOptions = {},
): Promise<Reduction> {
  const { maxTries = 1000, onProgress } = options;
  /** Kept back for scrubbing and renumbering. */
  const lastTries = options.scrub ? 2 : 1;
  if (!(maxTries >= lastTries + 2))
    throw new PdfError('argument', `At least ${lastTries + 2} tries are needed, not ${maxTries}`);
  const search = new Search(new Draft(document.file), test, maxTries - lastTries);
  let stage = 'pages';
  search.onTry = () => onProgress?.({ stage, tries: search.tries, bytes: search.best.length });
  await start(search);
  await dropPages(search);
  search.refuseNewFaults();
  for (let size = Infinity; search.best.length < size && !search.isSpent; ) {
    size = search.best.length;
    for (const [name, run] of STAGES) {
      stage = name;
      await run(search);
    }
  }
  const isComplete = !search.isSpent;
  search.mostTries = maxTries;
  if (options.scrub) await scrub(search);
  await search.attempt(NO_EDITS, { renumbers: true });
  return { bytes: search.best, pages: search.draft.pages.count, tries: search.tries, isComplete };
}
