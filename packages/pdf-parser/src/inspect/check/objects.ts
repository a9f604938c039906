// Faults in single objects that reading passes over in silence (ISO 32000-2, 7.3).
import type { PdfDocument } from '../../pdf-document';
import type { PdfFile } from '../../pdf-file';
import { writtenObject } from '../../syntax/indirect-object';
import { Dict } from '../../values/dict';
import { Stream } from '../../values/stream';
import { toLatin1 } from '../../values/text-encoding';
import type { PdfValue } from '../../values/value';
import type { XrefEntry } from '../../xref/section';
import { escapeName } from '../format';
import { childrenOf, linksIn } from '../graph';

const generationOf = ({ kind, detail }: XrefEntry) => (kind === 'plain' ? detail : 0);

function repeatedKeyIn(value: PdfValue): string | undefined {
  const dict = value instanceof Stream ? value.dict : value;
  let key = dict instanceof Dict ? dict.repeatedKey() : undefined;
  for (const [, child] of childrenOf(value)) if (typeof child === 'object') key ??= repeatedKeyIn(child);
  return key;
}

function checkSpelling(file: PdfFile, objectNumber: number, { location, detail }: XrefEntry): void {
  const { source, diagnostics } = file;
  const written = writtenObject(source, location);
  if (!written) return;
  const { ref, value, end, dataOffset } = written;
  if (ref.gen !== detail) {
    diagnostics.warn('xref-entry', `The object has generation ${ref.gen}, but the xref says ${detail}`, objectNumber);
  }
  if (value === null && !toLatin1(source.read(location, end - location)).endsWith('null')) {
    diagnostics.warn('object-syntax', 'Bad syntax: the object has no value', objectNumber);
  }
  if (dataOffset >= 0 && !/stream\r?\n$/.test(toLatin1(source.read(end, dataOffset - end)))) {
    const message = 'The keyword stream is not followed by just a line feed, or a carriage return and a line feed';
    diagnostics.warn('stream-keyword', message, objectNumber, dataOffset);
  }
}

function checkReferences(file: PdfFile, objectNumber: number, value: PdfValue): void {
  for (const { ref } of linksIn(value)) {
    const entry = file.locate(ref.num);
    if (entry.kind === 'free' || generationOf(entry) === ref.gen) continue;
    const message = `The reference ${ref} is to an object of generation ${generationOf(entry)}`;
    file.diagnostics.warn('object-generation', message, objectNumber);
  }
}

export function checkObject(document: PdfDocument, objectNumber: number): void {
  const { file, diagnostics } = document;
  const value = document.fetch(objectNumber);
  const entry = file.locate(objectNumber);
  if (entry.kind === 'plain') checkSpelling(file, objectNumber, entry);
  checkReferences(file, objectNumber, value);
  const key = repeatedKeyIn(value);
  if (key !== undefined) diagnostics.warn('object-key', `A dictionary has /${escapeName(key)} twice`, objectNumber);
  // An xref stream has been decoded already if it is in use, and is never encrypted.
  if (!(value instanceof Stream) || value.dict.name('Type') === 'XRef') return;
  try {
    value.decode();
  } catch (error) {
    diagnostics.recover(error, 'stream-damaged', objectNumber);
  }
}
