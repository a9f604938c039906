import { PdfError } from '../pdf-error';

function noPaths(path: string): never {
  throw new PdfError('io', `Cannot read ${path}: a browser has no paths, so pass the file's bytes`);
}

export { noPaths as fileSource, noPaths as readFileBytes };
