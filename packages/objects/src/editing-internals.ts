// What only this package reaches through `editing()`. The published types leave it out.
export { TypesetAppearances } from './annotations/foreign/text-style';
export { composeFork, withComposedPage } from './compose/compose';
export { loadDocumentDesign } from './design-data/document-design';
export { loadPageDesign, stripPage } from './design-data/page-design';
export { flattenFields } from './forms/flatten';
export { signatureAppearance } from './forms/signature-look';
export { pictureMatrix } from './picture/draw-picture';
export { PictureStore } from './picture/picture-store';
export { compile, followMode } from './report/compiler';
export { RecordFeed } from './report/record-feed';
export { initReport } from './report/sections';
export { conventionsOf, explain } from './report/with-data';
export { initTable, TABLE_COMMANDS } from './table/commands';
export { FontLibrary } from './text/faces/font-library';
export { Typesetter } from './text/typesetter';
export { PROVIDERS, TYPES } from './types/built-in';
