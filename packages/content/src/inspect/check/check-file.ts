import {
  type ByteSource,
  isRecoverable,
  memorySource,
  type OpenOptions,
  PdfDocument,
  PdfError,
  PdfFile,
} from '@platen/pdf-parser';
import { checkStructure } from '@platen/pdf-parser/inspect';
import { ContentContext } from '../../context';
import { type Finding, findingOf } from './findings';
import { checkCatalog, checkPage } from './pages';
import { ProbingDevice } from './probing-device';
import { checkEncryption, checkSignatures } from './security';

export interface CheckOptions extends OpenOptions {
  /** Called before each page is checked; pages count from 1. */
  readonly onPage?: (page: number, count: number) => void;
}

export interface CheckReport {
  /** By the worst finding: `faulty` for a warning, `unreadable` for an error. */
  readonly verdict: 'sound' | 'faulty' | 'unreadable';
  readonly findings: readonly Finding[];
}

/** More than a reader keeps, so that a flood of small faults does not crowd out a page that cannot be read. */
const MOST_FINDINGS = 100_000;

/** Runs every check, noting in `pageOf` which warnings came from which page. */
function checkDocument(document: PdfDocument, pageOf: number[], { onPage }: CheckOptions): void {
  checkStructure(document);
  checkEncryption(document);
  const pages = [...document.pages];
  if (pages.length === 0) throw new PdfError('damaged', 'The file has no page that can be read');
  checkCatalog(document);
  checkSignatures(document);
  const context = new ContentContext(document);
  const device = new ProbingDevice();
  for (const [index, page] of pages.entries()) {
    onPage?.(index + 1, pages.length);
    const before = document.warnings.length;
    checkPage(context, page, device);
    for (let at = before; at < document.warnings.length; at++) pageOf[at] = index + 1;
  }
}

function failureOf(error: unknown): Finding {
  if (!isRecoverable(error)) throw error;
  return findingOf({
    code: error.code === 'password' ? 'encryption-locked' : 'file-unreadable',
    message: error.message,
  });
}

/**
 * Checks a file's structure, streams, linearization hints, encryption and signatures, and the content, fonts and images
 * of every page. It opens the file itself, so that one which cannot be opened is a finding like any other.
 *
 * @example for (const { code, object, clause } of checkFile(bytes).findings) console.log(code, object, clause);
 * @throws PdfError `io`
 */
export function checkFile(input: Uint8Array | ByteSource, options: CheckOptions = {}): CheckReport {
  const pageOf: number[] = [];
  const failures: Finding[] = [];
  let file: PdfFile | undefined;
  try {
    const limits = { ...options.limits, warnings: MOST_FINDINGS };
    file = new PdfFile('read' in input ? input : memorySource(input), { password: options.password, limits });
    checkDocument(new PdfDocument(file), pageOf, options);
  } catch (error) {
    failures.push(failureOf(error));
  }
  const warnings = file?.diagnostics.warnings ?? [];
  const findings = [...warnings.map((warning, at) => findingOf(warning, file, pageOf[at])), ...failures];
  const has = (severity: string) => findings.some((finding) => finding.severity === severity);
  return { verdict: has('error') ? 'unreadable' : has('warning') ? 'faulty' : 'sound', findings };
}
