import type { Ref } from '@platen/pdf-parser';
import type { EditableDocument } from '../../document/editable-document';
import { TrackedMap } from '../../history/tracked-map';
import type { EmbeddedFace } from '../faces/embedded-face';
import type { NamedFace } from '../faces/named-face';
import { compositeFont, namedFont } from './font-dictionaries';
import { FontEmbedder, OutputFont } from './font-embedder';
import { GlyphSet } from './glyph-set';

/** A font that edits have put into the document itself. It is replaced, never changed, so undoing brings it back. */
export interface StoredFont {
  readonly ref: Ref;
  readonly glyphs: GlyphSet;
  readonly parts: ReadonlyMap<string, Ref>;
}

/** The fonts that one document keeps apart from any output. */
export class KeptFonts {
  readonly stored: TrackedMap<EmbeddedFace, StoredFont>;
  readonly named: TrackedMap<NamedFace, Ref>;
  /** The glyphs that have been on the screen: drawing again makes no new subset until one is added. */
  readonly shown = new Map<EmbeddedFace, GlyphSet>();

  constructor(document: EditableDocument) {
    this.stored = new TrackedMap(document.history);
    this.named = new TrackedMap(document.history);
  }
}

/** Puts fonts into the document's own change set, for content that stays there. Later edits extend the same subsets. */
export class DocumentEmbedder extends FontEmbedder {
  private readonly kept: KeptFonts;
  private readonly used: StoredFont[] = [];

  constructor(private readonly document: EditableDocument) {
    super();
    this.kept = document.service(KeptFonts);
  }

  /** Writes the fonts that have grown, or with `isForced` all that were used. */
  commit(isWhole: (face: EmbeddedFace) => boolean, isForced = false): void {
    const { changes } = this.document;
    for (const { ref, glyphs, parts: earlier } of this.used) {
      const { face } = glyphs;
      if (!isForced && glyphs.size === this.kept.stored.get(face)?.glyphs.size) continue;
      const parts = new Map(earlier);
      const font = compositeFont(face, glyphs.data(isWhole(face)), (key, value) => {
        const part = parts.get(key) ?? changes.reserve();
        parts.set(key, part);
        changes.set(part, value);
        return part;
      });
      changes.set(ref, font);
      this.kept.stored.set(face, { ref, glyphs, parts });
    }
  }

  protected embed(face: EmbeddedFace): OutputFont {
    const stored = this.kept.stored.get(face);
    const ref = stored?.ref ?? this.document.changes.reserve();
    const glyphs = stored?.glyphs.copy() ?? new GlyphSet(face);
    this.used.push({ ref, glyphs, parts: stored?.parts ?? new Map() });
    return new OutputFont(ref, 2, glyphs);
  }

  protected name(face: NamedFace): Ref {
    const { changes } = this.document;
    const ref = this.kept.named.get(face) ?? changes.add(namedFont(face, (_, value) => changes.add(value)));
    this.kept.named.set(face, ref);
    return ref;
  }
}
