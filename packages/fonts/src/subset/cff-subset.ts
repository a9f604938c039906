import { DictKey } from '../cff/cff-dict';
import type { CffFont, CffSubfont } from '../cff/cff-font';
import { THOUSANDTHS } from '../pen';
import { bytesOfText, concat, integers, offsetsOf } from './byte-writer';
import { type DictEntry, writeDict, writeIndex } from './cff-writer';
import { standaloneCharstring } from './standalone-charstring';

const HEADER = [1, 0, 4, 4];
const FONT_BBOX = 5;
const CID_COUNT = 1234;
/** The id of the first of a font's own strings. */
const FIRST_STRING = 391;

/** The parts of the font, in the order that they are written. */
enum Part {
  Front,
  Charset,
  FdSelect,
  CharStrings,
  FdArray,
  FirstPrivateDict,
}

function matrixEntries({ matrix }: CffSubfont): DictEntry[] {
  return matrix.every((value, index) => value === THOUSANDTHS[index]) ? [] : [[DictKey.FontMatrix, matrix]];
}

/** Format 2, with one range: each glyph's CID is its number. */
const identityCharset = (count: number) => concat([[2], integers(2, count > 1 ? [1, count - 2] : [])]);

/**
 * See `subsetFont`. Each charstring has its subroutines written into it, so the subset needs none. Only the sub-fonts
 * in use are kept, each with its own hinting values, widths and matrix.
 */
export function subsetCff(font: CffFont, glyphs: readonly number[], name: string): Uint8Array {
  const owners = glyphs.map((glyph) => font.subfontOf(glyph));
  const subfonts = [...new Set(owners)];
  const privateDicts = subfonts.map(({ privateDict }) =>
    writeDict([...privateDict].filter(([key]) => key !== DictKey.Subrs)),
  );
  const fdSelect = concat([[0], owners.map((owner) => subfonts.indexOf(owner))]);
  const charStrings = writeIndex(glyphs.map((glyph) => standaloneCharstring(font, glyph)));
  // Readers disagree on how two matrices combine, so a font is given them at one level only.
  const sharesMatrix = subfonts.every(({ matrix }) => matrix.join() === subfonts[0].matrix.join());

  const partsAt = (offsets: readonly number[]) => {
    const at = (part: number) => offsets[part] ?? 0;
    const topDict = writeDict([
      [DictKey.RegistryOrdering, [FIRST_STRING, FIRST_STRING + 1, 0]],
      [CID_COUNT, [glyphs.length]],
      [FONT_BBOX, font.topDict.get(FONT_BBOX) ?? [0, 0, 0, 0]],
      ...(sharesMatrix ? matrixEntries(subfonts[0]) : []),
      [DictKey.Charset, [at(Part.Charset)]],
      [DictKey.FdSelect, [at(Part.FdSelect)]],
      [DictKey.CharStrings, [at(Part.CharStrings)]],
      [DictKey.FdArray, [at(Part.FdArray)]],
    ]);
    const fontDicts = subfonts.map(({ matrix }, index) =>
      writeDict([
        ...(sharesMatrix ? [] : [[DictKey.FontMatrix, matrix] as const]),
        [DictKey.Private, [privateDicts[index].length, at(Part.FirstPrivateDict + index)]],
      ]),
    );
    const indexes = [[bytesOfText(name)], [topDict], ['Adobe', 'Identity'].map(bytesOfText), []].map(writeIndex);
    const front = concat([HEADER, ...indexes]);
    return [front, identityCharset(glyphs.length), fdSelect, charStrings, writeIndex(fontDicts), ...privateDicts];
  };
  return concat(partsAt(offsetsOf(partsAt([]))));
}
