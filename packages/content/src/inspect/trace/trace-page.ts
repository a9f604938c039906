import type { Page } from '@platen/pdf-parser';
import type { ContentContext } from '../../context';
import type { Device, Site } from '../../device';
import { WHOLE } from '../../image/abridgement';
import type { RunOptions } from '../../interpreter/job';
import { runPage } from '../../interpreter/run-page';
import {
  describeImage,
  describeState,
  edgesOf,
  type ImageSummary,
  type OperatorPlace,
  placeOf,
  rounded,
  type StateSummary,
  textOf,
} from './describe';

/** A call that the interpreter made on its device. Boxes are left, top, right and bottom, in points. */
export type DeviceCall =
  | { call: 'drawPath'; fill: string | null; stroke: boolean; box: number[] }
  | { call: 'drawText'; text: string; at: number[] }
  | { call: 'drawImage'; image: ImageSummary; box: number[] }
  | { call: 'drawShading'; kind: string }
  | { call: 'pushClip'; rule: string; box: number[] }
  | { call: 'beginGroup'; isolated: boolean; knockout: boolean; alpha: number; blendMode: string; box: number[] }
  | { call: 'beginMarkedContent'; tag: string }
  | { call: 'popClip' | 'endGroup' | 'endMarkedContent' };

export interface TraceStep extends OperatorPlace {
  /** From 1, through the page, the forms that it draws and its annotations. `renderUntil` takes it. */
  readonly step: number;
  /** How many forms it is in. */
  readonly depth: number;
  /** As the operator finds it. */
  readonly state: StateSummary;
  /** The calls made until the next step. The first step also has those before it. */
  readonly calls: readonly DeviceCall[];
}

export interface TraceOptions extends RunOptions {
  /** The last step to run. */
  readonly until?: number;
}

const depthOf = ({ parent }: Site): number => (parent ? depthOf(parent) + 1 : 0);

function recordingDevice(record: (call: DeviceCall) => void): Device {
  return {
    drawPath: (path, fill, stroke, { ctm }) =>
      record({ call: 'drawPath', fill: fill ?? null, stroke, box: edgesOf(path.bounds(ctm)) }),
    drawText: (run) => record({ call: 'drawText', text: textOf(run), at: [run.x[0], run.y[0]].map(rounded) }),
    drawImage: (image, { ctm }) =>
      record({ call: 'drawImage', image: describeImage(image), box: edgesOf(ctm.applyToRect(WHOLE)) }),
    drawShading: ({ kind }) => record({ call: 'drawShading', kind }),
    pushClip: (path, rule, matrix) => record({ call: 'pushClip', rule, box: edgesOf(path.bounds(matrix)) }),
    popClip: () => record({ call: 'popClip' }),
    beginGroup: ({ isolated, knockout, alpha, blendMode, bounds }) =>
      record({ call: 'beginGroup', isolated, knockout, alpha, blendMode, box: edgesOf(bounds) }),
    endGroup: () => record({ call: 'endGroup' }),
    beginMarkedContent: (tag) => record({ call: 'beginMarkedContent', tag }),
    endMarkedContent: () => record({ call: 'endMarkedContent' }),
  };
}

/** Runs the steps that `tracePage` would, as cheaply as can be, until `visit` returns false. */
export function walkSteps(context: ContentContext, page: Page, options: RunOptions, visit: (site: Site) => boolean) {
  // A device that clips is spared the forms that lie outside the clip, as the one that traces is.
  runPage(context, page, { pushClip() {}, beforeOperator: visit }, options);
}

/** How many steps `tracePage` takes: the range of a slider over `renderUntil`. */
export function countOperators(context: ContentContext, page: Page, options: RunOptions = {}): number {
  let count = 0;
  walkSteps(context, page, options, () => ++count > 0);
  return count;
}

/**
 * Hands `visit` each operator that a page runs, with its graphics state and the device calls that it made. A form's
 * operators follow its `Do`. Patterns, soft masks and Type 3 glyphs are part of the operator that paints with them.
 *
 * @example tracePage(context, page, ({ step, operands, operator }) => console.log(step, operands, operator));
 */
export function tracePage(
  context: ContentContext,
  page: Page,
  visit: (step: TraceStep) => void,
  options: TraceOptions = {},
): void {
  const { until = Infinity } = options;
  let current: TraceStep | undefined;
  let calls: DeviceCall[] = [];
  const device = recordingDevice((call) => calls.push(call));
  device.beforeOperator = (site, state) => {
    const step = (current?.step ?? 0) + 1;
    if (step > until) return false;
    if (current) {
      visit(current);
      calls = [];
    }
    current = { step, ...placeOf(site), depth: depthOf(site), state: describeState(state), calls };
    return true;
  };
  runPage(context, page, device, options);
  if (current) visit(current);
}
