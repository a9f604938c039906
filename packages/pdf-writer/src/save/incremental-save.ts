// An incremental update (ISO 32000-2, 7.5.6): the file's own bytes, then only what changed.
import { fromLatin1, PdfError, type PdfValue, type Ref } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import type { Output } from '../output/output';
import { withoutRemovedContent } from '../removal/removed-content';
import { forEachReference } from '../syntax/references';
import { cipherFor, keepsEncryption } from './encryption';
import { FileWriter, numbersFrom } from './file-writer';
import { ObjectEncoder } from './object-encoder';
import type { SaveOptions } from './options';
import { documentEntries, fileIdentifiers } from './trailer';
import { subsectionsOf } from './xref-builder';

/** Why the changes cannot be appended to the document's file, or undefined if they can. */
export function incrementalObstacle({ file }: ChangeSet, options: SaveOptions = {}): string | undefined {
  if (file.isRepaired) return 'its xref is damaged, and an update would have to build on it';
  if (!keepsEncryption(file, options)) return 'a change of encryption affects every object';
  return undefined;
}

/** The file's objects that were changed or deleted, and the new ones that they lead to; ascending. */
function changedNumbers(changes: ChangeSet): number[] {
  const { edits, firstNewNumber } = changes;
  const numbers = new Set([...edits.keys()].filter((num) => num < firstNewNumber));
  const follow = (value: PdfValue) =>
    forEachReference(value, ({ num }) => {
      if (edits.has(num)) numbers.add(num);
    });
  follow(documentEntries(changes));
  for (const num of numbers) follow(edits.get(num)?.value ?? null);
  return [...numbers].sort((a, b) => a - b);
}

function appendChanges(changes: ChangeSet, output: Output, options: SaveOptions): void {
  const { file, edits, firstNewNumber } = changes;
  const generation = (num: number) => {
    const { kind, detail } = file.locate(num);
    return kind === 'plain' ? detail : 0;
  };
  const isThere = (num: number) => (edits.has(num) ? edits.get(num)?.value !== null : num < firstNewNumber);
  const numbering = {
    numberOf: ({ num }: Ref) => (isThere(num) ? num : 0),
    generationOf: ({ num }: Ref) => generation(num),
  };
  const encoder = new ObjectEncoder(
    numbering,
    cipherFor(file, { random: options.random }, undefined),
    options.compress,
  );
  const numbers = changedNumbers(changes);
  const [newest] = file.sections;
  const form = newest.form === 'stream' ? 'stream' : 'table';
  const size = Math.max(form === 'stream' ? firstNewNumber : file.size, (numbers.at(-1) ?? 0) + 1);
  const writer = new FileWriter(output, encoder, numbersFrom(size), file.origin);
  // A deleted object becomes null rather than free: qpdf stumbles over a freed member of an object stream.
  for (const num of numbers) writer.write(num, edits.get(num)?.value ?? null, generation(num));
  const trailer = documentEntries(changes).with({
    Prev: newest.offset - file.origin,
    Encrypt: file.security && file.trailer.raw('Encrypt'),
    ID: fileIdentifiers(changes, encoder, output.position),
  });
  // Object 0 heads the list of free objects. Some readers also take a table that starts elsewhere for a damaged one.
  writer.end({ form, trailer, listed: (own) => subsectionsOf([0, ...numbers, ...(own ? [own] : [])]) });
}

/** @throws PdfError `unsupported`, with the reason, where nothing can be appended */
export function writeIncrement(document: ChangeSet, output: Output, options: SaveOptions): void {
  const changes = withoutRemovedContent(document);
  const obstacle = incrementalObstacle(changes, options);
  if (obstacle)
    throw new PdfError('unsupported', `The file cannot be saved incrementally: ${obstacle}. Save it in full`);
  const { source } = changes.file;
  output.copy(source, 0, source.length);
  if (!changes.isModified) return;
  const [last] = source.read(source.length - 1, 1);
  if (last !== 0x0a && last !== 0x0d) output.write(fromLatin1('\n'));
  appendChanges(changes, output, options);
}
