import type { CMap, FontProgram, OutlineSink } from '@platen/fonts';
import type { Dict } from '@platen/pdf-parser';
import { limitError } from '@platen/pdf-parser';
import type { ContentContext } from '../context';
import { FontDescriptor } from './font-descriptor';
import { FontFiles } from './font-files';
import type { FontSubtype, PdfFont, PdfGlyph, Type3Glyphs } from './pdf-font';
import { type GlyphShape, Substitute } from './substitute';

const WORK_PER_OUTLINE = 20;

/** The one class of glyph record, so that code that reads them stays monomorphic. */
export class Glyph implements PdfGlyph {
  readonly isWordSpace: boolean;
  // Starting as fractions keeps these fields unboxed doubles from the first record on.
  width = 0.5;
  verticalAdvance = -0;
  originX = -0;
  originY = -0;
  private knownText: string | undefined = undefined;
  private knownShape: GlyphShape | null | undefined = undefined;

  constructor(
    private readonly font: BaseFont,
    readonly index: number,
    readonly code: number,
    readonly byteLength: number,
    /** In a simple font, the code. */
    readonly cid: number,
  ) {
    this.isWordSpace = code === 32 && byteLength === 1;
  }

  get text(): string {
    this.knownText ??= this.font.textOf(this);
    return this.knownText;
  }

  get shape(): GlyphShape | null {
    if (this.knownShape === undefined) this.knownShape = this.font.shapeOf(this) ?? null;
    return this.knownShape;
  }

  get glyphId(): number {
    return this.shape?.id ?? -1;
  }

  get fit(): number {
    const { shape } = this;
    return shape ? this.font.fitOf(shape, this.width) : 1;
  }
}

/** Some producers map a code that they have no text for to one of these, or to the control character of its number. */
const isPlaceholder = (text: string, code: number) =>
  text === '\0' ||
  text === '\ufffd' ||
  text === '\uffff' ||
  (code < 32 && text === String.fromCharCode(code) && /\S/.test(text));

/** What all kinds of font share: the descriptor, the glyph records, ToUnicode, and the program or its substitute. */
export abstract class BaseFont implements PdfFont {
  abstract readonly encoding: string;
  readonly name: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly serif: boolean;
  readonly mono: boolean;
  ascent: number;
  descent: number;
  vertical = false;
  type3: Type3Glyphs | undefined = undefined;
  protected readonly descriptor: FontDescriptor;
  protected readonly files: FontFiles;
  private readonly glyphs: Glyph[] = [];
  private ownProgram: FontProgram | null | undefined = undefined;
  private chosenSubstitute: Substitute | undefined = undefined;
  private hasWarned = false;
  private toUnicode: CMap | null | undefined = undefined;

  /** `described` is the dictionary that has the descriptor: a Type 0 font's descendant, else the font's own. */
  constructor(
    protected readonly context: ContentContext,
    readonly id: number,
    readonly dict: Dict | undefined,
    described: Dict,
    readonly subtype: FontSubtype,
  ) {
    const descriptor = new FontDescriptor(described);
    this.descriptor = descriptor;
    this.files = context.service(FontFiles);
    this.name = descriptor.name;
    this.bold = descriptor.bold;
    this.italic = descriptor.italic;
    this.serif = descriptor.serif;
    this.mono = descriptor.mono;
    this.ascent = descriptor.ascent;
    this.descent = descriptor.descent;
  }

  get embedded(): boolean {
    return this.type3 !== undefined || this.descriptor.hasFile;
  }

  get substitute(): string | undefined {
    return this.type3 || this.drawableProgram ? undefined : this.standIn.name;
  }

  abstract glyphAt(bytes: Uint8Array, at: number, end: number): PdfGlyph;

  outline(glyph: PdfGlyph, sink: OutlineSink): void {
    const { shape, width } = this.glyphs[glyph.index];
    if (!shape) return;
    const { program } = shape;
    const stepsBefore = program.stepsTaken;
    const isSound = this.drawableProgram ? program.outline(shape.id, sink) : this.standIn.outline(shape, width, sink);
    const { context, dict, name } = this;
    const steps = program.stepsTaken - stepsBefore;
    if (steps > program.stepLimit)
      context.warn('limit', limitError(context.limits, 'fontSteps', `A glyph of ${name}`).message, dict);
    else if (!isSound) context.warn('font-glyph-damaged', `The font ${name} has damaged glyphs`, dict);
    context.diagnostics.work.spend(WORK_PER_OUTLINE + steps);
  }

  /** The text of a glyph: by /ToUnicode, else by what the kind of font implies (ISO 32000 9.10.2). */
  textOf(glyph: Glyph): string {
    return this.statedText(glyph) ?? this.impliedText(glyph);
  }

  isLeftUnmapped(glyph: Glyph): boolean {
    return this.dict?.has('ToUnicode') === true && this.statedText(glyph) === undefined;
  }

  /** Which glyph of which program is drawn, if any. */
  shapeOf(glyph: Glyph): GlyphShape | undefined {
    const program = this.drawableProgram;
    if (!program) return this.substituteShape(glyph, this.warnedStandIn());
    const id = this.embeddedGlyph(glyph, program);
    // Subsets often leave the space out, and the missing glyph is often a box. But some number their glyphs from
    // code 32 on, and have a real one first.
    const isMissingSpace = id === 0 && glyph.isWordSpace && !this.statedText(glyph)?.trim();
    return isMissingSpace ? undefined : { program, id };
  }

  /** The horizontal scale at which a shape is drawn, given the advance that the file states. */
  fitOf(shape: GlyphShape, width: number): number {
    return this.drawableProgram ? 1 : this.standIn.fit(shape, width);
  }

  protected abstract impliedText(glyph: Glyph): string;
  protected abstract embeddedGlyph(glyph: Glyph, program: FontProgram): number;
  protected abstract substituteShape(glyph: Glyph, substitute: Substitute): GlyphShape | undefined;

  protected chooseSubstitute(): Substitute {
    return new Substitute(this.context, this.descriptor);
  }

  protected addGlyph(code: number, byteLength: number, cid: number): Glyph {
    const glyph = new Glyph(this, this.glyphs.length, code, byteLength, cid);
    this.glyphs.push(glyph);
    return glyph;
  }

  /** The embedded program, inflated and opened at the first call. */
  protected get program(): FontProgram | undefined {
    if (this.ownProgram === undefined) {
      const { file } = this.descriptor;
      this.ownProgram = (file && this.files.program(file)) ?? null;
    }
    return this.ownProgram ?? undefined;
  }

  protected get standIn(): Substitute {
    this.chosenSubstitute ??= this.chooseSubstitute();
    return this.chosenSubstitute;
  }

  /** What /ToUnicode says of a glyph. */
  protected statedText({ code, byteLength }: Glyph): string | undefined {
    if (this.toUnicode === undefined) this.toUnicode = this.files.cmap(this.dict?.get('ToUnicode') ?? null) ?? null;
    if (!this.toUnicode) return undefined;
    // A CID map in the place of a Unicode one, such as /Identity-H, is read as giving Unicode values.
    const text = this.toUnicode.text(code) ?? String.fromCharCode(this.toUnicode.cid(code, byteLength) ?? 0);
    return isPlaceholder(text, code) ? undefined : text;
  }

  /** A Type 1 program opens on its clear text alone, and may then turn out to have no glyphs. */
  private get drawableProgram(): FontProgram | undefined {
    const { program } = this;
    return program?.format === 'type1' && program.glyphCount <= 1 ? undefined : program;
  }

  private warnedStandIn(): Substitute {
    const { standIn, embedded, name } = this;
    if (!this.hasWarned && this.dict && (embedded || !this.descriptor.standard)) {
      const cause = embedded ? 'cannot be read' : 'is not embedded';
      this.context.warn('font-substituted', `The font ${name} ${cause}; ${standIn.name} stands in for it`, this.dict);
      this.hasWarned = true;
    }
    return standIn;
  }
}
