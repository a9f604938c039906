let loaded: typeof import('./editing') | undefined;

/** All that only editing needs. Opening, drawing and saving another maker's file never load it. */
export function editing(): typeof import('./editing') {
  loaded ??= require('./editing') as typeof import('./editing');
  return loaded;
}
