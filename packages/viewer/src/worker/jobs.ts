import { extractText, renderPage, type SearchOptions } from '@platen/content';
import { Matrix, Rect } from '@platen/raster';
import type * as Inspection from './inspection';
import { linksOf } from './links';
import type { Subject } from './protocol';
import { linesOf } from './text-lines';

/** What to draw of a page. */
export interface DrawInput {
  /** Pixels to the point. */
  readonly scale: number;
  readonly clip: Rect;
  /** The last operator to run; all unless given. */
  readonly untilStep?: number;
}

let inspection: typeof Inspection;
/** Every page is drawn into this, since making a bitmap copies the pixels at once. */
let into = new Uint8Array(0);

function draw({ context, page, options }: Subject, { scale, clip, untilStep }: DrawInput): Promise<ImageBitmap> {
  if (into.length < 4 * Rect.area(clip)) into = new Uint8Array(4 * Rect.area(clip));
  const how = { ...options, matrix: Matrix.scaling(scale), clip, into };
  const { width, height, data } =
    untilStep === undefined ? renderPage(context, page, how) : inspection.renderUntil(context, page, untilStep, how);
  const pixels = new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length);
  // The paper is opaque, so there is nothing to premultiply.
  return createImageBitmap(new ImageData(pixels, width, height), { premultiplyAlpha: 'none' });
}

const textOf = ({ context, page, options }: Subject) => extractText(context, page, options);

/** All that the worker does. Each job is harmless to repeat. */
export const JOBS = {
  draw,
  describe: (subject: Subject, _: null) => ({
    lines: linesOf(textOf(subject).blocks),
    links: linksOf(subject.context.document, subject.page),
  }),
  text: (subject: Subject, _: null) => textOf(subject).text,
  search: (subject: Subject, { query, ...options }: SearchOptions & { query: string }) =>
    textOf(subject).search(query, options),
  inspectChildren: (subject: Subject, path: string) => inspection.childrenAt(subject, path),
  inspectValue: (subject: Subject, path: string) => inspection.textAt(subject, path),
  inspectPoint: (subject: Subject, point: { x: number; y: number }) => inspection.marksAt(subject, point),
  inspectStep: (subject: Subject, step: number) => inspection.stepsAround(subject, step),
};

/** Fetches the inspector's code with its first job. */
export async function prepareJob(job: string): Promise<void> {
  if (job.startsWith('inspect')) inspection ??= await import('./inspection');
}
