import { ContentBuilder, extractImage, renderPage } from '@platen/content';
import { Dict, Stream } from '@platen/pdf-parser';
import { Matrix, Rect } from '@platen/raster';
import { rgbOf } from '../../attributes/color';
import type { EditablePage } from '../../pages/editable-page';
import { codec } from '../../picture/codecs';
import type { ImageMark } from '../lift/marks';
import { colorOfPaint } from '../paints';
import { xObjectOf } from '../splice/graphic-patches';

/** The most pixels along a side of a picture that has to be drawn to be copied. */
const LONGEST_SIDE = 4096;

/** A JPEG or PNG file that, stretched over a box, looks like the image where `ctm` puts it on the displayed page. */
export function pictureFileOf(page: EditablePage, mark: ImageMark, ctm: Matrix): Uint8Array | undefined {
  const { image, state } = mark;
  const isUpright = ctm.a > 0 && ctm.d < 0 && ctm.b === 0 && ctm.c === 0;
  const stored = isUpright && !image.isStencil ? extractImage(image) : undefined;
  const isPlain = !image.hasMask && !image.stream.dict.has('Decode');
  if (stored?.extension === 'png' || (stored?.extension === 'jpg' && isPlain)) return stored.data;
  const box = ctm.applyToRect(Rect.of(0, 0, 1, 1));
  const density = Math.sqrt((image.width * image.height) / Math.abs(ctm.determinant));
  const scale = Math.min(density, LONGEST_SIDE / Math.max(Rect.width(box), Rect.height(box)));
  const [width, height] = [Rect.width(box), Rect.height(box)].map((side) => Math.max(1, Math.round(side * scale)));
  const toSheet = ctm
    .andThen(Matrix.translation(-box.x0, -box.y1))
    .andThen(Matrix.scaling(width / Rect.width(box), -height / Rect.height(box)));
  const content = new ContentBuilder()
    .fillColor(rgbOf(colorOfPaint(state.fill)))
    .transform(toSheet)
    .name('I')
    .op('Do');
  const sheet = page.pdf.withDict(
    Dict.of({
      MediaBox: [0, 0, width, height],
      CropBox: [0, 0, width, height],
      Rotate: 0,
      Contents: new Stream(Dict.EMPTY, content.toBytes()),
      Resources: Dict.of({ XObject: Dict.of({ I: xObjectOf(mark) }) }),
    }),
  );
  return codec('png').encodePng(renderPage(page.document.context, sheet, { dpi: 72, transparent: true }));
}
