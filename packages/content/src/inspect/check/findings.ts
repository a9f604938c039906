import type { PdfFile, Warning } from '@platen/pdf-parser';

/**
 * - `error`: the file, or a page, cannot be read
 * - `warning`: a fault that was worked around
 * - `note`: worth knowing, but no fault
 */
export type Severity = 'error' | 'warning' | 'note';

export interface Finding {
  readonly severity: Severity;
  /** As in a document's warnings. */
  readonly code: string;
  readonly message: string;
  /** Null where no one object is at fault. */
  readonly object: number | null;
  /**
   * In the file: of the fault, or else of the object or the object stream that holds it. For a `content-` code, in the
   * decoded stream. Null where the fault has no place.
   */
  readonly offset: number | null;
  /** The page on which it was first met, from 1. */
  readonly page: number | null;
  /** The clause of ISO 32000-2 that it goes against. */
  readonly clause: string;
}

/** By code, or else by the code's first word. */
const CLAUSES = new Map(
  Object.entries({
    annotation: '12.5',
    catalog: '7.7.2',
    color: '8.6',
    'color-profile-invalid': '8.6.5.5',
    content: '7.8.2',
    'content-font': '9.3.1',
    'content-loop': '8.10.1',
    'content-resource': '7.8.3',
    'content-unbalanced': '8.4.2',
    encryption: '7.6',
    font: '9.5',
    'font-cmap-unknown': '9.7.5.2',
    'font-glyph-damaged': '9.9',
    'font-substituted': '9.9',
    'font-unreadable': '9.9',
    function: '7.10',
    header: '7.5.2',
    image: '8.9.5',
    'image-mask-unreadable': '8.9.6',
    limit: 'C.2',
    'linearization-hints': 'F.4',
    'linearization-order': 'F.3.1',
    'linearization-parameters': 'F.3.3',
    object: '7.3.10',
    'object-key': '7.3.7',
    page: '7.7.3.3',
    'page-lost': '7.7.3.2',
    'page-tree': '7.7.3.2',
    pattern: '8.7.3',
    shading: '8.7.4',
    signature: '12.8.1',
    stream: '7.3.8',
    'stream-damaged': '7.4',
    'stream-keyword': '7.3.8.1',
    'stream-length': '7.3.8.2',
    trailer: '7.5.5',
    xref: '7.5.4',
    'xref-loop': '7.5.6',
  }),
);
const FILE_STRUCTURE = '7.5';

const ERRORS = ['file-unreadable', 'encryption-locked', 'page-unreadable', 'page-lost', 'content-unreadable'];
/** These are about the machine, this engine or good practice, not about the file's keeping to the standard. */
const NOTES = [
  'encryption-weak',
  'signature-unchecked',
  'font-not-loaded',
  'font-glyph-missing',
  'annotation-character-missing',
];

function offsetOf(file: PdfFile, object: number): number | null {
  const entry = file.locate(object);
  const { kind, location } = entry.kind === 'compressed' ? file.locate(entry.location) : entry;
  return kind === 'plain' ? location : null;
}

export function findingOf({ code, message, object, offset }: Warning, file?: PdfFile, page?: number): Finding {
  return {
    severity: ERRORS.includes(code) ? 'error' : NOTES.includes(code) ? 'note' : 'warning',
    code,
    message,
    object: object ?? null,
    offset: offset ?? (file && object !== undefined ? offsetOf(file, object) : null),
    page: page ?? null,
    clause: CLAUSES.get(code) ?? CLAUSES.get(code.split('-')[0]) ?? FILE_STRUCTURE,
  };
}
