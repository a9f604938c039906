import { Dict } from '@platen/pdf-parser';
import type { ContentContext } from '../../context';
import { FontStore } from '../../font/font-store';
import type { PdfFont } from '../../font/pdf-font';
import type { EncodedRun, EncodingFont } from './appearance-font';

/** The standard fonts that forms name without defining them. */
const CUSTOMARY_NAMES = new Map([
  ['Cour', 'Courier'],
  ['CoBo', 'Courier-Bold'],
  ['HeBo', 'Helvetica-Bold'],
  ['TiRo', 'Times-Roman'],
  ['TiBo', 'Times-Bold'],
]);

/** A spare font holds the characters whose code points differ only in this many bits. */
const BLOCK_BITS = 8;

interface Character {
  readonly resource: Dict;
  readonly code: readonly number[];
  readonly width: number;
}

type Finder = (character: string) => Character | undefined;

/**
 * Finds characters in a font. The code point itself is tried first, and then, if the font `isSearched`, its codes in
 * turn, no further than is needed.
 */
function finderOf(font: PdfFont, resource: Dict, isSearched: boolean): Finder {
  const known = new Map<string, Character>();
  const isComposite = font.subtype.startsWith('CID');
  const tryCode = (value: number) => {
    const code = isComposite ? [(value >> 8) & 255, value & 255] : [value & 255];
    const { byteLength, width, text } = font.glyphAt(Uint8Array.from(code), 0, code.length);
    // A subset gives no width to the glyphs that it lacks.
    if (byteLength === code.length && width > 0 && !known.has(text)) known.set(text, { resource, code, width });
  };
  // Searching a composite font that has no map to Unicode could mean loading a large table for nothing.
  const codeCount = !isSearched ? 0 : !isComposite ? 256 : resource.has('ToUnicode') ? 65536 : 0;
  let tried = 0;
  return (character) => {
    if (!known.has(character)) tryCode(character.codePointAt(0) ?? 0);
    while (tried < codeCount && !known.has(character)) tryCode(tried++);
    return known.get(character);
  };
}

const standardFont = (name: string, encoding: Dict | string = 'WinAnsiEncoding') =>
  Dict.of({ Type: 'Font', Subtype: 'Type1', BaseFont: name, Encoding: encoding });

/** Helvetica, encoded to hold one block of Unicode. */
function spareFont(block: number): Dict {
  const names = Array.from({ length: 1 << BLOCK_BITS }, (_, i) => {
    const hex = ((block << BLOCK_BITS) + i).toString(16).toUpperCase();
    return hex.length > 4 ? `u${hex}` : `uni${hex.padStart(4, '0')}`;
  });
  return standardFont('Helvetica', Dict.of({ Differences: [0, ...names] }));
}

/** The fonts in which a document's missing appearances are set: `context.service(DocumentFonts)`. */
export class DocumentFonts {
  private readonly finders = new Map<Dict | string | number, Finder>();

  constructor(private readonly context: ContentContext) {}

  /** The font of that name in the first of `resources` to have it. Helvetica supplies whatever is missing. */
  get(name = '', resources: readonly (Dict | undefined)[] = []): EncodingFont {
    const wanted =
      resources.map((dict) => dict?.dict('Font')?.dict(name)).find(Boolean) ?? CUSTOMARY_NAMES.get(name) ?? 'Helvetica';
    const charactersOf = (text: string) =>
      [...text.replace(/\t/g, ' ')].flatMap((character) => this.find(wanted, character) ?? []);
    return {
      measure: (text) => charactersOf(text).reduce((sum, { width }) => sum + width, 0),
      encode: (text) => runsOf(charactersOf(text)),
    };
  }

  /** Whether a font has, by itself, every character of `text`. */
  covers(font: Dict, text: string): boolean {
    return [...text].every((character) => character < ' ' || this.finder(font)(character) !== undefined);
  }

  private find(wanted: Dict | string, character: string): Character | undefined {
    const point = character.codePointAt(0) ?? 0;
    if (point < 0x20) return undefined;
    const found =
      this.finder(wanted)(character) ??
      this.finder('Helvetica')(character) ??
      this.finder(point >> BLOCK_BITS)(character);
    if (!found)
      this.context.warn('annotation-character-missing', `No font has "${character}" for an annotation's text`);
    return found;
  }

  /** The key is a font dictionary, the name of a standard font, or a block of Unicode. */
  private finder(key: Dict | string | number): Finder {
    let finder = this.finders.get(key);
    if (!finder) {
      const dict = key instanceof Dict ? key : typeof key === 'string' ? standardFont(key) : spareFont(key);
      finder = finderOf(this.context.service(FontStore).get(dict), dict, typeof key !== 'number');
      this.finders.set(key, finder);
    }
    return finder;
  }
}

function runsOf(characters: Character[]): EncodedRun[] {
  const runs: { resource: Dict; codes: number[] }[] = [];
  for (const { resource, code } of characters) {
    if (runs.at(-1)?.resource !== resource) runs.push({ resource, codes: [] });
    runs[runs.length - 1].codes.push(...code);
  }
  return runs.map(({ resource, codes }) => ({ resource: resource.ref ?? resource, codes: Uint8Array.from(codes) }));
}
