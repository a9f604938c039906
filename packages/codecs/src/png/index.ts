export type { DecodedPicture, Density, Picture, PictureInput } from '../picture';
export { isPng } from './chunks';
export { decodePng } from './decoder';
export { encodePng, type PngOptions } from './encoder';
