import {
  acExcelExportOptionMultipleSheets,
  acHtmlExportOptionLayers,
  acRtfExportOptionFullRTF,
  acRtfExportOptionText,
  type ExportOptions,
  type PDFCreactiveX,
} from '@platen/facade';

interface Format {
  readonly label: string;
  readonly extension: string;
  readonly write: (control: PDFCreactiveX, name: string, options: ExportOptions) => void;
}

const DPI = 150;
const JPEG_LEVEL = 8;
const TIFF_IN_COLOUR = 0;

/** What the app can export. */
export const FORMATS: readonly Format[] = [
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
