// What `editing()` loads on first use.
export { Composer } from './compose/composer';
export { Output } from './compose/output';
export { loadDocumentDesign } from './design-data/document-design';
export { loadPageDesign, stripPage } from './design-data/page-design';
export { COMPILERS, PROVIDERS, TYPES } from './types/built-in';
