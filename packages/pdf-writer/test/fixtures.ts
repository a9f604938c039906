// Inputs for the writer's tests, and ways to look at what it wrote.
import { type Dict, type Page, PdfDocument, type PdfValue, Ref, Stream, toLatin1 } from '@platen/pdf-parser';
import { buildPdf, runTool, scratchFile, stream } from '@platen/test-corpus';
import { type SaveOptions, saveToBytes } from '../src';
import { destinationName, destinationOf, explicitDestination, namedDestinations } from '../src/document/destinations';

export const streamOf = (entries: string, data: string) => stream(entries, data).toString('latin1');

/** Numbers objects in order, and turns each `@name` into a reference. The first is the catalog. */
export function numbered(objects: Record<string, string>): string[] {
  const names = Object.keys(objects);
  const reference = (_: string, name: string) => {
    if (!names.includes(name)) throw new Error(`There is no object @${name}`);
    return `${names.indexOf(name) + 1} 0 R`;
  };
  return Object.values(objects).map((body) => body.replace(/@(\w+)/g, reference));
}

const FORM = '/Subtype /Form /BBox [0 0 200 200]';

function chapter(tag: string, i: number, count: number): Record<string, string> {
  const mark = `${tag}${i}`;
  const next = (i + 1) % count;
  const siblings = `${i > 0 ? `/Prev @item${i - 1}` : ''} ${next > 0 ? `/Next @item${next}` : ''}`;
  const annotation = (subtype: string, y: number) =>
    `/Type /Annot /Subtype /${subtype} /Rect [10 ${y} 90 ${y + 15}] /P @page${i}`;
  return {
    [`page${i}`]: `<< /Type /Page /Parent @pages /Contents @content${i} /StructParents ${i} /B [@bead${i}]
      /Annots [@link${i} @named${i} @field${i} @widget${i}] >>`,
    [`content${i}`]: streamOf('', `BT /F1 12 Tf 20 170 Td (text-${mark}) Tj ET /X${i} Do /OC /L1 BDC 0 0 9 9 re f EMC`),
    [`form${i}`]: streamOf(`${FORM} /Resources @resources`, `BT /F1 12 Tf 20 150 Td (form-${mark}) Tj ET`),
    [`link${i}`]: `<< ${annotation('Link', 10)} /Dest [@page${next} /XYZ 5 100 0] >>`,
    [`named${i}`]: `<< ${annotation('Link', 30)} /A << /S /GoTo /D (part${next}) >> >>`,
    [`field${i}`]: `<< ${annotation('Widget', 50)} /FT /Tx /T (own${i}) /V (value-${mark}) /AP << /N @look${i} >> >>`,
    [`look${i}`]: streamOf(`/Subtype /Form /BBox [0 0 80 15]`, `% look-${mark}\n0 0 20 15 re f`),
    [`widget${i}`]: `<< ${annotation('Widget', 70)} /Parent @spanning >>`,
    [`item${i}`]: `<< /Title (item-${mark}) /Parent @outline ${siblings} /Dest [@page${i} /Fit] >>`,
    [`element${i}`]: `<< /S /P /P @structure /Pg @page${i} /ActualText (actual-${mark})
      /K [0 << /Type /OBJR /Obj @field${i} >> << /Type /MCR /MCID 0 /Stm @form${i} >>] >>`,
    [`bead${i}`]: `<< /T @thread /P @page${i} /R [0 0 9 9] /N @bead${next} /V @bead${(i + count - 1) % count} >>`,
  };
}

/**
 * A document whose pages share one resource dictionary, and are pointed at in every way: by links, named destinations,
 * bookmarks, fields, structure elements and article beads. All that belongs to page `i` is marked `-${tag}${i}`.
 */
export function bookObjects(tag: string, count = 3): string[] {
  const indices = Array.from({ length: count }, (_, i) => i);
  const each = (item: (i: number) => string) => indices.map(item).join(' ');
  return numbered({
    catalog: `<< /Type /Catalog /Pages @pages /Outlines @outline /StructTreeRoot @structure /Threads [@thread]
      /OpenAction [@page0 /Fit] /PageLabels << /Nums [0 << /S /r /P (${tag}:) >>] >>
      /OCProperties << /OCGs [@layer] /D << /OFF [@layer] /Order [@layer] >> >>
      /AcroForm << /Fields [@spanning ${each((i) => `@field${i}`)}] /CO [@field0] /DA (/F1 9 Tf) /DR @resources >>
      /Names << /Dests << /Names [${each((i) => `(part${i}) [@page${i} /Fit]`)}] >>
        /EmbeddedFiles << /Names [(notes.txt) << /Type /Filespec /F (notes.txt) /EF << /F @attached >> >>] >> >> >>`,
    pages: `<< /Type /Pages /Kids [${each((i) => `@page${i}`)}] /Count ${count} /MediaBox [0 0 200 200] /Resources @resources >>`,
    resources: `<< /Font << /F1 @font >> /Properties << /L1 @layer >> /XObject << ${each((i) => `/X${i} @form${i}`)} >> >>`,
    font: '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
    layer: `<< /Type /OCG /Name (Layer ${tag}) >>`,
    attached: streamOf('/Type /EmbeddedFile', `notes of ${tag}`),
    outline: `<< /First @item0 /Last @item${count - 1} /Count ${count} >>`,
    spanning: `<< /FT /Tx /T (name) /V (${tag}) /Kids [${each((i) => `@widget${i}`)}] >>`,
    structure: `<< /Type /StructTreeRoot /K [${each((i) => `@element${i}`)}]
      /ParentTree << /Nums [${each((i) => `${i} [@element${i}]`)}] >> >>`,
    thread: '<< /F @bead0 >>',
    ...Object.assign({}, ...indices.map((i) => chapter(tag, i, count))),
  });
}

export const book = (tag: string, count?: number) => buildPdf(bookObjects(tag, count));

export const reopened = (document: PdfDocument, options?: SaveOptions) =>
  PdfDocument.open(saveToBytes(document, options));

export const contentOf = (page: Page) =>
  page
    .contents()
    .map((content) => toLatin1(content.decode()))
    .join('\n');

/** The mark of each page of a book; `-` for a page without one. */
export const marksOf = (document: PdfDocument) =>
  [...document.pages].map((page) => /text-(\w+)/.exec(contentOf(page))?.[1] ?? '-').join(' ');

/** All that a file says, with its streams decoded. */
export function everythingIn(bytes: Uint8Array): string {
  const document = PdfDocument.open(bytes);
  const streams = document
    .objectNumbers()
    .map((num) => document.fetch(num))
    .filter((value) => value instanceof Stream);
  return [bytes, ...streams.map((each) => each.decode())].map((part) => toLatin1(part)).join('\n');
}

/** The index of the page that a link or a bookmark leads to, or -1. */
export function targetOf(document: PdfDocument, dict: Dict): number {
  const destination: PdfValue = destinationOf(dict);
  const name = destinationName(destination);
  const page = explicitDestination(name === undefined ? destination : namedDestinations(document).get(name))?.[0];
  return page instanceof Ref ? document.pages.indexOf(page) : -1;
}

export const linkTargets = (document: PdfDocument, index: number) =>
  document.pages
    .get(index)
    .annotations()
    .filter((each) => each.name('Subtype') === 'Link')
    .map((link) => targetOf(document, link));

/** What qpdf has against a file; empty if nothing. */
export function complaints(bytes: Uint8Array, ...flags: string[]): string {
  const { status, text } = runTool('qpdf', ['--check', ...flags, scratchFile(bytes)]);
  return status === 0 && !/WARNING/.test(text) ? '' : text;
}

interface Description {
  acroform: { fields: { fullname: string; value: string; pageposfrom1: number }[] };
  outlines: { title: string; destpageposfrom1: number }[];
  pages: { label: Record<string, string | number> | null }[];
  attachments: Record<string, unknown>;
}

/** A file's fields, bookmarks, labels and attachments as qpdf reads them, with pages counted from 0. */
export function asQpdfSees(bytes: Uint8Array) {
  const seen: Description = JSON.parse(runTool('qpdf', ['--json=1', scratchFile(bytes)]).stdout.toString());
  return {
    fields: seen.acroform.fields.map(({ fullname, value, pageposfrom1 }) => `${fullname}=${value}@${pageposfrom1 - 1}`),
    bookmarks: seen.outlines.map(({ title, destpageposfrom1 }) => `${title}@${destpageposfrom1 - 1}`),
    labels: seen.pages.map(({ label }) => `${label?.['/P'] ?? ''}${label?.['/St'] ?? ''}`).join(' '),
    attachments: Object.keys(seen.attachments),
  };
}
