// What a rewritten file needs that the document may lack. It is added to a fork, so saving changes nothing.
import { Dict, type DictChanges, PdfError } from '@platen/pdf-parser';
import type { ChangeSet } from '../changes/change-set';
import { ensureSoundTree, hasSoundTree } from '../pages/sound-tree';
import { withoutRemovedContent } from '../removal/removed-content';
import type { WriteOptions } from './options';

const AES_256_LEVEL = 8;

/** Before PDF 2.0, AES-256 is an extension that the catalog has to declare (ISO 32000-2, 7.12). */
export function extensionEntries(changes: ChangeSet, { encryption }: WriteOptions): DictChanges | undefined {
  if (typeof encryption !== 'object' || encryption.cipher !== 'aes-256' || changes.version >= '2.0') return undefined;
  const extensions = changes.catalog.dict('Extensions') ?? Dict.EMPTY;
  if ((extensions.dict('ADBE')?.number('ExtensionLevel') ?? 0) >= AES_256_LEVEL) return undefined;
  return { Extensions: extensions.with({ ADBE: Dict.of({ BaseVersion: '1.7', ExtensionLevel: AES_256_LEVEL }) }) };
}

function hasSoundCatalog({ catalog, trailer }: ChangeSet): boolean {
  return catalog.name('Type') === 'Catalog' && !!catalog.ref && catalog.ref.num === trailer.reference('Root')?.num;
}

function hasSoundInfo({ trailer }: ChangeSet): boolean {
  return !trailer.has('Info') || (!!trailer.reference('Info') && trailer.get('Info') instanceof Dict);
}

/** A fork reads the page tree anew, and a repair since the first reading may have left none. @throws PdfError `argument` */
export function checkHasPages(changes: ChangeSet): void {
  if (changes.pages.count === 0) throw new PdfError('argument', 'A document without pages cannot be saved');
}

/** `changes` itself if it is fit to be written, or else a fork that is. @throws PdfError `argument` without pages */
export function mended(document: ChangeSet, options: WriteOptions): ChangeSet {
  const changes = withoutRemovedContent(document);
  checkHasPages(changes);
  const extensions = extensionEntries(changes, options);
  const isSound = hasSoundCatalog(changes) && hasSoundInfo(changes);
  if (isSound && !extensions && (changes.state.hasSoundTree || hasSoundTree(changes))) return changes;
  const fork = changes.fork();
  checkHasPages(fork);
  ensureSoundTree(fork);
  if (extensions || !hasSoundCatalog(fork)) fork.updateCatalog(extensions ?? {});
  if (!hasSoundInfo(fork))
    fork.setTrailer({ Info: fork.trailer.get('Info') instanceof Dict ? fork.add(fork.info) : null });
  return fork;
}

/** Runs `plan`, and again if that made the file repair itself: what it had found until then may be wrong. */
export function afterAnyRepair<T>(changes: ChangeSet, plan: (changes: ChangeSet) => T): T {
  const wasRepaired = changes.file.isRepaired;
  const result = plan(changes);
  if (changes.file.isRepaired === wasRepaired) return result;
  const fresh = changes.fork();
  fresh.changeState({ hasSoundTree: false });
  return plan(fresh);
}
