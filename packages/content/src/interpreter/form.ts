// Form XObjects and transparency groups (ISO 32000-2, 8.10 and 11.6.6).
import type { Dict, Stream } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import type { Group } from '../device';
import { Blending, BlendingSurvey } from './blending';
import { type Frame, Interpreter } from './interpreter';
import type { Job } from './job';
import { bboxOf, matrixOf } from './placement';

/** The group that a form needs; undefined where painting its contents one by one gives the same picture. */
function groupFor(job: Job, form: Dict, resources: Dict, bounds: Rect, frame: Frame): Group | undefined {
  const attributes = form.dict('Group');
  // An appearance is composited as a group whether it is marked as one or not (12.5.5).
  if (!attributes && frame.kind !== 'annotation') return undefined;
  const { fillAlpha: alpha, blendMode, softMask } = frame.state;
  const knockout = attributes?.boolean('K') === true;
  const isolated = attributes?.boolean('I') === true;
  const isPlain = alpha === 1 && blendMode === 'Normal' && !softMask && !knockout && !frame.isKnockout;
  if (isPlain && !isolated) return undefined;
  const blends = job.context.service(BlendingSurvey).of(resources) !== Blending.None;
  if (isPlain && !blends) return undefined;
  return { bounds, isolated: isolated || !blends, knockout, alpha, blendMode, softMask };
}

/** Plays a form in `frame`, whose state it takes over and whose resources serve if it has none. */
export function playForm(job: Job, form: Stream, frame: Frame): void {
  const { dict } = form;
  const { device, state } = frame;
  const bbox = bboxOf(dict);
  state.ctm = matrixOf(dict).andThen(state.ctm);
  const bounds = bbox ? Rect.intersect(state.clipBounds, state.ctm.applyToRect(bbox)) : state.clipBounds;
  // A device that clips can show nothing of a form that lies outside the clip.
  if (device.pushClip && Rect.isEmpty(bounds)) return;
  job.nest(form, () => {
    const resources = dict.dict('Resources') ?? frame.resources;
    const wantsGroups = device.beginGroup && !job.options.ignoreTransparency;
    const group = wantsGroups ? groupFor(job, dict, resources, bounds, frame) : undefined;
    const isKnockout = group ? group.knockout : frame.isKnockout;
    const interpreter = new Interpreter(job, { ...frame, resources, isKnockout });
    if (group) {
      device.beginGroup?.(group, frame.parent ?? interpreter);
      state.resetCompositing();
    }
    if (bbox && interpreter.wantsGraphics) interpreter.clipToBox(bbox);
    interpreter.playStream(form);
    if (group) device.endGroup?.();
  });
}
