export { ChangeSet } from './changes/change-set';
export type { Mark, Undone } from './changes/edit-state';
export { restoreSnapshot, type Snapshot, takeSnapshot } from './changes/snapshot';
export { duplicatePage, type ImportOptions, importPages } from './copy/import-pages';
export { type MergeOptions, mergePages, overlayPages } from './copy/merge-pages';
export { updateCatalogEntry } from './document/catalog-entries';
export { destinationName, destinationOf, explicitDestination, namedDestinations } from './document/destinations';
export { type Metadata, readMetadata, setMetadata } from './document/metadata';
export { type OutlineItem, replaceOutline } from './document/outline';
export { AtomicFile } from './output/atomic-file.platform';
export type { Sink } from './output/output';
export { writeFileAtomically } from './output/write-file';
export { bracketsFor } from './pages/page-content';
export {
  clearPage,
  deletePages,
  insertBlankPage,
  movePages,
  type PageBoxes,
  rotatePage,
  setPageBoxes,
  updatePage,
} from './pages/page-operations';
export { removeWidgets } from './removal/fields';
export { releaseXObjects, withoutRemovedContent } from './removal/removed-content';
export { incrementalObstacle } from './save/incremental-save';
export { type EncryptionOptions, Permission, type SaveOptions, type WriteOptions } from './save/options';
export { saveToBytes, saveToFile, saveToSink } from './save/save';
export { isSigned } from './signature/fields';
export { type StreamingEndOptions, type StreamingOptions, StreamingWriter } from './streaming/streaming-writer';
export { serialize } from './syntax/value-writer';
export { escapeXml, unescapeXml } from './syntax/xml';
