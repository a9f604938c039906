export { hasRightToLeft, logicalOrder } from '../text/logical-order';
export { plainText } from '../text/plain-text';
export { type CharacterMatch, findCharacters } from '../text/search';
export { searchableText } from '../text/searchable-text';
export { type3EmOf } from '../text/text-device';
export { analyzePage } from './analyze-page';
export { charactersOf, joinLines, lineBreakBetween, phrasesOf } from './lines';
export type { CellPlace, PageStructure, Paragraph, Table, TableCell } from './page-structure';
