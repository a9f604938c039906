import { composeDocument, EditableDocument, Protection, type SaveOption, Signature } from '@platen/objects';
import {
  type ChangeSet,
  incrementalObstacle,
  type SaveOptions,
  type Sink,
  saveToBytes,
  saveToSink,
  writeFileAtomically,
} from '@platen/pdf-writer';
import { choiceArgument, pathArgument } from '../arguments';
import type { Control } from '../control';
import { invalidArgument, PDFCreactiveXError } from '../errors';

const OPTION_NAMES = { [-1]: 'acFileSaveDefault', 0: 'acFileSaveAll', 1: 'acFileSaveView', 2: 'acFileSaveDesign' };

/** One of the `acFileSave…` constants. Empty, or left out, it is the document's FileSaveOption. */
export type SaveOptionArgument = number | '' | undefined;

export function optionOf({ document }: Control, option: SaveOptionArgument): SaveOption {
  const given = option === '' || option === undefined ? -1 : choiceArgument('The save option', option, OPTION_NAMES);
  return (given < 0 ? document.properties.values.fileSaveOption : given) as SaveOption;
}

function writerOptions({ session }: Control): SaveOptions {
  const { encryption } = session.document.service(Protection);
  if (!session.savesIncrementally) return { encryption, mode: session.savesLinearized ? 'linearized' : 'full' };
  const obstacle = incrementalObstacle(session.document.changes, { encryption });
  if (!obstacle) return { encryption, mode: 'incremental' };
  throw new PDFCreactiveXError(
    'E_FAIL',
    `The changes cannot be appended to the file: ${obstacle}. Set IncrementalSave to false`,
  );
}

/** @throws PDFCreactiveXError `E_FAIL` while only a part of the file has arrived */
export function requireWholeFile({ session }: Control): void {
  if (session.isPartial)
    throw new PDFCreactiveXError('E_FAIL', 'The file has not all arrived, so it cannot be saved yet');
}

/** The document as it is to be saved, without the pages that the SavePage event skips. */
function composed(control: Control, option: SaveOption): ChangeSet {
  const { document, events } = control;
  const without = events.isHandled('SavePage') ? events.skippedPages('SavePage', document.pageCount) : [];
  if (without.length >= document.pageCount)
    throw new PDFCreactiveXError('E_FAIL', 'A handler of SavePage left no page to save');
  return composeDocument(document, option, { without });
}

/** After signing, the signed bytes are the original, so that later changes are appended and the signature holds. */
function continueFrom(control: Control, signed: Uint8Array): void {
  const { document: earlier, pageIndex, environment } = control;
  const { encryption } = earlier.service(Protection);
  const password = typeof encryption === 'object' ? encryption.ownerPassword : earlier.changes.file.password;
  const { storeName, signatureFilter, signatureHandler } = earlier.service(Signature).values;
  const document = EditableDocument.open(signed, { password, environment });
  document.properties.store(earlier.properties.sessionValues());
  document.properties.store({ rotate: 0 });
  document.service(Signature).store({ storeName, signatureFilter, signatureHandler });
  const holdsTemplate = control.session.holdsTemplate || earlier.template?.isVisible === true;
  control.replaceDocument(document);
  control.succeed(earlier);
  control.session.holdsTemplate = holdsTemplate;
  control.linkTemplate();
  control.session.pageIndex = pageIndex;
  control.session.savesIncrementally = true;
}

/** Where a save goes: `write` gets the document, or `keep` the bytes of one that has been signed. */
interface Destination<Result> {
  write(changes: ChangeSet, options: SaveOptions): Result;
  keep(signed: Uint8Array): Result;
}

function save<Result>(control: Control, option: SaveOptionArgument, destination: Destination<Result>): Result {
  requireWholeFile(control);
  const options = writerOptions(control);
  const changes = composed(control, optionOf(control, option));
  const signature = control.document.service(Signature);
  const signed = signature.isPending ? signature.sign(changes, options) : undefined;
  const result = signed ? destination.keep(signed.slice()) : destination.write(changes, options);
  if (signed) continueFrom(control, signed);
  control.document.history.isModified = false;
  return result;
}

/** A sink whose failures are the control's. */
export function sinkArgument(sink: Sink): Sink {
  if (typeof sink?.write !== 'function') throw invalidArgument('The sink must be an object with a method write(bytes)');
  return {
    write(bytes) {
      try {
        sink.write(bytes);
      } catch (cause) {
        throw new PDFCreactiveXError('E_FAIL', `The sink failed: ${cause instanceof Error ? cause.message : cause}`, {
          cause,
        });
      }
    },
  };
}

export function toBytes(control: Control, option: SaveOptionArgument): Uint8Array {
  return save(control, option, { write: saveToBytes, keep: (signed) => signed });
}

export function toSink(control: Control, given: Sink, option: SaveOptionArgument): void {
  const sink = sinkArgument(given);
  save(control, option, {
    write: (changes, options) => saveToSink(changes, sink, options),
    keep: (signed) => void sink.write(signed),
  });
}

export function toFile(control: Control, file: string, option: SaveOptionArgument): void {
  const path = pathArgument('The file', file);
  save(control, option, {
    write: (changes, options) => writeFileAtomically(path, (sink) => saveToSink(changes, sink, options)),
    keep: (signed) => writeFileAtomically(path, signed),
  });
}
