import { FontStore } from '@platen/content';
import type { EditableDocument } from '../../document/editable-document';
import { BOLD } from '../faces/font-chain';
import { listFonts } from '../faces/font-inventory';
import { familyKey } from '../faces/font-library';
import type { FontResolver } from '../faces/font-resolver';
import { programEntries } from './font-dictionaries';

/** Embeds a family wherever the document's existing content only names it. An edit must be running. */
export function embedMissingPrograms(document: EditableDocument, resolver: FontResolver, family: string): void {
  const { changes } = document;
  for (const { name, dict } of listFonts(changes)) {
    if (familyKey(name) !== familyKey(family)) continue;
    // What is drawn follows the encoding, whatever text the font claims.
    const font = document.context.service(FontStore).get(dict.with({ ToUnicode: null }));
    if (font.embedded || font.type3) continue;
    const face = resolver.faceNamed(family, { weight: font.bold ? 700 : 400, italic: font.italic });
    const isFitting =
      face &&
      !font.subtype.startsWith('CID') &&
      face.metrics.italic === font.italic &&
      face.metrics.weight >= BOLD === font.bold;
    const isWhole = face !== undefined && resolver.embeddingOf(face.program) === 'whole';
    const entries = isFitting && dict.ref && programEntries(font, face, isWhole, (_, value) => changes.add(value));
    if (entries && dict.ref) changes.update(dict.ref, entries);
    else document.warn('font-not-embedded', `${name} stays unembedded: that needs a simple font and its TrueType file`);
  }
}
