import { CryptoError } from '@platen/crypto';
import { ModelError, type ModelErrorCode } from '@platen/objects';
import { PdfError, type PdfErrorCode } from '@platen/pdf-parser';

const HRESULTS = {
  E_INVALIDARG: 0x80070057,
  E_ACCESSDENIED: 0x80070005,
  E_NOTIMPL: 0x80004001,
  E_OUTOFMEMORY: 0x8007000e,
  E_FAIL: 0x80004005,
} as const;

/**
 * - `E_INVALIDARG`: an unknown object or attribute, a value or page out of range, a write to a read-only attribute
 * - `E_ACCESSDENIED`: the document's permissions, or a locked object, forbid it
 * - `E_NOTIMPL`: a change on a `readOnly` control
 * - `E_OUTOFMEMORY`: past a limit
 * - `E_FAIL`: the rest
 */
export type ErrorCode = keyof typeof HRESULTS;

/** What the control throws. A call that throws has changed nothing. */
export class PDFCreactiveXError extends Error {
  override readonly name = 'PDFCreactiveXError';
  /** The code as COM numbers it. */
  readonly hresult: number;

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.hresult = HRESULTS[code];
  }
}

const CODES: Partial<Record<ModelErrorCode | PdfErrorCode, ErrorCode>> = {
  argument: 'E_INVALIDARG',
  denied: 'E_ACCESSDENIED',
  'read-only': 'E_NOTIMPL',
  limit: 'E_OUTOFMEMORY',
};

/** The control's own error for one that the engine threw on purpose. Any other, such as a handler's, stays as it is. */
export function translated(error: unknown): unknown {
  if (error instanceof CryptoError) return new PDFCreactiveXError('E_INVALIDARG', error.message, { cause: error });
  if (!(error instanceof ModelError || error instanceof PdfError)) return error;
  return new PDFCreactiveXError(CODES[error.code] ?? 'E_FAIL', error.message, { cause: error });
}

type Member = (this: unknown, ...parameters: unknown[]) => unknown;

function translating(member: Member): Member {
  return function (...parameters) {
    try {
      return member.apply(this, parameters);
    } catch (error) {
      throw translated(error);
    }
  };
}

function refuseToSet(property: string): never {
  throw invalidArgument(`${property} is read-only`);
}

/** Makes every method and property of a class throw `PDFCreactiveXError`, so that none of them has to see to it. */
export function translateErrorsOf({ prototype }: { readonly prototype: object }): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (name === 'constructor') continue;
    for (const role of ['value', 'get', 'set'] as const) {
      if (member[role]) member[role] = translating(member[role] as Member);
    }
    if (member.get) member.set ??= () => refuseToSet(name);
    Object.defineProperty(prototype, name, member);
  }
}

/** The error for an argument that is not what it must be. */
export function invalidArgument(message: string): PDFCreactiveXError {
  return new PDFCreactiveXError('E_INVALIDARG', message);
}
