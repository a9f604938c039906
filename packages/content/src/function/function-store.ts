import { asDict, type PdfValue, resolve } from '@platen/pdf-parser';
import type { ContentContext } from '../context';
import { FunctionReader } from './function-reader';
import { MAX_VALUES, type PdfFunction } from './pdf-function';

/** A document's functions: `context.service(FunctionStore)`. */
export class FunctionStore {
  private readonly functions = new WeakMap<object, PdfFunction | undefined>();
  private readonly tables = new WeakMap<PdfFunction, Uint8Array>();

  constructor(private readonly context: ContentContext) {}

  /** A function, or an array of functions with one output each. A damaged one gives a warning and undefined. */
  get(value: PdfValue | undefined): PdfFunction | undefined {
    const direct = resolve(value);
    if (typeof direct !== 'object' || direct === null) return undefined;
    if (!this.functions.has(direct)) this.functions.set(direct, this.read(direct));
    return this.functions.get(direct);
  }

  /** A transfer function's output byte for each input byte. Undefined stands for the identity. */
  transferTable(value: PdfValue | undefined): Uint8Array | undefined {
    const transfer = this.get(value);
    if (!transfer) return undefined;
    let table = this.tables.get(transfer);
    if (!table) {
      const values = new Float64Array(MAX_VALUES);
      const levels = new Uint8ClampedArray(256).map((_, level) => {
        values[0] = level / 255;
        transfer.evaluate(values);
        return values[0] * 255;
      });
      table = new Uint8Array(levels.buffer);
      this.tables.set(transfer, table);
    }
    return table;
  }

  private read(value: PdfValue): PdfFunction | undefined {
    try {
      return new FunctionReader(this.context.diagnostics).read(value);
    } catch (error) {
      this.context.diagnostics.recover(error, 'function-invalid', asDict(value)?.ref?.num);
      return undefined;
    }
  }
}
