import { Matrix, Rect } from '@platen/raster';
import type { FileValue } from '../attributes/attribute';
import type { PageCanvas } from '../compose/page-canvas';
import type { PictureCompression } from './image-streams';
import { PictureStore } from './picture-store';

/** For each Exif orientation, from an image's unit square, with its first row at the top, to the square as it is shown. */
const ORIENTATIONS = [
  [1, 0, 0, -1, 0, 1],
  [-1, 0, 0, -1, 1, 1],
  [-1, 0, 0, 1, 1, 0],
  [1, 0, 0, 1, 0, 0],
  [0, 1, -1, 0, 1, 0],
  [0, 1, 1, 0, 0, 0],
  [0, -1, 1, 0, 0, 1],
  [0, -1, -1, 0, 1, 1],
];

/** The matrix under which an image of that Exif orientation fills `box` upright, where y runs downward. */
export function pictureMatrix(orientation: number, box: Rect): Matrix {
  const toBox = new Matrix(Rect.width(box), 0, 0, Rect.height(box), box.x0, box.y0);
  return Matrix.fromArray(ORIENTATIONS[orientation - 1]).andThen(toBox);
}

/** Stretches a picture file over `box`. An output holds each picture once. @throws as `PictureStore.inspect` does */
export function drawPicture(canvas: PageCanvas, file: FileValue, box: Rect, compression?: PictureCompression): void {
  if (Rect.isEmpty(box)) return;
  const store = canvas.document.service(PictureStore);
  const image = store.image(file, compression);
  // A JPEG file that is kept as it is serves the design data too.
  const ref = canvas.output.once(image.encoded(), () => image);
  canvas.save().transform(pictureMatrix(store.inspect(file).orientation, box));
  canvas.name(canvas.resource('XObject', ref)).op('Do').restore();
}
