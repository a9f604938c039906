// Cross-reference sections and the trailer (ISO 32000-2, 7.5.4 and 7.5.5).
import type { PdfFile } from '../../pdf-file';
import { findBackward } from '../../source/search';
import { CLASS, SPACE } from '../../syntax/characters';
import { NOWHERE, XrefEntry, type XrefSection } from '../../xref/section';

function checkSection({ source, diagnostics }: PdfFile, section: XrefSection): void {
  const { form, offset } = section;
  if (form !== 'stream' && CLASS[source.read(offset, 1)[0]] === SPACE) {
    diagnostics.warn('xref-offset', 'The offset of an xref table points to white space before it', undefined, offset);
  }
  const entry = new XrefEntry();
  for (const objectNumber of section.objectNumbers()) {
    if (objectNumber === 0 || !section.find(objectNumber, entry) || entry.location !== NOWHERE) continue;
    diagnostics.warn('xref-entry', 'The xref calls the object in use, at offset 0', objectNumber, offset);
  }
}

export function checkXref(file: PdfFile): void {
  const { source, diagnostics, sections } = file;
  if (findBackward(source, '%%EOF') < Math.max(0, findBackward(source, 'startxref'))) {
    diagnostics.warn('trailer-end', 'The file does not end with %%EOF', undefined, source.length);
  }
  if (file.isRepaired) return;
  for (const section of sections) checkSection(file, section);
  const [{ trailer, offset }] = sections;
  const stated = trailer.number('Size');
  const size = Math.max(file.size, (trailer.ref?.num ?? 0) + 1);
  if (stated === size) return;
  const message = `/Size is ${stated ?? 'missing'}, but the highest object number is ${size - 1}`;
  diagnostics.warn('trailer-size', message, trailer.ref?.num, offset);
}
