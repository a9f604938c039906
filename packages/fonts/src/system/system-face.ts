import { NO_BYTES } from '../bytes';
import { FontError } from '../font-error';
import type { FontProgram } from '../font-program';
import { readFont } from '../read-font';
import { type CharacterMap, readCharacterMaps, unicodeMapAmong } from '../sfnt/character-map';
import { describeFace, type FaceDescription } from '../sfnt/face-description';
import { faceOffsets, readDirectory, type TableRecord } from '../sfnt/sfnt';
import { parseFontName } from '../standard/standard-fonts';
import { readFontFile, withFontFile } from './font-files.platform';

/** Enough for a table directory, or for the header of a collection. */
const HEADER_READ = 1024;
const MAX_TABLE_READ = 1 << 22;
/** Of `post`, only the fixed part describes the face; its glyph names can be long. */
const POST_HEADER = 32;

/** One installed font. Only its small tables are read until `load` is called. */
export class SystemFace {
  private families: string[] | undefined;
  private coverage: CharacterMap | null | undefined;
  private program: WeakRef<FontProgram> | undefined;

  /** @internal */
  constructor(
    readonly path: string,
    /** Which font of a collection it is. */
    readonly index: number,
    readonly description: FaceDescription,
    private readonly cmap: TableRecord,
  ) {}

  /** @internal Whether any of its names has that family, as `parseFontName` gives it. */
  isOfFamily(family: string): boolean {
    const { description: face } = this;
    this.families ??= [face.family, face.fullName, face.postScriptName].map((name) => parseFontName(name).family);
    return this.families.includes(family);
  }

  /** Whether the font has a glyph for the character. */
  covers(codePoint: number): boolean {
    if (this.coverage === undefined) {
      const table = withFontFile(this.path, (read) =>
        read(this.cmap.offset, Math.min(this.cmap.length, MAX_TABLE_READ)),
      );
      this.coverage = unicodeMapAmong(readCharacterMaps(table ?? NO_BYTES)) ?? null;
    }
    return this.coverage !== null && this.coverage.glyph(codePoint) !== 0;
  }

  /** Reads the font, which stays in memory while someone uses it. Undefined if the file has gone or is damaged. */
  load(): FontProgram | undefined {
    try {
      const program = this.program?.deref() ?? readFont(readFontFile(this.path), this.index);
      this.program = new WeakRef(program);
      return program;
    } catch (error) {
      if (error instanceof FontError) return undefined;
      throw error;
    }
  }
}

/** The faces of a font file that have outlines. */
export function facesInFile(path: string): SystemFace[] {
  const faces = withFontFile(path, (read) =>
    faceOffsets(read(0, HEADER_READ)).flatMap((start, index) => {
      const tables = readDirectory(read(start, HEADER_READ), 0);
      const cmap = tables.get('cmap');
      const hasOutlines = (tables.has('glyf') || tables.has('CFF ')) && !tables.has('sbix');
      if (!cmap || !hasOutlines) return [];
      const description = describeFace((tag) => {
        const table = tables.get(tag);
        return table ? read(table.offset, Math.min(table.length, tag === 'post' ? POST_HEADER : 0xffff)) : NO_BYTES;
      });
      return [new SystemFace(path, index, description, cmap)];
    }),
  );
  return faces ?? [];
}
