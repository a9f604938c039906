export { type EmbeddingRights, embeddingRights } from './embedding-rights';
export { faceCount, standaloneFont, subsetFont } from './subset-font';
export { subsetByCharacters, withOnlyGlyphs } from './truetype-subset';
