// The inspector's questions, answered as plain data.
import { countOperators, explainPoint, type Mark, type TraceStep, tracePage } from '@platen/content/inspect';
import { asDict, isArray, Stream, toLatin1 } from '@platen/pdf-parser';
import { childrenOf, findObjects, formatValue, kindOf } from '@platen/pdf-parser/inspect';
import type { Subject } from './protocol';

export { renderUntil } from '@platen/content/inspect';

/** An entry of a dictionary, or an item of an array. */
export interface ObjectSummary {
  readonly key: string;
  readonly path: string;
  readonly summary: string;
  readonly hasChildren: boolean;
}

const MOST_CHILDREN = 1000;
const LONGEST_SUMMARY = 80;
const LONGEST_TEXT = 20_000;
const STEPS_BEFORE = 6;

export function childrenAt({ context }: Subject, path: string): ObjectSummary[] {
  return findObjects(context.document, `${path}/*`)
    .slice(0, MOST_CHILDREN)
    .map(({ path: found, ref, value }) => {
      const isFlat = isArray(value)
        ? value.length <= 8 && value.every((item) => typeof item !== 'object')
        : !asDict(value);
      const text = isFlat ? formatValue(value, { oneLine: true }).slice(0, LONGEST_SUMMARY) : kindOf(value);
      return {
        key: found.slice(found.lastIndexOf('/') + 1),
        path: ref && !found.startsWith('pages/') ? String(ref.num) : found,
        summary: ref ? `${ref.num} ${ref.gen} R  ${text}` : text,
        hasChildren: !isFlat && childrenOf(value).length > 0,
      };
    });
}

/** A value in PDF syntax, with the start of a stream's data if that is text. */
export function textAt({ context }: Subject, path: string): string {
  const [{ value }] = findObjects(context.document, path);
  const syntax = formatValue(value, { showText: true }).slice(0, LONGEST_TEXT);
  if (!(value instanceof Stream) || value.dict.name('Subtype') === 'Image') return syntax;
  const data = value.decode();
  const start = toLatin1(data.subarray(0, LONGEST_TEXT));
  const printable = start.replace(/\r\n?/g, '\n').replace(/[^\n\t -~]/g, '·');
  const isText = printable.split('·').length * 4 < start.length;
  return `${syntax}\nstream % ${data.length} bytes\n${isText ? printable : ''}`;
}

export function marksAt({ context, page, options }: Subject, { x, y }: { x: number; y: number }): Mark[] {
  return explainPoint(context, page, x, y, options);
}

/** How many steps the page takes, and the last few up to `step`. */
export function stepsAround({ context, page, options }: Subject, step: number): { count: number; last: TraceStep[] } {
  const count = countOperators(context, page, options);
  const until = Math.min(step, count);
  const last: TraceStep[] = [];
  const keep = (traced: TraceStep) => traced.step > until - STEPS_BEFORE && last.push(traced);
  tracePage(context, page, keep, { ...options, until });
  return { count, last };
}
