// The subsets that earlier saves left on pages which are not composed again.
//
// A glyph's code is its place in the subset, so a subset can grow without disturbing the pages that use it. Its glyphs
// are found again from their texts. That is trusted only if it gives the very streams that the file has.
import { sameBytes } from '@platen/codecs';
import { FontStore } from '@platen/content';
import { asArray, asDict, type Dict, type Ref, Stream } from '@platen/pdf-parser';
import type { EditableDocument } from '../../document/editable-document';
import type { EmbeddedFace } from '../faces/embedded-face';
import type { Glyph } from '../faces/face';
import { type ListedFont, listFonts } from '../faces/font-inventory';
import { type FontData, MAX_GLYPHS, postScriptName } from './font-dictionaries';
import { GlyphSet } from './glyph-set';

const descendantOf = (font: Dict) => asDict(font.array('DescendantFonts')?.[0]);

function glyphFor(face: EmbeddedFace, text: string): Glyph {
  const [head = '', ...tail] = text;
  const first = face.find(head);
  if (first && tail.length === 0) return first;
  const ligature = first && face.ligaturesOf(first).find(({ letters }) => letters === text);
  return face.natural(ligature?.id ?? 0, text);
}

function isStoredIn(font: Dict, { name, key, file, map, toUnicode }: FontData): boolean {
  const descendant = descendantOf(font);
  const holds = (stored: Stream | undefined, made: Stream) =>
    stored !== undefined && sameBytes(stored.decode(), made.decode());
  return (
    font.name('BaseFont') === name &&
    font.name('Encoding') === 'Identity-H' &&
    holds(font.stream('ToUnicode'), toUnicode) &&
    holds(descendant?.dict('FontDescriptor')?.stream(key), file) &&
    (!(map instanceof Stream) || holds(descendant?.stream('CIDToGIDMap'), map))
  );
}

/** The resources of the appearances of a document's fields and annotations. */
function appearanceResources({ changes }: EditableDocument): (Dict | undefined)[] {
  return [...changes.pages].flatMap((page) =>
    page.annotations().map((annotation) => annotation.dict('AP')?.dict('N')?.dict('Resources')),
  );
}

/** Finds the subsets that an output can extend, and need not write a second time. */
export class EarlierSubsets {
  private fonts: ListedFont[] | undefined = undefined;

  constructor(private readonly document: EditableDocument) {}

  find(face: EmbeddedFace, isWhole: boolean): { ref: Ref; glyphs: GlyphSet } | undefined {
    this.fonts ??= listFonts(this.document.changes, appearanceResources(this.document));
    for (const { name, dict } of this.fonts) {
      const glyphs = name === postScriptName(face.program) ? this.glyphsOf(dict, face) : undefined;
      if (dict.ref && glyphs && isStoredIn(dict, glyphs.data(isWhole))) return { ref: dict.ref, glyphs };
    }
    return undefined;
  }

  private glyphsOf(dict: Dict, face: EmbeddedFace): GlyphSet | undefined {
    const count = asArray(descendantOf(dict)?.array('W')?.[1])?.length ?? 0;
    if (count === 0 || count > MAX_GLYPHS / 2) return undefined;
    const font = this.document.context.service(FontStore).get(dict);
    const glyphs = new GlyphSet(face);
    for (let code = 1; code < count; code++)
      glyphs.codeOf(glyphFor(face, font.glyphAt(Uint8Array.of(code >> 8, code), 0, 2).text));
    return glyphs;
  }
}
