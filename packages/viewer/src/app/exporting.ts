import {
  acExcelExportOptionMultipleSheets,
  acHtmlExportOptionLayers,
  acRtfExportOptionFullRTF,
  acRtfExportOptionText,
  type PDFCreactiveX,
} from '@platen/facade';
import { zipSync } from 'fflate';
import { parsePages } from '../dialogs/print-dialog';
import { withParts } from '../engine/parts';
import { dropDown, labelled, showDialog } from '../widgets/dialog';
import { h } from '../widgets/dom';
import { download } from '../widgets/files';
import type { App } from './app';

interface Format {
  readonly label: string;
  readonly extension: string;
  readonly write: (
    control: PDFCreactiveX,
    name: string,
    options: { into: Map<string, Uint8Array>; pages: number[] },
  ) => void;
}

const DPI = 150;
const JPEG_LEVEL = 8;
const TIFF_IN_COLOUR = 0;

const FORMATS: readonly Format[] = [
  {
    label: 'Text',
    extension: 'txt',
    write: (pdf, name, options) => pdf.ExportToRTF(name, acRtfExportOptionText, false, options),
  },
  {
    label: 'Rich text, for a word processor',
    extension: 'rtf',
    write: (pdf, name, options) => pdf.ExportToRTF(name, acRtfExportOptionFullRTF, false, options),
  },
  {
    label: 'Web page',
    extension: 'html',
    write: (pdf, name, options) => pdf.ExportToHTML(name, acHtmlExportOptionLayers, options),
  },
  {
    label: 'Workbook',
    extension: 'xlsx',
    write: (pdf, name, options) => pdf.ExportToExcel(name, acExcelExportOptionMultipleSheets, options),
  },
  {
    label: 'JPEG pictures',
    extension: 'jpg',
    write: (pdf, name, options) => pdf.ExportToJPeg(name, DPI, JPEG_LEVEL, options),
  },
  {
    label: 'TIFF pictures',
    extension: 'tif',
    write: (pdf, name, options) => pdf.ExportToTiff(name, DPI, TIFF_IN_COLOUR, options),
  },
];

/** Downloads an export. One of several files comes as a ZIP archive. */
async function save(
  control: PDFCreactiveX,
  { extension, write }: Format,
  stem: string,
  pages: number[],
): Promise<void> {
  const into = new Map<string, Uint8Array>();
  await withParts(() => write(control, `${stem}.${extension}`, { into, pages }));
  const [[name, bytes]] = into;
  if (into.size === 1) download(name, bytes);
  else download(`${stem}.zip`, zipSync(Object.fromEntries(into), { level: 0 }));
}

export function showExportDialog({ root, control, files }: App): void {
  const format = dropDown(FORMATS.map(({ label, extension }, index) => [index, `${label} (.${extension})`]));
  const pages = h('input', { type: 'text', value: control.PageCount > 1 ? `1-${control.PageCount}` : '1' });
  void showDialog(root, {
    title: 'Export',
    body: [labelled('Format', format), labelled('Pages', pages)],
    action: 'Export',
    accept: () =>
      save(
        control,
        FORMATS[format.selectedIndex],
        files.name.replace(/\.pdf$/i, ''),
        parsePages(pages.value, control.PageCount),
      ),
  });
}
