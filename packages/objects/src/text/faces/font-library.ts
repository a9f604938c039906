import { FontError, type FontProgram, parseFontName, readFont, SystemFonts, standardFont } from '@platen/fonts';
import { faceCount } from '@platen/fonts/subset';
import type { Environment } from '../../document/environment';
import { ModelError } from '../../model-error';

/** What all names of one family have in common: Arial, Helvetica-Bold and ABCDEF+Arimo-Italic give the same. */
export function familyKey(name: string): string {
  return standardFont(name)?.face.split('-')[0] ?? parseFontName(name).family;
}

/** The weight and the slant that are wanted. */
export interface WantedStyle {
  readonly weight: number;
  readonly italic: boolean;
}

function distance({ sfnt }: FontProgram, wanted: WantedStyle): number {
  const { weight = 400, italic = false, stretch = 5 } = sfnt?.description ?? {};
  return Math.abs(weight - wanted.weight) + 1000 * Number(italic !== wanted.italic) + 10 * Math.abs(stretch - 5);
}

/** The keys of the names that a program goes by. */
export function keysOf({ sfnt, name }: FontProgram, keyOf: (name: string) => string = familyKey): string[] {
  return [sfnt?.description.family, sfnt?.description.fullName, name].flatMap((own) => (own ? keyOf(own) : []));
}

function readFaces(bytes: Uint8Array): FontProgram[] {
  const programs = Array.from({ length: Math.max(faceCount(bytes), 1) }, (_, face) => readFont(bytes, face));
  for (const { sfnt } of programs) {
    if (!sfnt) throw new FontError('It is not a TrueType or OpenType font');
    if (sfnt.isCutOff) throw new FontError('The file is cut off');
    if (sfnt.characterMaps.length === 0) throw new FontError('It has no character map');
    if (!sfnt.description.family) throw new FontError('It has no family name');
  }
  return programs;
}

/** The fonts that a host has registered, and those of its machine: `environment.service(FontLibrary)`. */
export class FontLibrary {
  readonly system: SystemFonts;
  /** Changes when a font is registered. */
  revision = 0;
  private programs: FontProgram[] = [];

  constructor(private readonly environment: Environment) {
    this.system = new SystemFonts({ folders: environment.fontDirs });
  }

  /**
   * Adds the faces of a TrueType or OpenType file or collection, in place of any with the same names.
   * @returns the family name of the first
   * @throws ModelError `argument`, naming the file
   */
  register(bytes: Uint8Array, fileName = ''): string {
    try {
      const added = readFaces(new Uint8Array(bytes));
      for (const program of added) program.stepLimit = this.environment.limits.fontSteps;
      const isReplaced = ({ name }: FontProgram) => name !== '' && added.some((program) => program.name === name);
      this.programs = [...this.programs.filter((program) => !isReplaced(program)), ...added];
      this.revision++;
      return added[0].sfnt?.description.family ?? '';
    } catch (cause) {
      if (!(cause instanceof FontError)) throw cause;
      const what = fileName ? `The font file "${fileName}"` : 'The font given as bytes';
      throw new ModelError('argument', `${what} cannot be used: ${cause.message}`, { cause });
    }
  }

  /** The registered faces, nearest to the style first; with a name, only those that go by it. */
  registered(style: WantedStyle, name?: string): FontProgram[] {
    const keyOf = (own: string) => parseFontName(own).family || own;
    return this.programs
      .filter((program) => name === undefined || keysOf(program, keyOf).includes(keyOf(name)))
      .sort((a, b) => distance(a, style) - distance(b, style));
  }
}
