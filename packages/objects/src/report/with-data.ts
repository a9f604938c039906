import type { Conventions, DataError } from '@platen/data';
import { registry } from '@platen/fonts';
import type { EditableDocument } from '../document/editable-document';
import { ModelError } from '../model-error';
import { source } from './data-part.platform';

export type Data = typeof import('@platen/data');

const part = registry.define('data/formulas', source);

/** The document's attribute for each convention. */
const SETTINGS = { decimal: 'DataDecimal', dateOrder: 'DataDateOrder', encoding: 'DataEncoding' };

/** An error's message, naming the document's attribute for any setting. */
export function explain(error: DataError): string {
  return error.setting ? error.messageNaming(`the document's ${SETTINGS[error.setting]}`) : error.message;
}

/** Calls `use` with `@platen/data`, loaded now if need be, and makes its errors the model's. */
export function withData<T>(use: (data: Data) => T): T {
  const data = part.get();
  if (!data) throw new ModelError('failed', "Formulas and data sources are not loaded: call Preload('data') first");
  try {
    return use(data);
  } catch (cause) {
    if (!(cause instanceof data.DataError)) throw cause;
    throw new ModelError('failed', explain(cause), { cause });
  }
}

/** For results that nobody has asked for: a formula or a source that fails gives undefined and a warning. */
export function orWarn<T>(document: EditableDocument, compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof ModelError && part.get())) throw error;
    document.warn('formula', `Formulas are left without their results: ${error.message}`);
    return undefined;
  }
}

/** How the document has text read. */
export function conventionsOf(document: EditableDocument): Conventions {
  const { dataDecimal, dataDateOrder, dataEncoding } = document.properties.values;
  return {
    decimal: (['point', 'comma'] as const).find((choice) => choice === dataDecimal.toLowerCase()),
    dateOrder: (['DMY', 'MDY'] as const).find((choice) => choice === dataDateOrder.toUpperCase()),
    encoding: dataEncoding || undefined,
  };
}
