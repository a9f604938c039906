import { attribute, choice } from '../attributes/attribute';
import { BORDER } from '../attributes/groups';
import { defineType } from '../model/object-type';
import { TypeId } from '../model/type-id';
import { ModelError } from '../model-error';
import { drawPicture } from '../picture/draw-picture';
import type { PictureCompression } from '../picture/image-streams';
import { PictureStore } from '../picture/picture-store';
import { fillBox, strokeBorder } from './paint';

/** By the values of Compression. */
const COMPRESSIONS: Readonly<Record<number, PictureCompression>> = {
  0: 'lossless',
  1: 'palette',
  2: { quality: 30 },
  7: { quality: 70 },
  9: { quality: 90 },
};

/** A picture from a file. */
export const PICTURE = defineType({
  id: TypeId.Picture,
  name: 'Picture',
  description: 'A BMP, JPEG or PNG picture, stretched over its box. The document keeps its own copy of the file.',
  attributes: {
    ...BORDER,
    fileName: attribute('file', null, 'The picture: a path, or the bytes of a file.'),
    compression: choice(0, 'How the picture is stored.', {
      0: 'without loss, a JPEG as it is',
      1: '256 colours',
      2: 'JPEG of low quality',
      7: 'JPEG of medium quality',
      9: 'JPEG of high quality',
    }),
  },

  accessors: {
    fileName: {
      set(picture, file) {
        if (file) picture.document.service(PictureStore).inspect(file);
        picture.store('fileName', file);
      },
    },
  },

  draw({ box, values, document }, canvas) {
    fillBox(canvas, box, values.backColor);
    try {
      if (values.fileName) drawPicture(canvas, values.fileName, box, COMPRESSIONS[values.compression]);
    } catch (error) {
      // A file that came with design data has not been checked, and must not keep the page from showing.
      if (!(error instanceof ModelError && error.code === 'argument')) throw error;
      document.warn('image-unreadable', error.message);
    }
    strokeBorder(canvas, box, values);
  },
});
