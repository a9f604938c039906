import { PdfError } from './pdf-error';

/** Every bound on what a file can make the engine do. Each can be set per document. */
export interface Limits {
  /** Arrays, dictionaries and tree nodes inside one another. */
  readonly nestingDepth: number;
  /** Indirect objects in a file, and so the highest object number. */
  readonly objectCount: number;
  /** Values in one object, counting those of the arrays and dictionaries in it. */
  readonly objectValues: number;
  /** Filters on one stream. */
  readonly filterChain: number;
  /** Bytes that one stream may decode to. */
  readonly decodedBytes: number;
  /** Bytes that a file's object, xref and metadata streams together may decode to, beyond 100 times their stored size. Also bounds how much objects overlap. */
  readonly structureBytes: number;
  /** The same for its fonts, CMaps and sampled functions, which are kept for as long as the document. */
  readonly resourceBytes: number;
  /** Pixels of one decoded image. */
  readonly imagePixels: number;
  /** Pixels of one drawing. A larger page can be drawn in bands. */
  readonly pagePixels: number;
  /** Forms, patterns, soft masks and Type 3 glyphs inside one another. */
  readonly formDepth: number;
  /** Work to interpret one page, with the streams, functions and glyphs that it uses, in simple operators. */
  readonly pageWork: number;
  /** Work on the pixels of one drawing, in units of about a nanosecond. It grows with the resolution above 150 dpi. */
  readonly drawingWork: number;
  /** Bytes for one drawing with its groups, clips and masks. It grows in the same way. */
  readonly drawingBytes: number;
  /** Steps to outline one glyph. */
  readonly fontSteps: number;
  /** Steps to evaluate one function once. */
  readonly functionSteps: number;
  /** Signatures to verify in one file. Each takes a pass over it. */
  readonly signatureCount: number;
  /** Brackets, calls and totals inside one another in a formula. */
  readonly formulaDepth: number;
  /** Bytes of a data source or of a document of another format, as a file and once unpacked. */
  readonly importBytes: number;
  /** Pages that one RTF or text file may fill. */
  readonly importPages: number;
  /** Records read from one table of a data source. */
  readonly importRecords: number;
  /** Bytes that each of a document's caches may hold. */
  readonly cacheBytes: number;
  /** Warnings kept, and as many more that tell of a limit. */
  readonly warnings: number;
}

/** Each is well above what real files need. */
export const DEFAULT_LIMITS: Limits = Object.freeze({
  nestingDepth: 256,
  objectCount: 8_388_607,
  objectValues: 2_500_000,
  filterChain: 16,
  decodedBytes: 256 * 2 ** 20,
  structureBytes: 16 * 2 ** 20,
  resourceBytes: 256 * 2 ** 20,
  imagePixels: 2 ** 28,
  pagePixels: 100_000_000,
  formDepth: 40,
  pageWork: 40_000_000,
  drawingWork: 4_000_000_000,
  drawingBytes: 512 * 2 ** 20,
  fontSteps: 1_000_000,
  functionSteps: 10_000,
  signatureCount: 256,
  formulaDepth: 64,
  importBytes: 256 * 2 ** 20,
  importPages: 10_000,
  importRecords: 2_000_000,
  cacheBytes: 64 * 2 ** 20,
  warnings: 1000,
});

/** The defaults, with `changes` checked and laid over them. */
export function resolveLimits(changes?: Partial<Limits>): Limits {
  if (!changes || changes === DEFAULT_LIMITS) return DEFAULT_LIMITS;
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      throw new PdfError(
        'argument',
        `There is no limit "${name}"; there are ${Object.keys(DEFAULT_LIMITS).join(', ')}`,
      );
    }
    if (typeof value !== 'number' || !(value > 0)) {
      throw new PdfError('argument', `The limit ${name} must be a positive number, not ${value}`);
    }
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
}

/** The error for `what` going past the limit `name`. */
export function limitError(limits: Limits, name: keyof Limits, what: string): PdfError {
  return new PdfError('limit', `${what} is past the limit ${name} (${limits[name]})`);
}
