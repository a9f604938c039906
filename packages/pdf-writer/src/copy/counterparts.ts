import type { Ref } from '@platen/pdf-parser';
import type { ObjectTarget } from './shared-objects';

/**
 * The target's numbers for a source's pages, annotations and fields. Unlike a resource, each of these is copied anew
 * whenever its page is, and may be referred to before its turn has come.
 */
export class Counterparts {
  private readonly refs = new Map<number, Ref>();
  private readonly awaited = new Set<number>();

  constructor(private readonly target: ObjectTarget) {}

  /** The latest copy of `original`, or the one to come. */
  find(original: Ref): Ref | undefined {
    return this.refs.get(original.num);
  }

  /** Announces that `original` will be copied, or that `ref` stands for it. */
  expect(original: Ref | undefined, ref?: Ref): void {
    if (!original || this.refs.has(original.num)) return;
    this.refs.set(original.num, ref ?? this.target.reserve());
    if (!ref) this.awaited.add(original.num);
  }

  /** Gives up on the objects that were expected and never came. */
  dropAwaited(): void {
    for (const num of this.awaited) this.refs.delete(num);
    this.awaited.clear();
  }

  /** The number for a copy that is made now. */
  claim(original: Ref | undefined): Ref {
    const expected = original && this.awaited.delete(original.num) ? this.refs.get(original.num) : undefined;
    const ref = expected ?? this.target.reserve();
    if (original) this.refs.set(original.num, ref);
    return ref;
  }
}
