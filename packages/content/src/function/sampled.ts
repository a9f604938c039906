import type { Stream } from '@platen/pdf-parser';
import { readBits } from './bits';
import { badFunction, interpolate, type PdfFunction } from './pdf-function';
import { SampleGrid } from './sample-grid';

const MAX_SAMPLES = 2 ** 28;

/** Type 0 (ISO 32000 7.10.2). Samples that the stream lacks are zero, and cubic order is drawn as linear. */
export function sampledFunction(stream: Stream, domain: number[], range: number[]): PdfFunction {
  const { dict } = stream;
  const inputs = domain.length >> 1;
  const outputs = range.length >> 1;
  const sizes = (dict.numbers('Size') ?? [dict.number('Size') ?? 0]).slice(0, inputs).map(Math.floor);
  const bits = Math.floor(dict.number('BitsPerSample') ?? 0);
  if (!(bits >= 1 && bits <= 32)) throw badFunction('its /BitsPerSample is not valid');
  const strides = [outputs];
  for (const size of sizes) strides.push(strides[strides.length - 1] * size);
  if (sizes.length < inputs || sizes.some((size) => size < 1) || strides[inputs] > MAX_SAMPLES) {
    throw badFunction('its /Size is not valid');
  }
  const givenEncode = dict.numbers('Encode');
  const givenDecode = dict.numbers('Decode');
  const encode = sizes.flatMap((size) => [0, size - 1]).map((value, i) => givenEncode?.[i] ?? value);
  const decode = range.map((value, i) => givenDecode?.[i] ?? value);
  const data = stream.decodeWithin('resourceBytes');
  const highest = 2 ** bits - 1;
  const grid = new SampleGrid(sizes, strides, outputs, (index) => readBits(data, index * bits, bits));
  return {
    inputs,
    outputs,
    cost: 2 ** sizes.filter((size) => size > 1).length * outputs,
    evaluate(values) {
      for (let i = 0; i < inputs; i++) {
        values[i] = interpolate(values[i], domain[2 * i], domain[2 * i + 1], encode[2 * i], encode[2 * i + 1]);
      }
      grid.interpolate(values);
      for (let i = 0; i < outputs; i++)
        values[i] = interpolate(values[i], 0, highest, decode[2 * i], decode[2 * i + 1]);
    },
  };
}
