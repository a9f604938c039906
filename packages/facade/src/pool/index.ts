import type { PageAddress, PoolDocument } from '@platen/content/pool';
import { runOptionsOf, snapshotOf } from '@platen/objects';
import { translated } from '../errors';
import type { PDFCreactiveX } from '../pdf-creactive-x';

export {
  type JobOptions,
  type PageAddress,
  PagePool,
  type PageResult,
  type PoolDocument,
  type PoolOptions,
  type Products,
} from '@platen/content/pool';

/**
 * A control's pages as they are now, unsaved edits included, for a `PagePool`. Later edits do not reach them.
 * `numbers` count from 1, and are all of the pages unless given; each address has the `index` of its page, from 0.
 *
 * @example
 * for await (const { index, value } of new PagePool().run('png', sharePages(pdf), { dpi: 150 })) save(index + 1, value);
 */
export function sharePages(pdf: PDFCreactiveX, numbers?: Iterable<number>): PageAddress[] {
  try {
    const { document: edited, environment } = pdf.control;
    const { source, password, diagnostics } = edited.changes.file;
    const document: PoolDocument = {
      file: source.bytes ?? source.read(0, source.length),
      password,
      limits: diagnostics.limits,
      snapshot: snapshotOf(edited),
      fontDirs: environment.fontDirs,
      options: runOptionsOf(edited),
    };
    const all = () => Array.from({ length: edited.pageCount }, (_, index) => index + 1);
    return Array.from(numbers ?? all(), (number) => ({ document, index: number - 1 }));
  } catch (error) {
    throw translated(error);
  }
}
