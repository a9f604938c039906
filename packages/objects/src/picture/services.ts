// The way in to pictures from outside the package. It loads them on first use.
import type { Stream } from '@platen/pdf-parser';
import type { Matrix, Rect } from '@platen/raster';
import type { FileValue } from '../attributes/attribute';
import type { EditableDocument } from '../document/editable-document';
import { FileStore } from '../document/file-store';
import { editing } from '../editing.platform';
import type { PictureCompression } from './image-streams';
import type { PictureInfo } from './picture-store';

/** A picture file, ready for a PDF. */
export interface PictureImage extends PictureInfo {
  /** The image XObject, which is the same for equal files. Add it to a change set. */
  readonly stream: Stream;
  /** The matrix under which it fills a box upright, where y runs downward. */
  matrixFor(box: Rect): Matrix;
}

/** A BMP, JPEG or PNG file as an image XObject. @throws ModelError `argument` naming the file, or PdfError `limit` */
export function pictureImage(
  document: EditableDocument,
  file: FileValue,
  compression?: PictureCompression,
): PictureImage {
  const { PictureStore, pictureMatrix } = editing();
  const store = document.service(PictureStore);
  const own = { name: file.name, bytes: document.service(FileStore).intern(file.bytes) };
  const { width, height, orientation, density } = store.inspect(own);
  const stream = store.image(own, compression);
  return { width, height, orientation, density, stream, matrixFor: (box) => pictureMatrix(orientation, box) };
}
