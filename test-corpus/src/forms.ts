// Interactive forms as other programs write them, and what outside programs make of a saved one.
import { buildPdf, type ObjectBody, stream } from './build-pdf';
import { runTool, scratchFile } from './tools';

export interface FormOptions {
  /** More entries for the page and for /AcroForm. */
  page?: string;
  form?: string;
  /** More objects, numbered on from the fields. */
  objects?: readonly ObjectBody[];
}

/** The /AP of a button whose on state has that name: a black square, or nothing. */
export const buttonLooks = (state: string): string => `/AP << /N << /${state} 6 0 R /Off 7 0 R >> >>`;

/** A widget's dictionary. */
export const widget = (rect: string, entries: string): string =>
  `<< /Type /Annot /Subtype /Widget /F 4 /Rect [${rect}] ${entries} >>`;

/**
 * The objects of a file with one page of 200 by 200, which is object 3. `nodes` are numbered from 8: those with a
 * /Subtype are the page's annotations, and the fields with no /Parent are the form's.
 */
export function formObjects(nodes: readonly string[], { page = '', form = '' }: FormOptions = {}): string[] {
  const refs = (isWanted: (node: string) => boolean) =>
    nodes.flatMap((node, index) => (isWanted(node) ? `${index + 8} 0 R` : [])).join(' ');
  const fields = refs((node) => /\/FT|\/Kids/.test(node) && !node.includes('/Parent'));
  const look = (content: string) => stream('/BBox [0 0 10 10]', content).toString('latin1');
  return [
    '<< /Type /Catalog /Pages 2 0 R /AcroForm 5 0 R >>',
    '<< /Type /Pages /Kids [3 0 R] /Count 1 /MediaBox [0 0 200 200] >>',
    `<< /Type /Page /Parent 2 0 R /Contents 4 0 R /Resources << >> /Annots [${refs((node) => node.includes('/Subtype'))}] ${page} >>`,
    // It leaves the state changed, as careless content does.
    stream('', '0.9 g 0 0 200 4 re f 2 0 0 2 0 0 cm').toString('latin1'),
    `<< /Fields [${fields}] /DA (/Helv 10 Tf 0 g) ${form}
        /DR << /Font << /Helv << /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >> >> >> >>`,
    look('2 2 6 6 re f'),
    look(''),
    ...nodes,
  ];
}

export function buildForm(nodes: readonly string[], options: FormOptions = {}): Buffer {
  return buildPdf([...formObjects(nodes, options), ...(options.objects ?? [])]);
}

/** One widget, as qpdf reads it. Text values start with `u:`, and names with a slash. */
export interface ReadWidget {
  fullname: string;
  fieldtype: string;
  fieldflags: number;
  value: unknown;
  choices: string[];
  pageposfrom1: number;
  annotation: { appearancestate: string; annotationflags: number };
}

/** Needs qpdf. */
export function readWidgets(file: Uint8Array): ReadWidget[] {
  return JSON.parse(runTool('qpdf', ['--json', '--json-key=acroform', scratchFile(file)]).stdout.toString()).acroform
    .fields;
}

/** Each field's value by its full name. Needs qpdf. */
export function readValues(file: Uint8Array): Record<string, unknown> {
  return Object.fromEntries(readWidgets(file).map(({ fullname, value }) => [fullname, value]));
}
