import { PAPERS, type PaperSize, paperCodeOf } from '@platen/objects';
import type { JobOptions, Sheet } from './sheet';
import { trayOf } from './trays';

const SIDES = { none: 'one-sided', 'long-edge': 'two-sided-long-edge', 'short-edge': 'two-sided-short-edge' };

function mediaOf(paper: PaperSize): string {
  const sides = [paper.width, paper.height].map(Math.round).sort((a, b) => a - b);
  return PAPERS.get(paperCodeOf(paper))?.name ?? `Custom.${sides.join('x')}`;
}

/** The arguments of CUPS's `lp` for a job that starts with `first`. No shell ever sees them. */
export function lpArguments(printer: string, { copies = 1, title }: JobOptions, first: Sheet): string[] {
  const tray = trayOf(first.tray);
  const options = [
    `media=${mediaOf(first.paper)}`,
    ...(copies > 1 ? ['collate=true'] : []),
    ...(first.duplex ? [`sides=${SIDES[first.duplex]}`] : []),
    ...(tray ? [`InputSlot=${tray.slot}`, `media-source=${tray.source}`] : []),
  ];
  return [
    ...(printer ? ['-d', printer] : []),
    ...(copies > 1 ? ['-n', String(copies)] : []),
    ...(title ? ['-t', title.replace(/\p{Cc}/gu, ' ').slice(0, 60)] : []),
    ...options.flatMap((option) => ['-o', option]),
  ];
}
