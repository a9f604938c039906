import { FontStore, type PdfFont } from '@platen/content';
import {
  builtinFace,
  type FontProgram,
  parseFontName,
  type StandardFont,
  type StandardTextFamily,
  standardFont,
  standardTextFont,
} from '@platen/fonts';
import { embeddingRights } from '@platen/fonts/subset';
import { type Dict, PdfDocument, type PdfValue } from '@platen/pdf-parser';
import type { FontSpec } from '../../attributes/font-spec';
import type { EditableDocument } from '../../document/editable-document';
import { ModelError } from '../../model-error';
import { hex } from '../embedding/to-unicode';
import { EmbeddedFace } from './embedded-face';
import type { Embedding, EmbeddingChoices } from './embedding-choices';
import type { Face, Glyph } from './face';
import { BOLD, FontChain } from './font-chain';
import { listFonts } from './font-inventory';
import { FontLibrary, familyKey, keysOf, type WantedStyle } from './font-library';
import { NamedFace } from './named-face';
import { ResidentFace } from './resident-face';

const MONO_NAMES = /courier|cousine|mono(?!type)|consol|typewriter|fixed/i;
const SERIF_NAMES = /^(?!.*sans).*(serif|times|tinos|roman|georgia|garamond|palatino|cambria|book|minion|mincho|song)/i;
/** Spaces that may be drawn as a plain one. */
const SPACES = /[\u00a0\u2000-\u200a\u202f\u205f]/;

/** The standard family that a font of that name is likeliest to resemble. */
export const likeliestFamily = (name: string): StandardTextFamily =>
  MONO_NAMES.test(name) ? 'Courier' : SERIF_NAMES.test(name) ? 'Times' : 'Helvetica';

/** A character as a message names it: `U+4E2D (中)`. */
function describe(character: string): string {
  return `U+${hex(character.codePointAt(0) ?? 0)} (${character})`;
}

function findIn(faces: Iterable<Face>, character: string): Glyph | undefined {
  for (const face of faces) {
    const glyph = face.find(character);
    if (glyph) return glyph;
  }
  return undefined;
}

/** Finds the faces that a font's name means, and those that stand in for it. */
export class FontResolver {
  private readonly library: FontLibrary;
  private readonly embedded = new Map<FontProgram, EmbeddedFace>();
  private readonly named = new Map<FontProgram | StandardFont, NamedFace>();
  private readonly residents = new WeakMap<Dict, ResidentFace>();
  /** For those that start with a given face, and under the resolver itself for the rest. */
  private chains = new WeakMap<object, Map<string, FontChain>>();

  constructor(
    private readonly document: EditableDocument,
    private readonly choices: EmbeddingChoices,
  ) {
    this.library = document.environment.service(FontLibrary);
  }

  /** `first` goes before the faces that the name means. */
  resolve(spec: FontSpec, first?: ResidentFace): FontChain {
    const key = `${spec.weight} ${spec.italic} ${spec.name.toLowerCase()}`;
    const chains = this.chains.get(first ?? this) ?? new Map<string, FontChain>();
    const known = chains.get(key);
    const chain = known?.face.isCurrent ? known : this.createChain(spec, first);
    this.chains.set(first ?? this, chains.set(key, chain));
    return chain;
  }

  /** Has every name resolved anew. Faces stay, as outputs know them by identity. */
  forget(): void {
    this.chains = new WeakMap();
  }

  /** @throws ModelError `denied` */
  requireEmbeddable(name: string): void {
    const style = { weight: 400, italic: false };
    const [registered] = this.library.registered(style, name);
    const program = registered ?? (standardFont(name) ? undefined : this.library.system.findByName(name)?.load());
    if (program && embeddingRights(program) === 'none') {
      throw new ModelError('denied', `The licence of the font "${name}" forbids embedding it`);
    }
  }

  /** The embeddable face that a name means, with no stand-in. */
  faceNamed(name: string, style: WantedStyle): EmbeddedFace | undefined {
    return this.facesNamed(name, style).find((face) => face instanceof EmbeddedFace);
  }

  /** What its licence and the document's choice leave. */
  embeddingOf(program: FontProgram): Embedding {
    const rights = embeddingRights(program);
    const choice = keysOf(program).reduce<Embedding | undefined>(
      (found, key) => found ?? this.choices.get(key),
      undefined,
    );
    return rights === 'none' || choice === 'none' ? 'none' : rights === 'whole' ? rights : (choice ?? 'subset');
  }

  /** The face of a font dictionary of the document, if text can be set in it. */
  residentFace(dict: Dict, resource: PdfValue): ResidentFace | undefined {
    const font = this.document.context.service(FontStore).get(dict);
    if (font.type3 || font.vertical) return undefined;
    const face = this.residents.get(dict) ?? new ResidentFace(font, resource);
    this.residents.set(dict, face);
    return face;
  }

  private createChain(spec: FontSpec, first: ResidentFace | undefined): FontChain {
    const { name } = spec;
    const parsed = parseFontName(name);
    const isNamedBold = /bold/i.test(name) && spec.weight < BOLD;
    const style = { weight: isNamedBold ? 700 : spec.weight, italic: spec.italic || parsed.italic };
    // The machine's fonts are searched only once `first` has failed.
    let faces: Face[] | undefined;
    const own = () => {
      faces ??= this.facesNamed(name, style);
      if (faces.length === 0) faces = this.standIn(name, style, first?.font);
      return faces;
    };
    const choose = (character: string): Glyph =>
      first?.find(character) ??
      findIn(own(), character) ??
      (SPACES.test(character) ? findIn(own(), ' ') : undefined) ??
      findIn(this.fallbacks(name, style, character), character) ??
      this.missing(own(), character, name, style);
    return new FontChain(first ?? own()[0], style, choose);
  }

  private standIn(name: string, style: WantedStyle, look: PdfFont | undefined): Face[] {
    const standard = this.standardLike(look?.mono ? 'Courier' : look?.serif ? 'Times' : name, style);
    this.document.warn(
      'font-substituted',
      `There is no font "${name}", so ${standard.face} stands in: register its file`,
    );
    return this.standardFaces(standard);
  }

  private facesNamed(name: string, style: WantedStyle): Face[] {
    const [registered] = this.library.registered(style, name);
    if (registered) return this.facesOf(registered);
    const standard = standardFont(name);
    if (standard) return this.standardFaces(standard.isSymbolic ? standard : this.standardLike(standard.name, style));
    const installed = this.library.system
      .findByName(name, { bold: style.weight >= BOLD, italic: style.italic })
      ?.load();
    const { changes, hasStoredDesign } = this.document;
    // A page whose objects are being edited has given up its content and its fonts, which the file still has.
    const held = [...listFonts(changes), ...(hasStoredDesign ? listFonts(new PdfDocument(changes.file)) : [])];
    // A subset of an installed font has only some of its glyphs and none of its kerning, so it gives way.
    // So does any copy where the font is to be embedded whole, which would then be there twice.
    const givesWay = (isSubset: boolean) => installed && (isSubset || this.embeddingOf(installed) === 'whole');
    const listed = held.filter((font) => familyKey(font.name) === familyKey(name) && !givesWay(font.isSubset));
    const resident = listed
      .flatMap(({ dict, resource }) => this.residentFace(dict, resource) ?? [])
      .filter(({ font }) => font.embedded);
    const fitting = resident.filter(({ font }) => font.bold === style.weight >= BOLD && font.italic === style.italic);
    if (installed) return [...fitting, ...this.facesOf(installed)];
    return fitting.length > 0 ? fitting : resident;
  }

  private *fallbacks(name: string, style: WantedStyle, character: string): Iterable<Face> {
    const family = likeliestFamily(name);
    for (const program of this.library.registered(style)) yield* this.facesOf(program);
    for (const other of new Set([family, 'Helvetica'])) yield* this.standardFaces(this.standardLike(other, style));
    for (const symbols of ['Symbol', 'ZapfDingbats']) {
      const standard = standardFont(symbols);
      // Below this, a symbol font would take the character for one of its own codes.
      if (standard && character > '\u00ff') yield* this.standardFaces(standard);
    }
    const look = {
      bold: style.weight >= BOLD,
      italic: style.italic,
      serif: family === 'Times',
      mono: family === 'Courier',
    };
    const installed = this.library.system.findByCharacter(character.codePointAt(0) ?? 0, look)?.load();
    if (installed) yield* this.facesOf(installed);
  }

  /** The box that a font draws for what it lacks. It still copies as the character. */
  private missing(own: readonly Face[], character: string, name: string, style: WantedStyle): Glyph {
    this.document.warn(
      'font-character-missing',
      `No font has the character ${describe(character)}: register one that does`,
    );
    const faces = [...own, ...this.standardFaces(this.standardLike(name, style))];
    const embedded = faces.find((face) => face instanceof EmbeddedFace);
    return embedded?.natural(0, character) ?? findIn(faces, '?') ?? own[0].glyph(0, character, 0);
  }

  private standardLike(name: string, { weight, italic }: WantedStyle): StandardFont {
    return standardTextFont(likeliestFamily(name), weight >= BOLD, italic);
  }

  private standardFaces(standard: StandardFont): Face[] {
    const program = builtinFace(standard.face);
    if (program) return this.facesOf(program, standard);
    this.document.warn('font-not-loaded', `The font data font/${standard.face} is not loaded: call Preload first`);
    return [this.namedFace(standard, undefined, standard)];
  }

  /** A face that is not to be embedded still is, if its licence allows, for the characters that a name cannot give. */
  private facesOf(program: FontProgram, standard?: StandardFont): Face[] {
    const face = this.embedded.get(program) ?? new EmbeddedFace(program);
    this.embedded.set(program, face);
    const isUnwanted = standard !== undefined && this.choices.get(familyKey(standard.name)) === 'none';
    if (!isUnwanted && this.embeddingOf(program) !== 'none') return [face];
    const named = this.namedFace(program, face, standard);
    if (embeddingRights(program) !== 'none') return [named, face];
    this.document.warn(
      'font-not-embeddable',
      `The licence of the font ${program.name} forbids embedding, so it is only named`,
    );
    return [named];
  }

  private namedFace(key: FontProgram | StandardFont, source?: EmbeddedFace, standard?: StandardFont): NamedFace {
    const face = this.named.get(key) ?? new NamedFace(source, standard);
    this.named.set(key, face);
    return face;
  }
}
