import type { Right } from '@platen/pdf-parser';

/** What a person at a viewer may do. A program may edit in any mode. */
export const Mode = { Run: 0, Design: 1, Loading: 2, PrintPreview: 3, Annotate: 4 } as const;
export type Mode = (typeof Mode)[keyof typeof Mode];

/** The right that entering a mode needs, if any. */
export function rightToEnter(mode: Mode): Right | undefined {
  return mode === Mode.Design ? 'modify' : mode === Mode.Annotate ? 'annotate' : undefined;
}

/** The modes as an attribute's choices. */
export const MODE_CHOICES = { 0: 'Run', 1: 'Design', 2: 'Loading', 3: 'PrintPreview', 4: 'Annotate' };

/** What a saved file holds: a normal PDF with design data, a normal PDF alone, or design data with blank pages. */
export const SaveOption = { All: 0, View: 1, Design: 2 } as const;
export type SaveOption = (typeof SaveOption)[keyof typeof SaveOption];
