// Windows's DEVMODE structure, in which programs keep a printer's settings.
import { ModelError, PAPERS, type PaperSize } from '@platen/objects';
import type { Duplex } from './sheet';

/** What is read from a DEVMODE: each only if the structure marks it as set. */
export interface DeviceMode {
  readonly copies?: number;
  readonly duplex?: Duplex;
  readonly paper?: PaperSize;
  readonly tray?: number;
}

/** Each member's offset past the device's name, and its bit in dmFields. */
const MEMBERS = {
  paperSize: [14, 0x2],
  paperLength: [16, 0x4],
  paperWidth: [18, 0x8],
  copies: [22, 0x100],
  defaultSource: [24, 0x200],
  duplex: [30, 0x1000],
} as const;
const SIZE_OFFSET = 4;
const FIELDS_OFFSET = 8;
const MEMBERS_END = 32;
const POINTS_IN_TENTH_OF_MILLIMETRE = 72 / 254;

/** By the codes that Windows and the control share. */
export const DUPLEX_CODES: readonly (Duplex | undefined)[] = [undefined, 'none', 'long-edge', 'short-edge'];

/** The name has 32 characters, of one byte or of two. dmSize, which follows, has a few known values in each form. */
function nameLengthOf(view: DataView): number {
  const isNarrow = [68, 124, 148, 156].includes(view.getUint16(32 + SIZE_OFFSET, true));
  return isNarrow || view.byteLength < 64 + MEMBERS_END ? 32 : 64;
}

/** Reads a DEVMODEW or a DEVMODEA. @throws ModelError `argument` */
export function readDeviceMode(bytes: Uint8Array): DeviceMode {
  if (bytes.length < 32 + MEMBERS_END) {
    throw new ModelError('argument', `PrinterDevMode has ${bytes.length} bytes, too few for a DEVMODE structure`);
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = nameLengthOf(view);
  const fields = view.getUint32(start + FIELDS_OFFSET, true);
  const read = (member: keyof typeof MEMBERS) => {
    const [offset, bit] = MEMBERS[member];
    return fields & bit ? Math.max(0, view.getInt16(start + offset, true)) : 0;
  };
  const width = read('paperWidth') * POINTS_IN_TENTH_OF_MILLIMETRE;
  const height = read('paperLength') * POINTS_IN_TENTH_OF_MILLIMETRE;
  return {
    copies: read('copies') || undefined,
    duplex: DUPLEX_CODES[read('duplex')],
    paper: width && height ? { width, height } : PAPERS.get(read('paperSize')),
    tray: read('defaultSource') || undefined,
  };
}
