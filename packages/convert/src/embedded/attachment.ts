import type { FileValue, PageCanvas } from '@platen/objects';
import { Dict, PdfString, Stream } from '@platen/pdf-parser';
import type { Rect } from '@platen/raster';

const READ_ONLY_FLAG = 64;

/**
 * Attaches a file to `box`, where other viewers open it on a double click (ISO 32000-2, 12.5.6.15 and 7.11.4). Being an
 * annotation, it moves and is deleted with its page. Its appearance is empty, since the preview is page content.
 */
export function attach(
  canvas: PageCanvas,
  box: Rect,
  { name, bytes }: FileValue,
  { description, isEditable }: { description: string; isEditable: boolean },
): void {
  const dict = Dict.of({ Type: 'EmbeddedFile', Params: Dict.of({ Size: bytes.length }) });
  // Design data shares what is stored under the bytes themselves. So does a picture of a JPEG, which is no attachment.
  const isJpeg = bytes[0] === 0xff && bytes[1] === 0xd8;
  const stream = canvas.output.once(isJpeg ? bytes.buffer : bytes, () => new Stream(dict, bytes));
  canvas.annotate({
    Subtype: 'FileAttachment',
    Rect: canvas.pageBox(box),
    F: isEditable ? 0 : READ_ONLY_FLAG,
    Contents: PdfString.fromText(name),
    FS: Dict.of({
      Type: 'Filespec',
      F: PdfString.fromLatin1(name.replace(/[^ -~]/g, '_')),
      UF: PdfString.fromText(name),
      Desc: description ? PdfString.fromText(description) : null,
      EF: Dict.of({ F: stream, UF: stream }),
    }),
    AP: Dict.of({ N: canvas.appearance(box, () => {}) }),
  });
}
