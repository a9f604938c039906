/** Makes a table at its first use, which keeps the work out of module loading. */
export function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= make();
    return value;
  };
}
