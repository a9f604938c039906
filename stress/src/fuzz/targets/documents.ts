// Whole files, through the facade.
import { PDFCreactiveX } from '@platen/facade';
import { PdfDocument, PdfError } from '@platen/pdf-parser';
import { ChangeSet, deletePages, importPages, mergePages, type SaveOptions, saveToBytes } from '@platen/pdf-writer';
import { buildPdf, type ObjectBody } from '@platen/test-corpus';
import { fileQuirks } from '@platen/test-corpus/file-quirks';
import { withXrefStream } from '@platen/test-corpus/xref-forms';
import { refusalOf, STEPS } from '../../exercise';
import { mutateBytes, mutateObjects, mutateText } from '../mutate';
import * as samples from '../samples/documents';
import { mutating, type Target } from '../target';

/** Low enough that an input which is merely large does not use up the run. */
export const FUZZING_LIMITS = {
  pagePixels: 2 ** 20,
  imagePixels: 2 ** 22,
  pageWork: 2_000_000,
  drawingWork: 500_000_000,
};

/** Opens a file and takes these steps with it. */
export function opening(...steps: string[]): Target['run'] {
  return (input) => {
    const pdf = new PDFCreactiveX({ limits: FUZZING_LIMITS });
    if (pdf.Open(input)) for (const step of steps) refusalOf(() => STEPS[step](pdf));
  };
}

const everything = opening(...Object.keys(STEPS));
const reading = opening('text', 'render', 'objects');

function objects(make: () => (readonly ObjectBody[])[], run: Target['run']): Target {
  return {
    prepare: mutating(make, (sample, dice) => (dice.oneIn(8) ? withXrefStream : buildPdf)(mutateObjects(sample, dice))),
    run,
  };
}

function fileSamples(): Uint8Array[] {
  const document = PdfDocument.open(buildPdf(samples.navigation()));
  const ciphers = ['rc4-40', 'rc4-128', 'aes-128', 'aes-256'] as const;
  const saves: SaveOptions[] = [
    { mode: 'linearized' },
    { mode: 'linearized', objectStreams: 'all', compress: false },
    { objectStreams: 'all', compress: false },
    ...ciphers.map((cipher) => ({
      encryption: { cipher, ownerPassword: 'owner' },
      random: (length: number) => new Uint8Array(length),
    })),
  ];
  const saved = saves.map((options) => saveToBytes(document, options));
  return [...fileQuirks().map(({ bytes }) => bytes), ...saved, ...saved];
}

function rearrange(input: Uint8Array): void {
  const source = PdfDocument.open(input, { limits: FUZZING_LIMITS });
  const changes = ChangeSet.open(input, { limits: FUZZING_LIMITS });
  importPages(changes, source);
  mergePages(changes, source);
  deletePages(changes, 0);
  saveToBytes(changes, { normalize: true });
}

function exportAll(input: Uint8Array): void {
  const pdf = new PDFCreactiveX({ limits: FUZZING_LIMITS });
  if (!pdf.Open(input)) return;
  const options = { into: new Map<string, Uint8Array>() };
  const layout = input.length % 3;
  refusalOf(() => pdf.ExportToHTML('page.html', 1 + layout, options));
  refusalOf(() => pdf.ExportToRTF('page.rtf', layout, false, options));
  refusalOf(() => pdf.ExportToExcel('page.xlsx', 0, options));
}

export const documentTargets: Record<string, Target> = {
  file: {
    prepare: mutating(fileSamples, (sample, dice) => dice.pick([mutateText, mutateBytes])(sample, dice)),
    run: everything,
  },
  structure: objects(() => [samples.navigation(), samples.form()], everything),
  pages: { ...objects(() => [samples.navigation(), samples.form()], rearrange), refusals: [PdfError] },
  annotations: objects(() => [samples.markup()], everything),
  exports: objects(
    () => [
      samples.text(),
      samples.images(),
      samples.paths(),
      samples.transparency(),
      samples.navigation(),
      samples.form(),
    ],
    exportAll,
  ),
  content: objects(() => [samples.paths(), samples.transparency()], reading),
  text: objects(() => [samples.text()], opening('text', 'render', 'fonts', 'objects')),
  images: objects(() => [samples.images()], reading),
  shadings: objects(() => [samples.gradients(), samples.meshes()], reading),
  color: objects(() => [samples.colorSpaces()], reading),
  icc: objects(samples.profiles, reading),
};
