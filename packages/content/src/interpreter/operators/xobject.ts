// External objects, inline images and shadings (ISO 32000-2, 8.7.4.2, 8.8 and 8.9).
import { Stream } from '@platen/pdf-parser';
import { ImageStore } from '../../image/image-store';
import { OptionalContent } from '../../optional-content/optional-content';
import { ShadingStore } from '../../shading/shading-store';
import { playForm } from '../form';
import type { Interpreter } from '../interpreter';
import type { OperatorTable } from './operator-table';

function drawImage(interpreter: Interpreter, stream: unknown): void {
  const { device, context, resources, state } = interpreter;
  if (!device.drawImage || interpreter.hidden > 0 || !(stream instanceof Stream)) return;
  const image = context.service(ImageStore).get(stream, resources);
  if (image) device.drawImage(image, state, interpreter);
}

function drawXObject(parent: Interpreter, slot: number): void {
  const { job, device, resources, isKnockout } = parent;
  const stream = parent.resource('XObject', slot);
  if (!(stream instanceof Stream) || parent.hidden > 0) return;
  const { dict } = stream;
  if (dict.has('OC') && !job.context.service(OptionalContent).isVisible(dict.raw('OC'), job.options.intent)) return;
  const subtype = dict.name('Subtype') ?? (dict.has('Width') ? 'Image' : 'Form');
  if (subtype === 'Image') {
    drawImage(parent, stream);
  } else if (subtype === 'Form') {
    playForm(job, stream, { kind: 'form', device, state: parent.state.copy(), resources, parent, isKnockout });
  } else if (subtype !== 'PS') {
    parent.warn('content-resource', `An XObject of the subtype ${subtype} cannot be drawn`);
  }
}

function drawShading(interpreter: Interpreter, slot: number): void {
  const { device, context, resources, state } = interpreter;
  if (!device.drawShading || interpreter.hidden > 0) return;
  const value = interpreter.resource('Shading', slot);
  const shading = value === null ? undefined : context.service(ShadingStore).get(value, resources);
  if (shading) device.drawShading(shading, state, interpreter);
}

export const xObjectOperators: OperatorTable = {
  Do: [1, (it, _, slot) => drawXObject(it, slot)],
  BI: [1, (it) => drawImage(it, it.operands()[0])],
  sh: [1, (it, _, slot) => drawShading(it, slot)],
};
