import {
  CodecError,
  type Decoded,
  decodeAscii85,
  decodeAsciiHex,
  decodeFlate,
  decodeLzw,
  decodeRunLength,
  undoPredictor,
} from '@platen/codecs';
import type { Diagnostics } from '../diagnostics';
import { limitError } from '../limits';
import type { Dict } from '../values/dict';
import { asList, asName, resolve } from '../values/value';

/** One step of a stream's /Filter (ISO 32000-2, 7.4), under its full name. */
export interface Filter {
  readonly name: string;
  readonly parameters: Dict | undefined;
}

/** A stream's data with its filters undone, up to an image codec. */
export interface FilteredData {
  readonly data: Uint8Array;
  /** The image codec that `data` is still in: DCTDecode, JPXDecode, CCITTFaxDecode or JBIG2Decode. */
  readonly imageFilter?: Filter;
}

/** Meant for inline images, but found on streams too. */
const FULL_NAMES = new Map([
  ['Fl', 'FlateDecode'],
  ['LZW', 'LZWDecode'],
  ['A85', 'ASCII85Decode'],
  ['AHx', 'ASCIIHexDecode'],
  ['RL', 'RunLengthDecode'],
  ['CCF', 'CCITTFaxDecode'],
  ['DCT', 'DCTDecode'],
]);
const IMAGE_FILTERS = ['DCTDecode', 'JPXDecode', 'CCITTFaxDecode', 'JBIG2Decode'];

/** The filters that a stream's dictionary names, in the order in which they are undone. */
export function filtersOf(dict: Dict): Filter[] {
  const parameters = asList(dict.raw('DecodeParms') ?? dict.raw('DP'));
  return asList(dict.raw('Filter')).map((filter, index) => {
    const name = asName(filter) ?? '';
    const own = resolve(parameters[index]);
    const isDict = own !== null && typeof own === 'object' && 'has' in own;
    return { name: FULL_NAMES.get(name) ?? name, parameters: isDict ? own : undefined };
  });
}

function unpredicted(decoded: Decoded, parameters: Dict | undefined): Decoded {
  const predictor = parameters?.number('Predictor') ?? 1;
  if (!parameters || predictor <= 1) return decoded;
  const data = undoPredictor(decoded.data, {
    predictor,
    colors: parameters.number('Colors') ?? 1,
    bitsPerComponent: parameters.number('BitsPerComponent') ?? 8,
    columns: parameters.number('Columns') ?? 1,
    inPlace: true,
  });
  return { data, damage: decoded.damage };
}

function undo({ name, parameters }: Filter, data: Uint8Array, maxBytes: number, sizeHint?: number): Decoded {
  switch (name) {
    case 'FlateDecode':
      return data.length === 0 ? { data } : unpredicted(decodeFlate(data, { maxBytes, sizeHint }), parameters);
    case 'LZWDecode':
      return unpredicted(
        decodeLzw(data, { maxBytes, earlyChange: parameters?.number('EarlyChange') ?? 1 }),
        parameters,
      );
    case 'ASCII85Decode':
      return decodeAscii85(data);
    case 'ASCIIHexDecode':
      return decodeAsciiHex(data);
    case 'RunLengthDecode':
      return decodeRunLength(data, { maxBytes });
    case 'Crypt':
      return { data };
    default:
      return { data: new Uint8Array(0), damage: 'this filter is not known' };
  }
}

/** A limit on several streams together. */
export type SharedLimit = 'structureBytes' | 'resourceBytes';

/** What a stream is decoded for. */
export interface Purpose {
  /** The size expected. */
  readonly sizeHint?: number;
  /** What is paid to the page's work for each byte that a filter gives. */
  readonly workPerByte?: number;
  /** What is left for it of a limit that it shares with other streams. */
  readonly share?: { readonly limit: SharedLimit; readonly bytes: number };
}

/** Undoes the filters of a stream's dictionary, up to an image codec. */
export function applyFilters(
  dict: Dict,
  encoded: Uint8Array,
  diagnostics: Diagnostics,
  { sizeHint, workPerByte = 0, share }: Purpose,
): FilteredData {
  const { limits, work } = diagnostics;
  const maxBytes = Math.min(limits.decodedBytes, share?.bytes ?? Infinity);
  const pay = (bytes: number) => workPerByte > 0 && work.spend(Math.ceil(bytes * workPerByte));
  const filters = filtersOf(dict);
  if (filters.length > limits.filterChain) throw limitError(limits, 'filterChain', "A stream's number of filters");
  let data = encoded;
  pay(data.length);
  for (const filter of filters) {
    if (IMAGE_FILTERS.includes(filter.name)) return { data, imageFilter: filter };
    let decoded: Decoded;
    try {
      decoded = undo(filter, data, maxBytes, sizeHint);
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      if (error.code === 'limit') {
        pay(maxBytes);
        throw limitError(limits, share?.bytes === maxBytes ? share.limit : 'decodedBytes', "A stream's decoded size");
      }
      decoded = { data: new Uint8Array(0), damage: error.message };
    }
    if (decoded.damage) diagnostics.warn('stream-damaged', `${filter.name}: ${decoded.damage}`, dict.ref?.num);
    data = decoded.data;
    pay(data.length);
  }
  return { data };
}
