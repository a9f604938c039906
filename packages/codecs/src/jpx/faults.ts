import { CodecError } from '../codec-error';

/** The error for data that breaks the standard. */
export const damaged = (what: string): CodecError => new CodecError('damaged', `JPEG 2000: ${what}`);
/** The error for a feature that is not implemented. */
export const unsupported = (what: string): CodecError => new CodecError('unsupported', `JPEG 2000: ${what}`);
/** The error for an image that asks too much. */
export const overLimit = (what: string): CodecError => new CodecError('limit', `JPEG 2000: ${what}`);

/** Keeps the first fault of an image, so that decoding can go on past it. */
export class DamageLog {
  first?: string;

  note(what: string): void {
    this.first ??= damaged(what).message;
  }

  /** Runs a step that damaged data may cut short. */
  attempt(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof CodecError) || error.code !== 'damaged') throw error;
      this.first ??= error.message;
    }
  }
}

const FREE_STEPS = 2 ** 24;
const STEPS_PER_BYTE = 64;
const STEPS_PER_OBJECT = 16;
const MAX_OBJECTS_PER_TILE = 2 ** 21;

/** A few bytes of header can describe billions of precincts and packets. This holds the work to the size of the data. */
export class Budget {
  private steps: number;
  private objects = 0;

  constructor(dataLength: number) {
    this.steps = FREE_STEPS + STEPS_PER_BYTE * dataLength;
  }

  startTile(): void {
    this.objects = 0;
  }

  spend(steps: number): void {
    this.steps -= steps;
    if (this.steps < 0) throw overLimit('too many packets for the size of the data');
  }

  /** Call before making precincts or code-blocks. */
  allocate(objects: number): void {
    this.objects += objects;
    if (this.objects > MAX_OBJECTS_PER_TILE) throw overLimit('too many precincts and code-blocks in a tile');
    this.spend(objects * STEPS_PER_OBJECT);
  }
}
