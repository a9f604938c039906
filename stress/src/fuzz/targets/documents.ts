// Whole files, through the facade.
import { ModelError } from '@platen/objects';
import { PdfDocument, PdfError } from '@platen/pdf-parser';
import { ChangeSet, deletePages, importPages, mergePages, type SaveOptions, saveToBytes } from '@platen/pdf-writer';
import { buildPdf, type ObjectBody } from '@platen/test-corpus';
import { fileQuirks } from '@platen/test-corpus/file-quirks';
import { withXrefStream } from '@platen/test-corpus/xref-forms';
import { STEPS } from '../../exercise';
import { mutateBytes, mutateObjects, mutateText } from '../mutate';
import { article } from '../samples/article';
import * as samples from '../samples/documents';
import { ASSEMBLY, EDITS, EXPORTS, FUZZING_LIMITS, opening } from '../steps';
import { mutating, type Target } from '../target';
import { inspect, print, receive } from '../tools';

const { text, render, fonts } = STEPS;
const everything = opening(...Object.values(STEPS));
const reading = opening(text, render, STEPS.objects);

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

const files = mutating(fileSamples, (sample, dice) => dice.pick([mutateText, mutateBytes])(sample, dice));
const pages = () => [article(), article(), samples.text(), samples.images(), samples.paths(), samples.transparency()];
const structures = () => [samples.navigation(), samples.form()];
const anyKind = () => [...pages(), ...structures(), samples.markup(), samples.gradients()];

export const documentTargets: Record<string, Target> = {
  file: { prepare: files, run: everything },
  arriving: { prepare: files, run: receive, refusals: [PdfError] },
  'inspect-file': { prepare: files, run: inspect, refusals: [PdfError] },
  'inspect-objects': { ...objects(anyKind, inspect), refusals: [PdfError] },
  postscript: { ...objects(anyKind, print), refusals: [PdfError, ModelError] },
  structure: objects(structures, everything),
  pages: { ...objects(structures, rearrange), refusals: [PdfError] },
  assembly: objects(() => [...structures(), ...anyKind()], opening(...ASSEMBLY)),
  annotations: objects(() => [samples.markup()], everything),
  editing: objects(anyKind, opening(...EDITS)),
  exports: objects(anyKind, opening(...EXPORTS)),
  content: objects(() => [samples.paths(), samples.transparency(), article()], reading),
  text: objects(() => [samples.text()], opening(text, render, fonts, STEPS.objects)),
  images: objects(() => [samples.images()], reading),
  shadings: objects(() => [samples.gradients(), samples.meshes()], reading),
  color: objects(() => [samples.colorSpaces()], reading),
  icc: objects(samples.profiles, reading),
};
