import { Dict, isWidget, type Page, type Stream, WorkSpentError } from '@platen/pdf-parser';
import { Matrix, Rect } from '@platen/raster';
import { annotationsToPaint } from '../annotation/paint-list';
import type { ContentContext } from '../context';
import type { Device } from '../device';
import { Blending, BlendingSurvey } from './blending';
import { playForm } from './form';
import { GraphicsState } from './graphics-state';
import { Interpreter, type Segment } from './interpreter';
import { Job, type RunOptions } from './job';

/** Where a page goes on a device. */
export interface PagePlacement {
  /** From the displayed page (points from its top left, y downward) to device space. The identity unless given. */
  readonly matrix?: Matrix;
  /** The part of device space that is wanted. The whole page unless given. */
  readonly bounds?: Rect;
}

/** A page's streams are one stream, split anywhere between tokens (ISO 32000-2, 7.8.2). */
function joinContents(job: Job, streams: readonly Stream[]): { bytes: Uint8Array; segments: Segment[] } {
  const segments: Segment[] = [];
  const parts: Uint8Array[] = [];
  let length = 0;
  for (const stream of streams) {
    if (length > job.context.limits.decodedBytes) {
      job.pastLimit('decodedBytes', "The size of a page's contents", stream);
      break;
    }
    if (job.work.left < 0) break;
    segments.push({ stream, start: length });
    length += parts[parts.push(job.cache.decode(stream)) - 1].length + 1;
  }
  if (job.work.left < 0) return { bytes: new Uint8Array(0), segments };
  if (parts.length === 1) return { bytes: parts[0], segments };
  const bytes = new Uint8Array(length);
  parts.forEach((part, index) => {
    bytes.set(part, segments[index].start);
    bytes[segments[index].start + part.length] = 0x0a;
  });
  return { bytes, segments };
}

function playContents(job: Job, page: Page, device: Device, state: GraphicsState): void {
  const { resources } = page;
  const interpreter = new Interpreter(job, { kind: 'page', device, state, resources });
  // A page is an isolated group laid on the paper (11.4.7), which only some blend modes can tell from painting on it.
  const wantsGroups = device.beginGroup && !job.options.ignoreTransparency;
  const knockout = wantsGroups ? page.dict.dict('Group')?.boolean('K') === true : false;
  const isGroup = wantsGroups && (knockout || job.context.service(BlendingSurvey).of(resources) === Blending.Any);
  if (isGroup) {
    const bounds = state.clipBounds;
    device.beginGroup?.(
      { bounds, isolated: true, knockout, alpha: 1, blendMode: 'Normal', softMask: undefined },
      interpreter,
    );
  }
  const { bytes, segments } = joinContents(job, page.contents());
  interpreter.play(bytes, segments);
  if (isGroup) device.endGroup?.();
}

function playAnnotations(job: Job, page: Page, device: Device, ctm: Matrix, bounds: Rect): void {
  const { context, options } = job;
  const resources = context.document.catalog.dict('AcroForm')?.dict('DR') ?? Dict.EMPTY;
  for (const item of annotationsToPaint(context, page.dict, options.intent ?? 'view', page.rotate, options)) {
    const { annotation } = item;
    if (options.annotations === 'fields' && !isWidget(annotation)) continue;
    if (options.showsAnnotation?.(annotation) === false) continue;
    const state = new GraphicsState(item.matrix.andThen(ctm), bounds);
    // A highlight that is not multiplied would hide what it marks, so the blend mode holds even without transparency.
    state.blendMode = item.blendMode;
    playForm(job, item.form, { kind: 'annotation', device, state, resources, annotation });
  }
}

/**
 * Plays a page's contents, then its annotations, on a device. Damage becomes warnings, and the rest is still played.
 * @example runPage(new ContentContext(document), document.pages.get(0), { drawText: (run) => console.log(run.count) })
 */
export function runPage(
  context: ContentContext,
  page: Page,
  device: Device,
  options: RunOptions & PagePlacement = {},
): void {
  const matrix = options.matrix ?? Matrix.IDENTITY;
  const ctm = Matrix.fromArray(page.displayMatrix).andThen(matrix);
  const bounds = options.bounds ?? matrix.applyToRect(Rect.of(0, 0, page.width, page.height));
  const job = new Job(context, options);
  job.work.bound(() => {
    try {
      playContents(job, page, device, new GraphicsState(ctm, bounds));
      if (options.annotations !== false && page.dict.has('Annots')) playAnnotations(job, page, device, ctm, bounds);
    } catch (error) {
      if (!(error instanceof WorkSpentError)) throw error;
      job.giveUp();
    }
  });
}
