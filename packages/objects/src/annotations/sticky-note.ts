import { AnnotationFlag } from '@platen/content';
import { Dict } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import { attribute, choice } from '../attributes/attribute';
import { rgbOf, TRANSPARENT } from '../attributes/color';
import type { PageCanvas } from '../compose/page-canvas';
import { styleEntry } from '../forms/kept-style';
import { defineType, type ObjectOf } from '../model/object-type';
import { TypeId } from '../model/type-id';
import { drawText } from '../text/object-text';
import { Typesetter } from '../text/typesetter';
import { addBox, fillBox, strokeBorder } from '../types/paint';
import { COMMENT, commentEntries, titleFontOf } from './comment';
import { drawNoteIcon, NOTE_ICONS } from './note-icons';
import { rectFor } from './placement';

/** The side of a closed note. */
const ICON_SIZE = 20;
const PADDING = 2;
/** A closed note with no BackColor is still to be seen. */
const PAPER_COLOR = 0x80ffff;

export const NOTE_ATTRIBUTES = {
  ...COMMENT,
  titleBackColor: attribute(
    'color',
    0,
    'The colour of the title bar. The title is black or white, to stand out on it.',
  ),
  bitmap: choice(0, 'Its icon.', { ...NOTE_ICONS.map(({ label }) => label) }),
};

type Note = ObjectOf<typeof NOTE_ATTRIBUTES>;

function inkOn(color: number): number {
  const [red, green, blue] = rgbOf(color);
  return 0.3 * red + 0.59 * green + 0.11 * blue < 0.5 ? 0xffffff : 0;
}

function drawTitle(note: Note, canvas: PageCanvas, bar: Rect): void {
  const { author, bitmap, titleBackColor, backColor } = note.values;
  const color = inkOn(titleBackColor === TRANSPARENT ? backColor : titleBackColor);
  const icon = { ...bar, x1: bar.x0 + Rect.height(bar) };
  addBox(canvas.save(), bar).clip();
  fillBox(canvas, bar, titleBackColor);
  drawNoteIcon(canvas, bitmap, icon, rgbOf(color));
  const box = Rect.of(icon.x1 + PADDING, bar.y0, icon.x1 + PADDING, bar.y1);
  const typesetter = note.document.service(Typesetter);
  if (author) typesetter.layout(author, { font: titleFontOf(note), color, box, verticalAlign: 'center' }).draw(canvas);
  canvas.restore();
}

function drawOpen(note: Note, canvas: PageCanvas, box: Rect): void {
  const { values } = note;
  const bar = { ...box, y1: Math.min(box.y1, box.y0 + values.titleHeight) };
  fillBox(canvas, box, values.backColor);
  if (!Rect.isEmpty(bar)) drawTitle(note, canvas, bar);
  drawText(note, canvas, Rect.expand({ ...box, y0: bar.y1 }, -PADDING));
  strokeBorder(canvas, box, values);
}

function drawClosed({ values }: Note, canvas: PageCanvas, box: Rect): void {
  const paper = values.backColor === TRANSPARENT ? PAPER_COLOR : values.backColor;
  fillBox(canvas, box, paper);
  drawNoteIcon(canvas, values.bitmap, box, rgbOf(inkOn(paper)));
  strokeBorder(canvas, box, values);
}

/** A text annotation (ISO 32000-2, 12.5.6.4). */
export const STICKY_NOTE = defineType({
  id: TypeId.StickyNote,
  name: 'StickyNote',
  description:
    'A note. Open, it shows its title and text in its box; closed, its icon. It stays upright as its page turns.',
  attributes: NOTE_ATTRIBUTES,
  isNative: true,
  rightToChange: () => 'annotate',

  draw(note, canvas) {
    const { bounds, values } = note;
    const isOpen = values.open && !Rect.isEmpty(bounds);
    const box = isOpen ? bounds : Rect.of(bounds.x0, bounds.y0, bounds.x0 + ICON_SIZE, bounds.y0 + ICON_SIZE);
    const N = canvas.appearance(box, (inner) => (isOpen ? drawOpen : drawClosed)(note, inner, box));
    // Viewers themselves turn a note upright, so its appearance must not.
    canvas.output.changes.update(N, { Matrix: null });
    canvas.annotate({
      Subtype: 'Text',
      Rect: rectFor(canvas.page.pdf, box, true),
      ...commentEntries(note, AnnotationFlag.NoRotate),
      Name: NOTE_ICONS[values.bitmap].name,
      Open: values.open,
      AP: Dict.of({ N }),
      ...styleEntry({ ShowsText: isOpen }),
    });
  },
});
