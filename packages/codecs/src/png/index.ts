export type { DecodedPicture, Density, Picture, PictureInput } from '../picture';
export { isPng } from './chunks';
export { decodePng } from './decoder';
export { collectPng, encodePng } from './encoder';
export { type PngHeader, type PngOptions, PngWriter } from './writer';
