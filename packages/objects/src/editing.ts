// What `editing()` loads on first use.
export { Outline } from './bookmarks/outline';
export { skipPages } from './compose/compose';
export { PageStream } from './compose/page-stream';
export { preloadFeature, preloadPages } from './document/preload';
/** @internal */
export * from './editing-internals';
export { addHeadingBookmarks } from './foreign/auto-bookmarks';
export { addAddressLinks } from './foreign/auto-hyperlinks';
export { readAsParagraphs, regroupText } from './foreign/regroup';
export { replaceText } from './foreign/replace';
export { findText } from './foreign/search';

export { registerHostType } from './host/host-type';
export { appendDocument, mergeDocument } from './pages/combine';
export { addPage, clearPage, deletePage, duplicatePage, movePages, rotatePage } from './pages/page-operations';
export { fontNames } from './text/font-names';
