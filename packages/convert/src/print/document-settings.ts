// What a document's own attributes say about printing it.
import { type EditableDocument, ModelError, PAPERS, type PaperSize, paperCodeOf } from '@platen/objects';
import { type DeviceMode, DUPLEX_CODES, readDeviceMode } from './device-mode';
import { type PageOptions, paperNamed } from './sheet';

const TraySelection = { File: 0, Printer: 1, Map: 2 } as const;
const DEFAULT_TRAY = 15;
const ONE_SIDED = 1;

/** The settings in the document's PrinterDevMode. */
export function deviceModeOf({ properties }: EditableDocument): DeviceMode {
  const { printerDevMode } = properties.values;
  return printerDevMode?.length ? readDeviceMode(printerDevMode) : {};
}

/** Reads "(Printer) Size Tray Size Tray … (Printer) …". Without a printer's name, the first list holds. */
function mappedTray(map: string, printer: string, paper: PaperSize): number | undefined {
  const lists = [...map.matchAll(/\(((?:[^()]|\([^()]*\))*)\)([^(]*)/g)];
  const list = lists.find(([, name]) => !printer || !name || name.trim().toLowerCase() === printer.toLowerCase());
  const words = (lists.length === 0 ? map : (list?.[2] ?? '')).match(/\S+/g) ?? [];
  const code = paperCodeOf(paper);
  for (let at = 0; at < words.length; at += 2) {
    const [size, tray = ''] = words.slice(at);
    if (!/^\d+$/.test(tray)) {
      throw new ModelError(
        'argument',
        `FormToBinMap has no tray for the size ${size}: write it like "(office) 9 1 1 2"`,
      );
    }
    if (Number(size) === code || (PAPERS.has(code) && paperNamed(size) === PAPERS.get(code))) return Number(tray);
  }
  return undefined;
}

/** The options that the attributes of a document and of its page at `index` choose, for the printer of that name. */
export function pageOptionsOf(document: EditableDocument, index: number, printer = ''): PageOptions {
  const { duplexPrinting, formToBinMap, printAsImage, traySelection } = document.properties.values;
  const page = document.page(index);
  const mode = deviceModeOf(document);
  const { paperBin } = page.values;
  let tray: number | undefined;
  if (traySelection === TraySelection.Map) tray = mappedTray(formToBinMap, printer, mode.paper ?? page.pdf);
  else if (traySelection === TraySelection.File && paperBin !== DEFAULT_TRAY) tray = paperBin;
  return {
    duplex: duplexPrinting === ONE_SIDED ? mode.duplex : DUPLEX_CODES[duplexPrinting],
    tray: tray ?? mode.tray,
    paper: mode.paper,
    asImage: printAsImage,
  };
}

/** The indices of the pages to print, by the document's PrintSequence. @throws ModelError `argument` */
export function sequenceOf(document: EditableDocument): number[] {
  const { printSequence } = document.properties.values;
  if (printSequence.length === 0) return Array.from({ length: document.pageCount }, (_, index) => index);
  const stray = printSequence.find((number) => number < 1 || number > document.pageCount);
  if (stray === undefined) return printSequence.map((number) => number - 1);
  throw new ModelError('argument', `PrintSequence names page ${stray}, and there are ${document.pageCount}`);
}
