// What `editing()` loads on first use.
export { TypesetAppearances } from './annotations/foreign/text-style';
export { Composer } from './compose/composer';
export { Output } from './compose/output';
export { loadDocumentDesign } from './design-data/document-design';
export { loadPageDesign, stripPage } from './design-data/page-design';
export { flattenFields } from './forms/flatten';
export { pictureMatrix } from './picture/draw-picture';
export { PictureStore } from './picture/picture-store';
export { RecordFeed } from './report/record-feed';
export { initReport } from './report/sections';
export { conventionsOf, explain } from './report/with-data';
export { initTable, TABLE_COMMANDS } from './table/commands';
export { FontLibrary } from './text/faces/font-library';
export { fontNames } from './text/font-names';
export { layOutText } from './text/object-text';
export { Typesetter } from './text/typesetter';
export { COMPILERS, PROVIDERS, TYPES } from './types/built-in';
