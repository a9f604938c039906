// The document that `npm start` opens: two pages, made with the facade.
import { encodePng } from '@platen/codecs/png';
import {
  acFileSaveView,
  acObjectTypeField,
  acObjectTypeFrame,
  acObjectTypePicture,
  acObjectTypePolygon,
  acObjectTypeTable,
  acObjectTypeText,
  PDFCreactiveX,
} from '@platen/facade';

const INCH = 1440;
// Colours are 0x00BBGGRR.
const NAVY = 0x5a3214;
const AMBER = 0x30b0f8;
const WHITE = 0xffffff;

const STORY =
  'Platen made this file, opened it again, drew it with its own rasterizer and saved a copy. ' +
  'No native add-on, canvas or system font took part: the parser, the fonts, the codecs and the ' +
  'WebAssembly kernels that painted these letters are all in the packages beside you.';

const PACKAGES = [
  ['Package', 'Its job'],
  ['pdf-parser', 'Reads objects lazily, and repairs damage'],
  ['content', 'Interprets pages, and extracts their text'],
  ['raster', 'Turns paths, glyphs and images into pixels'],
  ['pdf-writer', 'Saves in full, in increments or linearized'],
];

function ripples(side: number): Uint8Array {
  const data = new Uint8Array(side * side * 3);
  for (let pixel = 0; pixel < side * side; pixel++) {
    const [x, y] = [(pixel % side) / side, Math.floor(pixel / side) / side];
    const wave = Math.cos(30 * Math.hypot(x - 0.3, y - 0.35));
    data.set([130 + 110 * x, 130 + 60 * wave, 220 - 130 * y], pixel * 3);
  }
  return encodePng({ width: side, height: side, channels: 3, data });
}

export function makeSample(): Uint8Array {
  const pdf = new PDFCreactiveX();
  /** The box is left, top, right and bottom, in inches. */
  const place = (type: number, box: readonly number[], attributes: Record<string, string | number | Uint8Array>) => {
    const object = pdf.CreateObject(type, '');
    for (const [index, edge] of ['Left', 'Top', 'Right', 'Bottom'].entries()) object.Attribute(edge, box[index] * INCH);
    for (const [name, value] of Object.entries(attributes)) object.Attribute(name, value);
    return object;
  };
  const banner = (Text: string) =>
    place(acObjectTypeFrame, [1, 1, 7.5, 2.2], {
      Text,
      TextFont: 'Arial,36,700',
      TextColor: WHITE,
      FrameType: 3,
      FillStyle: 1,
      BackColor: NAVY,
      HorzAlign: 2,
      VertAlign: 2,
    });

  pdf.ObjectAttribute('Document', 'Title', 'Platen sample');
  banner('Hello from Platen');
  place(acObjectTypeText, [1, 2.6, 7.5, 4], { Text: STORY, TextFont: 'Times New Roman,16', HorzAlign: 4 });
  place(acObjectTypePicture, [1, 4.2, 4, 7.2], { FileName: ripples(200) });
  place(acObjectTypePolygon, [4.5, 4.2, 7.5, 7.2], {
    Points: 7,
    FillStyle: 1,
    BackColor: AMBER,
    StrokeColor: NAVY,
    StrokeWidth: 3,
  });

  pdf.AddPage(1);
  banner('Tables and fields');
  const table = place(acObjectTypeTable, [1, 2.6, 7.5, 4.6], { Rows: PACKAGES.length, Columns: 2 });
  PACKAGES.forEach((row, r) => {
    row.forEach((text, c) => {
      const cell = `${table.Name}.Cells[${r + 1},${c + 1}]`;
      pdf.ObjectAttribute(cell, 'Text', text);
      pdf.ObjectAttribute(cell, 'Font', r === 0 ? 'Arial,12,700' : 'Arial,12');
      pdf.ObjectAttribute(cell, 'VertAlign', 2);
      if (r === 0) pdf.ObjectAttribute(cell, 'BackColor', AMBER);
    });
  });
  place(acObjectTypeField, [1, 5, 7.5, 5.4], {
    Text: 'A field that any viewer can fill',
    TextFont: 'Arial,12',
    BorderWidth: 1,
    VertAlign: 2,
    TextGap: 3,
  });
  return pdf.SaveToBytes(acFileSaveView);
}
