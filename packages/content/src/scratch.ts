// Wasm instances that hold nothing but working memory are shared by all documents.
//
// The first touch of a page of fresh memory costs more than drawing or decoding into it, so a document with instances
// of its own would spend half of its first pages' time on faults. Documents hold the shared ones strongly and this
// module only weakly, so they are collected with the last document that used them.

/** A tool with a wasm instance, in which nothing that one document computed can serve another. */
export interface Scratch {
  /** The size that its memory has grown to. */
  readonly memoryBytes: number;
}

/** The class of a {@link Scratch}. */
export type ScratchKind<T extends Scratch> = new () => T;

/** Wasm memory never shrinks, so a tool that one huge job has grown past this is let go. */
const MAX_KEPT_BYTES = 96 * 2 ** 20;

/** Holds the shared tool of one kind. */
export class ScratchSlot<T extends Scratch> {
  private static readonly all = new WeakMap<ScratchKind<Scratch>, WeakRef<ScratchSlot<Scratch>>>();
  private tool: T | undefined;

  private constructor(private readonly Kind: ScratchKind<T>) {}

  /** The slot for `Kind`, which lasts for as long as someone keeps it. */
  static of<T extends Scratch>(Kind: ScratchKind<T>): ScratchSlot<T> {
    let slot = ScratchSlot.all.get(Kind)?.deref() as ScratchSlot<T> | undefined;
    if (!slot) {
      slot = new ScratchSlot(Kind);
      ScratchSlot.all.set(Kind, new WeakRef(slot));
    }
    return slot;
  }

  /**
   * Lends the tool to `work`. It is out of the slot meanwhile, so a call from within `work` gets another; and it does
   * not go back if `work` throws, since it may have been left in any state.
   */
  lend<Result>(work: (tool: T) => Result): Result {
    const tool = this.tool ?? new this.Kind();
    this.tool = undefined;
    const result = work(tool);
    if (tool.memoryBytes <= MAX_KEPT_BYTES) this.tool = tool;
    return result;
  }
}
