import { composeDocument, type SaveOption } from '@platen/objects';
import {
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

function optionOf({ document }: Control, option: SaveOptionArgument): SaveOption {
  const given = option === '' || option === undefined ? -1 : choiceArgument('The save option', option, OPTION_NAMES);
  return (given < 0 ? document.properties.values.fileSaveOption : given) as SaveOption;
}

function writerOptions({ session }: Control): SaveOptions {
  if (!session.savesIncrementally) return { mode: session.savesLinearized ? 'linearized' : 'full' };
  const obstacle = incrementalObstacle(session.document.changes);
  if (!obstacle) return { mode: 'incremental' };
  throw new PDFCreactiveXError(
    'E_FAIL',
    `The changes cannot be appended to the file: ${obstacle}. Set IncrementalSave to false`,
  );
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
  return saveToBytes(composeDocument(control.document, optionOf(control, option)), writerOptions(control));
}

export function toSink(control: Control, sink: Sink, option: SaveOptionArgument): void {
  saveToSink(composeDocument(control.document, optionOf(control, option)), sink, writerOptions(control));
}

export function toFile(control: Control, path: string, option: SaveOptionArgument): void {
  writeFileAtomically(pathArgument('The file', path), (sink) => toSink(control, sink, option));
}
