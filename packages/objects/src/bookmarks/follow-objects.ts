import { sameBytes } from '@platen/codecs';
import { PdfString } from '@platen/pdf-parser';
import { serialize } from '@platen/pdf-writer';
import { destinationFor } from '../compose/links';
import type { Output } from '../compose/output';
import { TARGET } from './bookmark';
import { Outline } from './outline';

/** Makes the output's bookmarks lead to where their objects are now, under the names that they have now. */
export function followObjects({ document, changes }: Output): void {
  for (const { ref, object, dict } of document.service(Outline).all()) {
    const Dest = destinationFor(object);
    if (!ref || !object || !Dest) continue;
    const isCurrent = dict.text(TARGET) === object.name && sameBytes(serialize(Dest), serialize(dict.raw('Dest')));
    if (!isCurrent) changes.update(ref, { Dest, [TARGET]: PdfString.fromText(object.name) });
  }
}
