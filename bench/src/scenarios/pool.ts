import { ContentContext } from '@platen/content';
import { makeProduct, PagePool, pagesOf } from '@platen/content/pool';
import { PdfDocument } from '@platen/pdf-parser';
import { prosePdf } from '@platen/test-corpus/workloads';
import { DPI } from '../engine';
import type { Case, Scenario } from '../scenario';

const PAGES = 600;
const INDICES = Array.from({ length: PAGES }, (_, index) => index);

const alone: Case = () => {
  const file = prosePdf(PAGES);
  return () => {
    const context = new ContentContext(PdfDocument.open(file));
    for (const index of INDICES) makeProduct(context, index, 'png', { dpi: DPI });
  };
};

/** Starting the threads is part of the time. */
const pooled =
  (size: number): Case =>
  () => {
    const file = prosePdf(PAGES);
    return async () => {
      const pool = new PagePool({ size });
      for await (const { error } of pool.run('png', pagesOf({ file }, INDICES), { dpi: DPI })) if (error) throw error;
      pool.close();
    };
  };

export const scenario: Scenario = {
  title: `${PAGES} pages to PNG at ${DPI} dpi`,
  rounds: 3,
  cases: { 'on the main thread': alone, 'a pool of one thread': pooled(1), 'a pool of two threads': pooled(2) },
};
