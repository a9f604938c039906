import type { CidCollection } from '../cmap/predefined-cmaps';
import { parseFontName } from '../standard/standard-fonts';
import { listFontFiles, systemFontFolders } from './font-files.platform';
import { facesInFile, type SystemFace } from './system-face';

/** The look that a caller would like. The nearest face is given where none has it all. */
export interface FaceStyle {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly serif?: boolean;
  readonly mono?: boolean;
  /** Tells Japanese, Chinese and Korean forms of one character apart. */
  readonly collection?: CidCollection;
}

export interface SystemFontOptions {
  /** Folders to search before those of the system. */
  readonly folders?: readonly string[];
  /** Whether to search the system's own folders too. True unless given. */
  readonly system?: boolean;
}

const CODE_PAGE_BITS = { Japan1: 1 << 17, GB1: 1 << 18, Korea1: 1 << 19, CNS1: 1 << 20 };
const SERIF_FAMILY = /serif|roman|times|mincho|ming|song|sun|batang|myeongjo/i;

function distance({ description: face }: SystemFace, style: FaceStyle): number {
  const isSerif = SERIF_FAMILY.test(face.family) && !/sans/i.test(face.family);
  const isForeign = style.collection !== undefined && !(face.codePages & CODE_PAGE_BITS[style.collection]);
  return (
    Math.abs(face.weight - (style.bold ? 700 : 400)) / 100 +
    Math.abs(face.stretch - 5) +
    4 * Number(face.italic !== !!style.italic) +
    2 * Number(isSerif !== !!style.serif) +
    2 * Number(face.mono !== !!style.mono) +
    16 * Number(isForeign)
  );
}

const nearestFirst = (faces: readonly SystemFace[], style: FaceStyle) =>
  faces
    .map((face) => ({ face, distance: distance(face, style) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ face }) => face);

const facesUnder = (folders: readonly string[]) =>
  folders.flatMap((folder) => listFontFiles(folder)).flatMap(facesInFile);

/** The system's own folders are indexed once for the process; a caller's, once for each `SystemFonts`. */
let installedFaces: SystemFace[] | undefined;

/** The TrueType and OpenType fonts on this machine. Nothing is read before the first search. A browser has none. */
export class SystemFonts {
  private indexed: SystemFace[] | undefined;
  private readonly rankings = new Map<string, SystemFace[]>();

  constructor(private readonly options: SystemFontOptions = {}) {}

  get faces(): readonly SystemFace[] {
    const { folders = [], system = true } = this.options;
    if (system) installedFaces ??= facesUnder(systemFontFolders());
    this.indexed ??= [...facesUnder(folders), ...((system && installedFaces) || [])];
    return this.indexed;
  }

  /** The face with that family, full or PostScript name. Case, spaces and hyphens do not count. */
  findByName(name: string, style: FaceStyle = parseFontName(name)): SystemFace | undefined {
    const { family } = parseFontName(name);
    const named = this.faces.filter((face) => family !== '' && face.isOfFamily(family));
    return nearestFirst(named, style)[0];
  }

  /** The face nearest to `style` that has the character. */
  findByCharacter(codePoint: number, style: FaceStyle = {}): SystemFace | undefined {
    const key = [style.bold, style.italic, style.serif, style.mono, style.collection].join();
    const ranking = this.rankings.get(key) ?? nearestFirst(this.faces, style);
    this.rankings.set(key, ranking);
    return ranking.find((face) => face.covers(codePoint));
  }
}
