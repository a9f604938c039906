export { embeddingLevels, visualOrder } from './bidi';
export { lineBreaks } from './line-breaks';
export { type Ligature, PairFeatures } from './pair-features';
export { needsShaping, scriptOf } from './scripts';
export { type ShapedGlyph, Shaper } from './shaper';
