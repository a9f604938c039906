// Checks editing on other makers' files, with MuPDF's `mutool` and Poppler's `pdftotext` as judges of the saved page 1:
//   regroup  listing the objects and OptimizeDocument(2) change no pixel
//   move     moving one object changes only its old and its new place
//   replace  after replacing a word, Poppler finds the new word and not the old
//
//   npx tsx scripts/check-editing.ts FOLDER [--check NAME] [--only PATTERN] [--every N] [--keep FOLDER]
//
// FOLDER holds PDFs; or a manifest.json that lists `{ id, password, modifiable }`, with the files in pdf/. The exit
// status is 1 if fewer than 98% of the pages to which a check applies pass it.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { acFileSaveView, type acObject, type Coordinates, PDFCreactiveX } from '@platen/facade';

interface Sample {
  readonly id: string;
  readonly path: string;
  readonly password: string;
}

/** What is wrong, '' if nothing is, or undefined where the check does not apply. `before` is the file, saved unchanged. */
type Check = (pdf: PDFCreactiveX, before: string, sample: Sample) => string | undefined;

const LEAST_SHARE = 0.98;
const NEW_WORD = 'Zebras';
/** In twips. */
const STEP = 240;
/** Room around an object's box for ink that overhangs it, in pixels at 72 dpi. */
const MARGIN = 4;
/** Readers round differently where the same position is written in other digits. */
const NOISE = 24;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    check: { type: 'string' },
    only: { type: 'string', default: '' },
    every: { type: 'string', default: '1' },
    keep: { type: 'string' },
  },
});
const scratch = mkdtempSync(join(tmpdir(), 'platen-editing-'));
const AFTER = join(scratch, 'after.pdf');

function samplesIn(folder: string): Sample[] {
  const manifest = join(folder, 'manifest.json');
  if (!existsSync(manifest)) {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.pdf'));
    return names.map((name) => ({ id: name, path: join(folder, name), password: '' }));
  }
  const entries: { id: string; password: string; modifiable: boolean }[] = JSON.parse(readFileSync(manifest, 'utf8'));
  return entries.flatMap(({ id, password, modifiable }) =>
    modifiable ? { id, password, path: join(folder, 'pdf', `${id}.pdf`) } : [],
  );
}

function output(tool: string, args: string[]): Buffer {
  const { error, stdout } = spawnSync(tool, args, { maxBuffer: 1 << 30, timeout: 60_000 });
  if (error) throw error;
  return stdout;
}

function save(pdf: PDFCreactiveX, path = AFTER): string {
  pdf.Save(path, acFileSaveView);
  return path;
}

const textOf = (path: string, { password }: Sample) =>
  output('pdftotext', ['-f', '1', '-l', '1', '-upw', password, '-opw', password, path, '-']).toString();

function greysOf(path: string, { password }: Sample): { width: number; greys: Buffer } {
  const file = output('mutool', ['draw', '-q', '-p', password, '-r', '72', '-F', 'pgm', '-o', '-', path, '1']);
  const [header = '', width = '1'] = /^P5\s+(\d+)\s+\d+\s+255\s/.exec(file.toString('latin1', 0, 40)) ?? [];
  return { width: Number(width), greys: file.subarray(header.length) };
}

/** Says how many pixels differ outside of `places`, which are in pixels. */
function strayPixels(before: string, after: string, sample: Sample, places: readonly number[][]): string {
  if (readFileSync(before).equals(readFileSync(after))) return '';
  const [{ width, greys }, other] = [greysOf(before, sample), greysOf(after, sample)];
  if (greys.length !== other.greys.length) return 'the page has another size';
  const noise = places.length > 0 ? NOISE : 0;
  let count = 0;
  greys.forEach((grey, at) => {
    if (Math.abs(grey - other.greys[at]) <= noise) return;
    const [x, y] = [at % width, Math.floor(at / width)];
    if (!places.some(([x0, y0, x1, y1]) => x >= x0 && x <= x1 && y >= y0 && y <= y1)) count++;
  });
  return count > 0 ? `${count} pixels differ elsewhere` : '';
}

const objectsOf = (pdf: PDFCreactiveX) => pdf.ObjectAttribute('Pages[1]', 'Objects') as acObject[];

function placeOf({ left, top, right, bottom }: Coordinates, margin: number): number[] {
  const [xs, ys] = [
    [left / 20, right / 20],
    [top / 20, bottom / 20],
  ];
  return [Math.min(...xs) - margin, Math.min(...ys) - margin, Math.max(...xs) + margin, Math.max(...ys) + margin];
}

const CHECKS: Record<string, Check> = {
  regroup(pdf, before, sample) {
    objectsOf(pdf);
    pdf.OptimizeDocument(2);
    // A page is regrouped when its objects are next asked for.
    objectsOf(pdf);
    return strayPixels(before, save(pdf), sample, []);
  },

  move(pdf, before, sample) {
    const objects = objectsOf(pdf).filter(({ Name }) => /^ac(Text|Picture|Line|Frame|Polygon)\d+$/.test(Name));
    const object = objects.filter((each) => !each.Attribute('Annotation')).at(objects.length >> 1);
    if (!object) return undefined;
    const margin = MARGIN + (/Text|Picture/.test(object.Name) ? 0 : Number(object.Attribute('StrokeWidth')));
    const from = object.Coordinates();
    for (const edge of ['Left', 'Top', 'Right', 'Bottom'] as const)
      object.Attribute(edge, Number(object.Attribute(edge)) + STEP);
    const fault = strayPixels(before, save(pdf), sample, [
      placeOf(from, margin),
      placeOf(object.Coordinates(), margin),
    ]);
    return fault && `${object.Name}: ${fault}`;
  },

  replace(pdf, before, sample) {
    const words = textOf(before, sample)
      .split(/\s+/)
      .filter((word) => /^\p{L}{3,}$/u.test(word) && !NEW_WORD.includes(word));
    const word = words.at(words.length >> 1);
    if (!word) return undefined;
    const count = pdf.ReplaceText(word, NEW_WORD, { matchCase: true });
    const text = textOf(save(pdf), sample);
    if (text.includes(NEW_WORD) && !text.includes(word)) return '';
    return `"${word}", replaced ${count} times: ${text.includes(word) ? 'it is still there' : 'the new word is not there'}`;
  },
};

function opened({ path, password }: Sample): PDFCreactiveX {
  const pdf = new PDFCreactiveX();
  if (!pdf.Open(path, password)) throw pdf.LastError;
  return pdf;
}

function faultOf(check: Check, sample: Sample): string | undefined {
  try {
    const pdf = opened(sample);
    return check(pdf, save(pdf, join(scratch, 'before.pdf')), sample);
  } catch (error) {
    return String(error instanceof Error ? error.stack?.split('\n', 3).join(' ') : error);
  }
}

function main(folder: string): void {
  const samples = samplesIn(folder).filter(
    ({ id }, at) => new RegExp(options.only).test(id) && at % Number(options.every) === 0,
  );
  if (options.keep) mkdirSync(options.keep, { recursive: true });
  for (const [name, check] of Object.entries(CHECKS)) {
    if (options.check && options.check !== name) continue;
    const faults = samples.flatMap((sample) => {
      const fault = faultOf(check, sample);
      if (fault) console.log(`${name} ${sample.id}: ${fault}`);
      if (fault && options.keep && existsSync(AFTER)) {
        writeFileSync(join(options.keep, `${name}-${sample.id.replaceAll('/', '-')}.pdf`), readFileSync(AFTER));
      }
      return fault ?? [];
    });
    const passed = faults.filter((fault) => fault === '').length;
    console.log(`${name}: ${passed} of ${faults.length} pages pass`);
    if (passed < LEAST_SHARE * faults.length) process.exitCode = 1;
  }
}

if (positionals.length === 1) main(positionals[0]);
else {
  console.error(
    'Usage: tsx scripts/check-editing.ts FOLDER [--check NAME] [--only PATTERN] [--every N] [--keep FOLDER]',
  );
  process.exitCode = 2;
}
rmSync(scratch, { recursive: true });
