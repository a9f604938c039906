/** A file's name without its folder. */
export const baseName = (path: string): string => path.replace(/^.*[/\\]/s, '');

/** The file for one of several pages: `page.jpg` and the index 2 give `page3.jpg`. */
export function fileOfPage(name: string, index: number): string {
  return name.replace(/(?<![\\/]|^)\.[^.\\/]*$|$/, (extension) => `${index + 1}${extension}`);
}
