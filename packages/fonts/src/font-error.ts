/** The bytes are not a font program, or too little of one is left to draw from. */
export class FontError extends Error {
  override readonly name = 'FontError';
}
