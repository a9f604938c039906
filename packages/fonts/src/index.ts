export { CffFont } from './cff/cff-font';
export { CMap } from './cmap/cmap';
export { parseCMap } from './cmap/parse-cmap';
export {
  type CidCollection,
  cidToUnicodeMap,
  collectionOfCMap,
  isPredefinedCMap,
  predefinedCMap,
} from './cmap/predefined-cmaps';
export { RangeMap } from './cmap/range-map';
export { type BaseEncodingName, baseEncoding, type Encoding, isBaseEncodingName } from './encoding/encodings';
export { unicodeOfDingbatName, unicodeOfGlyphName } from './encoding/glyph-list';
export { macGlyphOrder } from './encoding/glyph-names';
export { FontError } from './font-error';
export type { FontFormat, FontProgram } from './font-program';
export type { OutlineSink } from './outline-sink';
export { readFont } from './read-font';
export { type Part, type PartSource, registry } from './registry';
export type { CharacterMap } from './sfnt/character-map';
export type { FaceDescription } from './sfnt/face-description';
export type { Sfnt } from './sfnt/sfnt';
export { TrueTypeFont } from './sfnt/truetype-font';
export { type BuiltinFaceName, builtinFace } from './standard/builtin-faces';
export {
  type ParsedFontName,
  parseFontName,
  type StandardFont,
  type StandardFontName,
  type StandardTextFamily,
  standardFont,
  standardTextFont,
} from './standard/standard-fonts';
export type { SystemFace } from './system/system-face';
export { type FaceStyle, type SystemFontOptions, SystemFonts } from './system/system-fonts';
export { type PartHooks, withParts } from './with-parts';
