// What a visible signature shows (ISO 32000-2, 12.7.5.5).
import type { Ref } from '@platen/pdf-parser';
import type { ChangeSet } from '@platen/pdf-writer';
import { Rect } from '@platen/raster';
import type { FileValue } from '../attributes/attribute';
import { Output } from '../compose/output';
import { PageCanvas, sheetFor } from '../compose/page-canvas';
import { drawPicture } from '../picture/draw-picture';
import { PictureStore } from '../picture/picture-store';
import type { SignaturePlace } from '../security/signature';
import { Typesetter } from '../text/typesetter';

/** The bits of a signature's Flags. */
const Shows = { Name: 1, Reason: 2, Location: 4, Image: 8, Date: 32, Type: 64 } as const;

const PADDING = 2;
/** The share of the width that a picture may take beside text. */
const PICTURE_SHARE = 0.4;
const LARGEST_SIZE = 12;
const SMALLEST_SIZE = 2;
/** Exif orientations from this one on swap width and height. */
const FIRST_TRANSPOSED = 5;

/** What a signature says of itself. `flags` chooses which of it is shown. */
export interface SignatureLook {
  readonly flags: number;
  readonly signerName: string;
  readonly reason: string;
  readonly location: string;
  readonly time: Date;
  /** Its /SubFilter. */
  readonly type: string;
  readonly image: FileValue | null;
}

function textOf({ flags, signerName, reason, location, time, type }: SignatureLook): string {
  const lines = [
    [Shows.Name, 'Digitally signed by', signerName],
    [Shows.Reason, 'Reason:', reason],
    [Shows.Location, 'Location:', location],
    [Shows.Date, 'Date:', `${time.toISOString().slice(0, 19).replace('T', ' ')} UTC`],
    [Shows.Type, 'Type:', type],
  ] as const;
  return lines.flatMap(([bit, label, value]) => (flags & bit && value ? `${label} ${value}` : [])).join('\n');
}

/** Draws a picture as large as fits `room`, in its own proportions. Returns the box that it takes. */
function drawFitted(canvas: PageCanvas, image: FileValue, room: Rect, isCentered: boolean): Rect {
  const { width, height, orientation } = canvas.document.service(PictureStore).inspect(image);
  const aspect = orientation >= FIRST_TRANSPOSED ? height / width : width / height;
  const across = Math.min(Rect.width(room), Rect.height(room) * aspect);
  const x = room.x0 + (isCentered ? (Rect.width(room) - across) / 2 : 0);
  const y = room.y0 + (Rect.height(room) - across / aspect) / 2;
  const box = Rect.of(x, y, x + across, y + across / aspect);
  drawPicture(canvas, image, box);
  return box;
}

/** Draws text at the largest size at which it fits `box`. */
function drawShrunk(canvas: PageCanvas, text: string, box: Rect): void {
  const typesetter = canvas.document.service(Typesetter);
  for (let size = LARGEST_SIZE; size >= SMALLEST_SIZE; size -= 0.5) {
    const font = typesetter.font(`Arial,${size},400,0,0`);
    const layout = typesetter.layout(text, { font, box, verticalAlign: 'center' });
    if (size > SMALLEST_SIZE && (layout.height > Rect.height(box) || layout.width > Rect.width(box))) continue;
    layout.draw(canvas);
    return;
  }
}

/** Draws a signature in `box`: its picture on the left, and its lines of text beside that. */
function drawSignature(canvas: PageCanvas, box: Rect, look: SignatureLook): void {
  const text = textOf(look);
  const room = Rect.expand(box, -PADDING);
  const image = look.flags & Shows.Image ? look.image : null;
  if (text === '') {
    if (image) drawFitted(canvas, image, box, true);
    return;
  }
  const picture =
    image && drawFitted(canvas, image, { ...room, x1: room.x0 + PICTURE_SHARE * Rect.width(room) }, false);
  drawShrunk(canvas, text, picture ? { ...room, x0: picture.x1 + 2 * PADDING } : room);
}

/** Adds to `changes`, the file that is being signed, the appearance of a signature in `box` of the displayed page. */
export function signatureAppearance(changes: ChangeSet, { page, box }: SignaturePlace, look: SignatureLook): Ref {
  const output = new Output(page.document, changes, 'save');
  const sheet = sheetFor(output, page, page.ref ? changes.pages.indexOf(page.ref) : page.index);
  const form = new PageCanvas(sheet).appearance(box, (canvas) => drawSignature(canvas, box, look));
  output.finish();
  return form;
}
