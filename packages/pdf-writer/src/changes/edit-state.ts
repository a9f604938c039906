import type { Dict, DictChanges, DirectValue, ObjectStore } from '@platen/pdf-parser';
import type { Step } from './journal';

/** An object's new value; null if it was deleted. Its references belong to `store`, which a fork mends on reading. */
export interface Edit {
  readonly value: DirectValue;
  readonly store: ObjectStore;
}

/** Pages that were deleted or emptied, newest first. Saving drops what still points at their content. */
export interface Removal {
  readonly pageNumber: number;
  /** What the page had. */
  readonly resources: Dict;
  readonly annotations: readonly number[];
  readonly earlier: Removal | undefined;
}

/** All that a change set holds besides its objects. It is immutable, so that a mark can keep it. */
export interface EditState {
  readonly trailer: DictChanges | undefined;
  /** The number of the first new object; 0 until one is needed, since a repair may yet find more in the file. */
  readonly firstNumber: number;
  /** Whether the page tree is known to be as the standard asks, /Parent entries included. */
  readonly hasSoundTree: boolean;
  readonly removals: Removal | undefined;
}

export const UNEDITED: EditState = { trailer: undefined, firstNumber: 0, hasSoundTree: false, removals: undefined };

/** A moment in a change set's history. */
export interface Mark {
  /** How many changes to objects were in force. */
  readonly position: number;
  /** @internal */
  readonly state: EditState;
  /** @internal */
  readonly addedCount: number;
}

/** Changes that were rolled back, and can be redone. */
export interface Undone {
  readonly from: Mark;
  readonly to: Mark;
  /** @internal */
  readonly steps: readonly Step<Edit>[];
}
