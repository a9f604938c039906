/** A drawing that cannot be made: its size is out of range, or it needs more memory than there is. */
export class RasterError extends Error {
  override readonly name = 'RasterError';
}

/** A drawing that needs more memory than its caller allows. */
export class AllowanceError extends RasterError {}
