/** A paper source, as each of those who choose one names it. */
export interface Tray {
  /** Entries for `setpagedevice`. */
  readonly postScript: string;
  /** The usual choice of InputSlot in a printer's description. */
  readonly slot: string;
  /** IPP's media-source (PWG 5100.7). */
  readonly source: string;
}

const MANUAL = '/ManualFeed true';
const at = (position: number) => `/ManualFeed false /MediaPosition ${position}`;
/** Windows numbers a driver's own trays from here. */
const FIRST_NUMBERED = 257;

const TRAYS = new Map<number | undefined, Tray>([
  [1, { postScript: at(0), slot: 'Upper', source: 'top' }],
  [2, { postScript: at(1), slot: 'Lower', source: 'bottom' }],
  [3, { postScript: at(2), slot: 'Middle', source: 'middle' }],
  [4, { postScript: MANUAL, slot: 'Manual', source: 'manual' }],
  [5, { postScript: at(3), slot: 'Envelope', source: 'envelope' }],
  [6, { postScript: MANUAL, slot: 'Manual', source: 'manual' }],
  [11, { postScript: at(4), slot: 'LargeCapacity', source: 'large-capacity' }],
  [14, { postScript: at(0), slot: 'Cassette', source: 'main' }],
]);

/** The tray with this Windows code. Undefined where the printer chooses, as for 7 (automatic) and 15 (the default). */
export function trayOf(code: number | undefined): Tray | undefined {
  if (code === undefined || code < FIRST_NUMBERED) return TRAYS.get(code);
  const number = code - FIRST_NUMBERED + 1;
  return { postScript: at(number - 1), slot: `Tray${number}`, source: `tray-${number}` };
}
