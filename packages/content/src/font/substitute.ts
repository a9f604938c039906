import {
  type BuiltinFaceName,
  builtinFace,
  type CidCollection,
  type FaceStyle,
  type FontProgram,
  type OutlineSink,
  type StandardFont,
  type SystemFace,
  SystemFonts,
} from '@platen/fonts';
import type { ContentContext } from '../context';
import type { FontDescriptor } from './font-descriptor';
import { warnNotLoaded } from './font-files';

/** One glyph of one font program. */
export interface GlyphShape {
  readonly program: FontProgram;
  readonly id: number;
}

/** Stretching thickens the stems, so past this a glyph is centred in its advance instead. */
const MAX_STRETCH = 1.15;
/** An advance this many times the glyph's own is a default or a gap, and says nothing of the glyph's shape. */
const MAX_FITTED_RATIO = 2;
const FIRST_CJK = 0x2e80;
/** A character of each collection that the others' fonts tend to lack. */
const TYPICAL_CHARACTERS = { Japan1: 0x3042, GB1: 0x4e2a, CNS1: 0x500b, Korea1: 0xac00 };

const shifted = (sink: OutlineSink, dx: number): OutlineSink => ({
  moveTo: (x, y) => sink.moveTo(x + dx, y),
  lineTo: (x, y) => sink.lineTo(x + dx, y),
  quadTo: (cx, cy, x, y) => sink.quadTo(cx + dx, cy, x + dx, y),
  curveTo: (c1x, c1y, c2x, c2y, x, y) => sink.curveTo(c1x + dx, c1y, c2x + dx, c2y, x + dx, y),
  close: () => sink.close(),
});

/** The fonts on this machine that one document may draw with. */
export class InstalledFonts {
  all = new SystemFonts();
  /** Those in the folders that the caller named, which come before the built-in faces. */
  preferred: SystemFonts | undefined = undefined;
  private readonly programs = new Map<SystemFace, FontProgram | undefined>();

  load(face: SystemFace | undefined): FontProgram | undefined {
    if (face && !this.programs.has(face)) this.programs.set(face, face.load());
    return face && this.programs.get(face);
  }
}

/**
 * Draws a font that is not embedded. Each character comes from the first of these that has it: the font of that name
 * in the caller's folders, the two faces of the nearest standard font, Symbol, and the fonts of the system.
 */
export class Substitute {
  private readonly standard: StandardFont;
  private readonly installed: InstalledFonts;
  private readonly style: FaceStyle;
  private readonly preferred: SystemFace | undefined;
  private namesake: SystemFace | null | undefined;
  /** In a browser: a face has not been preloaded, so a glyph that is not found may yet be there. */
  private awaitsData = false;

  constructor(
    private readonly context: ContentContext,
    private readonly descriptor: FontDescriptor,
    collection?: CidCollection,
  ) {
    const { name, bold, italic, serif, mono } = descriptor;
    this.standard = descriptor.nearestStandard;
    this.installed = context.service(InstalledFonts);
    this.style = { bold, italic, serif, mono, collection };
    this.preferred = this.installed.preferred?.findByName(name, this.style);
  }

  /** The name of the face that most characters come from. */
  get name(): string {
    const { collection } = this.style;
    const face = this.preferred ?? (collection && this.systemFace(TYPICAL_CHARACTERS[collection]));
    return face?.description.postScriptName || this.standard.likeness;
  }

  /** The shape of a glyph that is known by its text, by its name, or both. */
  shape(text: string, glyphName = this.symbolName(text)): GlyphShape | undefined {
    if (glyphName && !this.preferred) {
      const program = this.builtin(this.standard.likeness);
      const id = program?.glyphForName(glyphName);
      if (program && id) return { program, id };
    }
    const codePoint = text.codePointAt(0) ?? 0;
    if (codePoint < 0x20) return undefined;
    const shape = this.search(codePoint);
    if (shape || this.awaitsData || /\s/.test(text)) return shape;
    const label = `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
    const { name, dict } = this.descriptor;
    this.context.warn('font-glyph-missing', `No font at hand has ${label}, which ${name} needs`, dict);
    return undefined;
  }

  /** The horizontal scale that suits a shape to the advance `width`. */
  fit(shape: GlyphShape, width: number): number {
    return Math.min(this.widthRatio(shape, width), MAX_STRETCH);
  }

  /** Draws a shape fitted to the advance `width`. */
  outline(shape: GlyphShape, width: number, sink: OutlineSink): boolean {
    const ratio = this.widthRatio(shape, width);
    if (ratio <= MAX_STRETCH) return shape.program.outline(shape.id, sink, ratio);
    return shape.program.outline(shape.id, shifted(sink, (width * (1 - MAX_STRETCH / ratio)) / 2), MAX_STRETCH);
  }

  /** Windows gives the codes of a symbol font the private characters from U+F000. */
  private symbolName(text: string): string | undefined {
    return this.standard.isSymbolic ? this.standard.encoding[text.charCodeAt(0) - 0xf000] : undefined;
  }

  private widthRatio({ program, id }: GlyphShape, width: number): number {
    // A standard font's shapes are the true ones, whatever spacing the file asks for.
    if (this.descriptor.standard) return 1;
    const ratio = width / program.advance(id);
    return ratio > 0 && ratio < MAX_FITTED_RATIO ? ratio : 1;
  }

  private search(codePoint: number): GlyphShape | undefined {
    const { installed, standard } = this;
    const within = (program: FontProgram | undefined) => {
      const id = program?.glyphForUnicode(codePoint);
      return program && id ? { program, id } : undefined;
    };
    const fromSystem = () => within(installed.load(this.systemFace(codePoint)));
    const fromBuiltin = () =>
      within(this.builtin(standard.likeness)) ??
      within(this.builtin(standard.face)) ??
      within(this.builtin('Symbol')) ??
      within(standard.isSymbolic ? this.builtin('Arimo-Regular') : undefined);
    const isCjk = this.style.collection !== undefined && codePoint >= FIRST_CJK;
    return (
      within(installed.load(this.preferred)) ??
      (isCjk ? (fromSystem() ?? fromBuiltin()) : (fromBuiltin() ?? fromSystem()))
    );
  }

  private systemFace(codePoint: number): SystemFace | undefined {
    const { all } = this.installed;
    if (this.namesake === undefined) this.namesake = all.findByName(this.descriptor.name, this.style) ?? null;
    return this.namesake?.covers(codePoint) ? this.namesake : all.findByCharacter(codePoint, this.style);
  }

  private builtin(name: BuiltinFaceName): FontProgram | undefined {
    const program = builtinFace(name);
    if (program) return program;
    this.awaitsData = true;
    warnNotLoaded(this.context, `font/${name}`);
    return undefined;
  }
}
