import type { Diagnostics, Limits, PdfDocument } from '@platen/pdf-parser';
import { type Scratch, type ScratchKind, ScratchSlot } from './scratch';

/** Something of which a document has one, made when it is first needed: a cache or a store. */
export type Service<T> = new (context: ContentContext) => T;

/**
 * What interpreting one document's pages keeps between them: its fonts, images and colour spaces.
 * All of it is collected with the context.
 */
export class ContentContext {
  readonly diagnostics: Diagnostics;
  readonly limits: Limits;
  private readonly services = new Map<Service<unknown>, unknown>();
  private readonly slots = new Set<object>();

  constructor(readonly document: PdfDocument) {
    this.diagnostics = document.diagnostics;
    this.limits = document.diagnostics.limits;
  }

  /** This document's instance of `Kind`. */
  service<T>(Kind: Service<T>): T {
    let instance = this.services.get(Kind) as T | undefined;
    if (instance === undefined) {
      instance = new Kind(this);
      this.services.set(Kind, instance);
    }
    return instance;
  }

  /** Runs `work` with the `Kind` that documents share. */
  borrow<T extends Scratch, Result>(Kind: ScratchKind<T>, work: (tool: T) => Result): Result {
    const slot = ScratchSlot.of(Kind);
    this.slots.add(slot);
    return slot.lend(work);
  }

  /** Records a warning about a dictionary or a stream. */
  warn(code: string, message: string, about?: { readonly ref: { readonly num: number } | undefined }): void {
    this.diagnostics.warn(code, message, about?.ref?.num);
  }
}
