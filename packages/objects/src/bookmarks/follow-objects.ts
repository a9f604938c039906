import { serialize } from '@platen/pdf-writer';
import { destinationFor } from '../compose/links';
import type { Output } from '../compose/output';
import { Outline } from './outline';

/** Makes the output's bookmarks lead to where their objects are now. */
export function followObjects({ document, changes }: Output): void {
  for (const { ref, object, dict } of document.service(Outline).all()) {
    const Dest = destinationFor(object);
    if (ref && Dest && serialize(Dest).join() !== serialize(dict.raw('Dest')).join()) changes.update(ref, { Dest });
  }
}
