import type { AppearanceFont } from '@platen/content';
import { FontError, registry } from '@platen/fonts';
import { embeddingLevels, lineBreaks, needsShaping, Shaper } from '@platen/fonts/shaping';
import { asDict, type PdfValue } from '@platen/pdf-parser';
import { colorOf } from '../attributes/color';
import { type FontSpec, parseFont } from '../attributes/font-spec';
import type { EditableDocument } from '../document/editable-document';
import { ModelError } from '../model-error';
import { DocumentEmbedder, KeptFonts } from './embedding/document-embedder';
import type { FontEmbedder } from './embedding/font-embedder';
import { embedMissingPrograms } from './embedding/missing-programs';
import type { EmbeddedFace } from './faces/embedded-face';
import { type Embedding, EmbeddingChoices } from './faces/embedding-choices';
import type { FontChain } from './faces/font-chain';
import { FontLibrary, familyKey } from './faces/font-library';
import { FontResolver } from './faces/font-resolver';
import type { ResidentFace } from './faces/resident-face';
import type { LayoutOptions, TextRun } from './layout/options';
import { TextLayout } from './layout/text-layout';
import type { TextCanvas } from './painting/text-painter';
import { shapeComplex } from './shaping/shape-complex';
import { shapeSimple } from './shaping/shape-simple';
import { type RunStyle, ShapedText, type Spacing, type StyledRun } from './shaping/shaped-text';

/** The scripts that do not part their words by spaces: those of South-East and East Asia. */
const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff\u2e80-\ud87f\uf900-\ufaff\uff00-\uffef]/;
/** A program that makes up font strings without end must not fill memory with them. */
const MAX_REMEMBERED_FONTS = 1000;
/** In characters. The memory of a longer text is not kept for the next. */
const LONGEST_SCRATCH = 1 << 15;

/**
 * Sets text in a document's fonts: `document.service(Typesetter)`.
 *
 * @example
 * const font = typesetter.font('Arial,10,700');
 * typesetter.layout('Total', { font, box, align: 'right' }).draw(canvas);
 */
export class Typesetter {
  private readonly library: FontLibrary;
  private readonly choices: EmbeddingChoices;
  private readonly resolver: FontResolver;
  private readonly specs = new Map<string, FontSpec>();
  private defaultFont = '';
  private chains = new WeakMap<FontSpec, FontChain>();
  /** What `chains` were resolved under. */
  private resolvedWith: { revision: number; choices: unknown } | undefined = undefined;
  /** What `draw` shapes in. */
  private scratch: ShapedText | undefined = undefined;
  private shaper: Shaper | undefined = undefined;

  constructor(private readonly document: EditableDocument) {
    this.library = document.environment.service(FontLibrary);
    this.choices = new EmbeddingChoices(document);
    this.resolver = new FontResolver(document, this.choices);
  }

  /** Reads a font string. What it leaves out comes from the document's DefaultFont. @throws ModelError `argument` */
  font(text = ''): FontSpec {
    const { defaultFont } = this.document.properties.values;
    if (defaultFont !== this.defaultFont || this.specs.size > MAX_REMEMBERED_FONTS) this.specs.clear();
    this.defaultFont = defaultFont;
    let spec = this.specs.get(text);
    if (!spec) {
      spec = parseFont(text, parseFont(defaultFont));
      this.specs.set(text, spec);
    }
    return spec;
  }

  /**
   * Shapes a text, breaks it into lines and places them. A font or a character that cannot be found gives a warning.
   * @throws ModelError `failed` in a browser, if the text needs shaping and that has not been preloaded
   */
  layout(content: string | readonly TextRun[], options: LayoutOptions): TextLayout {
    const text = typeof content === 'string' ? content : content.map((run) => run.text).join('');
    return this.layOutIn(
      new ShapedText(text, spacingOf(options)),
      options,
      typeof content === 'string' ? undefined : this.runsOf(content, options),
    );
  }

  /** Like `layout(text, options).draw(canvas)`, and quicker: nobody keeps the layout, so its memory is used again. */
  draw(canvas: TextCanvas, text: string, options: LayoutOptions): void {
    const spacing = spacingOf(options);
    const shaped = this.scratch?.restart(text, spacing) ?? new ShapedText(text, spacing);
    this.layOutIn(shaped, options).draw(canvas);
    this.scratch = text.length <= LONGEST_SCRATCH ? shaped : undefined;
  }

  /** The width of a text's longest line, in points. */
  measure(text: string, font: FontSpec): number {
    return this.layout(text, { font }).width;
  }

  /** @internal A font for the appearances of fields and annotations. They choose the size and the colour. */
  appearanceFont(font: FontSpec, fonts: FontEmbedder, face?: ResidentFace): AppearanceFont {
    const unit = { ...font, size: 1 };
    const line = (text: string) => text.replace(/[\t\r\n]/g, ' ');
    return {
      measure: (text) => this.layout(line(text), { font: unit, face }).advance,
      show: (form, text, { x, y, size, color }) => {
        const options = { font: { ...font, size }, face, color: colorOf(color) };
        this.layout(line(text), options).drawLine(form, fonts, x, y);
      },
    };
  }

  /**
   * Lets `work` draw text into content that stays in `document.changes`, such as another maker's page or field. Its
   * fonts are put there too, and are undone with it. An edit must be running.
   */
  embedding<T>(work: (fonts: FontEmbedder) => T): T {
    const fonts = new DocumentEmbedder(this.document);
    const result = work(fonts);
    fonts.commit((face) => this.embedsWhole(face));
    return result;
  }

  /** @internal For `LayoutOptions.face`: a font dictionary of the document, or a reference to one. Undefined if it is unfit. */
  residentFace(resource: PdfValue): ResidentFace | undefined {
    const dict = asDict(resource);
    return dict && this.resolver.residentFace(dict, dict.ref ?? resource);
  }

  /**
   * Chooses how much of a family's faces files carry. Where existing content only names the family, it is embedded.
   * @throws ModelError `denied` if its licence forbids embedding
   */
  setEmbedding(name: string, embedding: Embedding): void {
    const { document } = this;
    document.edit('modify', () => {
      if (embedding !== 'none') this.resolver.requireEmbeddable(name);
      this.choices.set(familyKey(name), embedding);
      if (embedding !== 'none') embedMissingPrograms(document, this.resolver, name);
      const fonts = new DocumentEmbedder(document);
      for (const [face] of document.service(KeptFonts).stored) fonts.fontOf(face);
      fonts.commit((face) => this.embedsWhole(face), true);
    });
  }

  /** @internal */
  embedsWhole(face: EmbeddedFace): boolean {
    return this.resolver.embeddingOf(face.program) === 'whole';
  }

  /** Without `runs`, all of the text has the style that `options` give. */
  private layOutIn(shaped: ShapedText, options: LayoutOptions, runs?: readonly StyledRun[]): TextLayout {
    const { text } = shaped;
    const base = this.styleOf(options.font, options.color, options.face);
    if (needsShaping(text)) this.shapeAll(shaped, runs ?? [{ start: 0, end: text.length, style: base }]);
    else if (runs) for (const { start, end, style } of runs) shapeSimple(shaped, start, end, style);
    else shapeSimple(shaped, 0, text.length, base);
    const mayBreakAnywhere = options.box !== undefined && options.wrap !== false && UNSPACED.test(text);
    return new TextLayout(shaped, options, base, mayBreakAnywhere ? loaded(lineBreaks(text)) : undefined);
  }

  private runsOf(content: readonly TextRun[], options: LayoutOptions): StyledRun[] {
    let end = 0;
    return content.map(({ text, font, color = options.color }) => {
      end += text.length;
      const style = font ? this.styleOf(font, color) : this.styleOf(options.font, color, options.face);
      return { start: end - text.length, end, style };
    });
  }

  private shapeAll(shaped: ShapedText, runs: readonly StyledRun[]): void {
    const levels = loaded(embeddingLevels(shaped.text));
    if (levels.some((level) => level > 0)) shaped.levels = levels;
    this.shaper ??= loaded(Shaper.create());
    try {
      for (const run of runs) shapeComplex(shaped, run, this.shaper);
    } catch (cause) {
      if (!(cause instanceof FontError)) throw cause;
      this.shaper = undefined;
      throw new ModelError('failed', cause.message, { cause });
    }
  }

  private styleOf(font: FontSpec, color = 0, face?: ResidentFace): RunStyle {
    return { chain: this.chainOf(font, face), size: font.size, color, underline: font.underline };
  }

  private chainOf(font: FontSpec, face: ResidentFace | undefined): FontChain {
    const revision = this.library.revision + registry.fetchCount;
    const choices = this.choices.stored;
    if (this.resolvedWith?.revision !== revision || this.resolvedWith.choices !== choices) {
      this.resolvedWith = { revision, choices };
      this.chains = new WeakMap();
      this.resolver.forget();
    }
    if (face) return this.resolver.resolve(font, face);
    let chain = this.chains.get(font);
    if (!chain?.face.isCurrent) {
      chain = this.resolver.resolve(font);
      this.chains.set(font, chain);
    }
    return chain;
  }
}

function spacingOf({ charSpacing = 0, wordSpacing = 0, horizontalScale = 1 }: LayoutOptions): Spacing {
  return { characters: charSpacing, words: wordSpacing, scale: horizontalScale };
}

function loaded<T>(result: T | undefined): T {
  if (result !== undefined) return result;
  throw new ModelError('failed', "This text needs shaping, which is not loaded: call Preload('shaping') first");
}
