import {
  asArray,
  asDict,
  asStream,
  type Diagnostics,
  type Dict,
  limitError,
  type PdfValue,
  type Stream,
  toLatin1,
} from '@platen/pdf-parser';
import { Calculator } from './calculator';
import { badFunction, clampToRanges, interpolate, MAX_VALUES, type PdfFunction } from './pdf-function';
import { sampledFunction } from './sampled';

/** Stitching functions inside one another. It also ends a cycle. */
const MAX_DEPTH = 32;
/** With comments and indentation. A longer program is refused before it is split into tokens. */
const MAX_BYTES_PER_STEP = 64;

const greatest = (parts: PdfFunction[], key: 'outputs' | 'cost') =>
  parts.reduce((most, part) => Math.max(most, part[key]), 0);

/** Type 2 (ISO 32000 7.10.3). */
function exponentialFunction(dict: Dict): PdfFunction {
  const start = dict.numbers('C0') ?? [0];
  const end = dict.numbers('C1') ?? [1];
  const exponent = dict.number('N') ?? 1;
  const outputs = Math.max(start.length, end.length);
  return {
    inputs: 1,
    outputs,
    cost: outputs,
    evaluate(values) {
      const power = exponent === 1 ? values[0] : values[0] ** exponent;
      for (let i = 0; i < outputs; i++) values[i] = interpolate(power, 0, 1, start[i] ?? 0, end[i] ?? 1);
    },
  };
}

/** Type 3 (7.10.4). */
function stitchingFunction(dict: Dict, domain: number[], parts: PdfFunction[]): PdfFunction {
  if (parts.length === 0) throw badFunction('it has no /Functions to stitch');
  const bounds = [domain[0], ...(dict.numbers('Bounds') ?? []).slice(0, parts.length - 1), domain[1]];
  const encode = dict.numbers('Encode') ?? [];
  return {
    inputs: 1,
    outputs: greatest(parts, 'outputs'),
    cost: greatest(parts, 'cost') + Math.log2(bounds.length),
    evaluate(values) {
      let part = 0;
      for (let last = bounds.length - 2; part < last; ) {
        const middle = (part + last + 1) >> 1;
        if (values[0] >= bounds[middle]) part = middle;
        else last = middle - 1;
      }
      values[0] = interpolate(
        values[0],
        bounds[part],
        bounds[part + 1],
        encode[2 * part] ?? 0,
        encode[2 * part + 1] ?? 1,
      );
      parts[part].evaluate(values);
    },
  };
}

/** Type 4 (7.10.5). */
function calculatorFunction(source: string, inputs: number, outputs: number): PdfFunction {
  const program = Calculator.compile(source);
  if (!program) throw badFunction('its PostScript program is malformed');
  return { inputs, outputs, cost: program.length, evaluate: (values) => program.run(values, inputs, outputs) };
}

/** An array of functions that take the same inputs and give one output each, as shadings allow. */
function parallelFunction(parts: PdfFunction[]): PdfFunction {
  if (parts.length === 0 || parts.length > MAX_VALUES) throw badFunction(`it is an array of ${parts.length} functions`);
  if (parts.length === 1) return parts[0];
  const { inputs } = parts[0];
  const given = new Float64Array(inputs);
  const scratch = new Float64Array(MAX_VALUES);
  return {
    inputs,
    outputs: parts.length,
    cost: greatest(parts, 'cost') * parts.length,
    evaluate(values) {
      for (let i = 0; i < inputs; i++) given[i] = values[i];
      for (let k = 0; k < parts.length; k++) {
        for (let i = 0; i < inputs; i++) scratch[i] = given[i];
        parts[k].evaluate(scratch);
        values[k] = scratch[0];
      }
    },
  };
}

/** Reads one function and those inside it, each only once however often it is named. */
export class FunctionReader {
  private readonly known = new Map<Dict, PdfFunction>();

  constructor(private readonly diagnostics: Diagnostics) {}

  /**
   * A function, or an array of them.
   * @throws PdfError
   */
  read(value: PdfValue): PdfFunction {
    const parts = asArray(value)?.map((part) => this.readOne(part, 0));
    return parts ? parallelFunction(parts) : this.readOne(value, 0);
  }

  private readOne(value: PdfValue, depth: number): PdfFunction {
    const dict = asDict(value);
    if (!dict) throw badFunction('it is neither a dictionary nor a stream');
    if (depth > MAX_DEPTH) throw badFunction('it is nested too deeply');
    const known = this.known.get(dict);
    if (known) return known;
    const domain = dict.numbers('Domain') ?? [0, 1];
    const range = dict.numbers('Range') ?? [];
    if (domain.length < 2 || Math.max(domain.length, range.length) > 2 * MAX_VALUES) {
      throw badFunction('its /Domain or /Range is not valid');
    }
    const inner = this.readUnclamped(dict, asStream(value), domain, range, depth);
    if (inner.outputs < 1 || inner.outputs > MAX_VALUES) throw badFunction(`it has ${inner.outputs} outputs`);
    const { limits, work } = this.diagnostics;
    const price = 1 + (inner.cost >> 3);
    if (inner.cost > limits.functionSteps) throw limitError(limits, 'functionSteps', 'A function');
    const evaluate = (values: Float64Array) => {
      work.spend(price);
      clampToRanges(values, domain);
      inner.evaluate(values);
      clampToRanges(values, range);
    };
    const clamped = { ...inner, evaluate };
    this.known.set(dict, clamped);
    return clamped;
  }

  private sourceOf(program: Stream): string {
    const { limits } = this.diagnostics;
    const bytes = program.decode();
    if (bytes.length > limits.functionSteps * MAX_BYTES_PER_STEP)
      throw limitError(limits, 'functionSteps', 'A function');
    return toLatin1(bytes);
  }

  private readUnclamped(
    dict: Dict,
    stream: Stream | undefined,
    domain: number[],
    range: number[],
    depth: number,
  ): PdfFunction {
    const type = dict.number('FunctionType');
    if (type === 0 && stream) return sampledFunction(stream, domain, range);
    if (type === 2) return exponentialFunction(dict);
    if (type === 4 && stream) return calculatorFunction(this.sourceOf(stream), domain.length >> 1, range.length >> 1);
    if (type !== 3) throw badFunction(`its type is ${type ?? 'missing'}, or it lacks the data that its type needs`);
    const parts = (dict.array('Functions') ?? []).map((part) => this.readOne(part, depth + 1));
    return stitchingFunction(dict, domain, parts);
  }
}
