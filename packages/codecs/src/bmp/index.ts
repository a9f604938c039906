export type { DecodedPicture, Density, Picture } from '../picture';
export { decodeBmp } from './decoder';
export { isBmp } from './header';
