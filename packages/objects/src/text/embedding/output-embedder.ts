import type { Ref } from '@platen/pdf-parser';
import type { Output } from '../../compose/output';
import type { EmbeddedFace } from '../faces/embedded-face';
import type { NamedFace } from '../faces/named-face';
import { Typesetter } from '../typesetter';
import { KeptFonts } from './document-embedder';
import { EarlierSubsets } from './earlier-subsets';
import { compositeFont, namedFont, type PartWriter } from './font-dictionaries';
import { FontEmbedder, OutputFont } from './font-embedder';
import { GlyphSet } from './glyph-set';

/**
 * The fonts of one output, made when its pages are done. A file starts from no glyphs, so its bytes do not depend on
 * what has been drawn before; the screen goes on from those that it has shown.
 */
export class OutputEmbedder extends FontEmbedder {
  private readonly kept: KeptFonts;
  private earlier: EarlierSubsets | undefined = undefined;
  private readonly write: PartWriter = (_, value) => this.output.changes.add(value);

  constructor(private readonly output: Output) {
    super();
    this.kept = output.document.service(KeptFonts);
  }

  protected embed(face: EmbeddedFace): OutputFont {
    if (this.output.purpose !== 'save') return this.embedOnScreen(face);
    return this.extendEarlier(face) ?? this.embedInFile(face);
  }

  protected name(face: NamedFace): Ref {
    return this.output.defer(() => namedFont(face, this.write));
  }

  private embedOnScreen(face: EmbeddedFace): OutputFont {
    const glyphs = this.kept.shown.get(face) ?? new GlyphSet(face);
    this.kept.shown.set(face, glyphs);
    const ref = this.output.defer(() => compositeFont(face, glyphs.data(false), this.write));
    return new OutputFont(ref, 2, glyphs);
  }

  /** Where pages that stay as they were saved have a subset of the face, it grows to serve the others too. */
  private extendEarlier(face: EmbeddedFace): OutputFont | undefined {
    const { output } = this;
    if (!output.extendsSubsets || this.kept.stored.get(face)) return undefined;
    const isWhole = output.document.service(Typesetter).embedsWhole(face);
    this.earlier ??= new EarlierSubsets(output.document);
    const subset = this.earlier.find(face, isWhole);
    if (!subset) return undefined;
    const { ref, glyphs } = subset;
    const { size } = glyphs;
    output.afterPages(() => {
      if (glyphs.size > size) output.changes.set(ref, compositeFont(face, glyphs.data(isWhole), this.write));
    });
    return new OutputFont(ref, 2, glyphs);
  }

  /** Where edits have stored the face already, their subset is extended, and serves both. */
  private embedInFile(face: EmbeddedFace): OutputFont {
    const { output, kept } = this;
    const stored = kept.stored.get(face);
    const glyphs = stored?.glyphs.copy() ?? new GlyphSet(face);
    const ref = output.defer(() => {
      const font = compositeFont(face, glyphs.data(output.document.service(Typesetter).embedsWhole(face)), this.write);
      if (stored && stored === kept.stored.get(face)) output.changes.set(stored.ref, font);
      return font;
    });
    return new OutputFont(ref, 2, glyphs);
  }
}
