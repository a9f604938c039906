// Annotations other than widgets, as objects (ISO 32000-2, 12.5.6).
import { buildMarkupAppearance, deviceColorOf } from '@platen/content';
import { Dict } from '@platen/pdf-parser';
import { attribute } from '../../attributes/attribute';
import { colorOf, TRANSPARENT } from '../../attributes/color';
import { ALIGN, BORDER, INPUT, STROKE, TEXT } from '../../attributes/groups';
import { keptStyle } from '../../forms/kept-style';
import { TypeId } from '../../model/type-id';
import { COMMENT } from '../comment';
import { colorEntry, UNEDITABLE } from '../entries';
import { NOTE_ICONS } from '../note-icons';
import { NOTE_ATTRIBUTES } from '../sticky-note';
import { flagBinding, followedBy, HYPERLINK, LINE_WIDTH, PRINTED, textBinding } from './bindings';
import type { ForeignAnnotation } from './foreign-annotation';
import { type Binding, type Bindings, type Kind, PLACED } from './kind';
import { HORIZONTAL_ALIGNMENT, TEXT_COLOR, TEXT_FONT, withFont } from './text-style';

/** A stamp's picture cannot be made again from its entries, so it is left as it is. */
function redraw(object: ForeignAnnotation): void {
  const subtype = object.dict.name('Subtype');
  if (subtype === 'Stamp') return;
  withFont(object, subtype === 'FreeText' ? (object.dict.text('Contents') ?? '') : '', (font) => {
    const N = buildMarkupAppearance(object.dict, font);
    // The form is in the page's own space, so the rectangle must be its box.
    if (N) object.update({ AP: Dict.of({ N }), Rect: N.dict.box('BBox') });
    else if (object.kind !== OTHER) object.update({ AP: null });
  });
}

const drawn = <Value>(binding: Binding<Value>) => followedBy(binding, redraw);

const colorBinding = (key: string): Binding<number> =>
  drawn({
    get: ({ dict }) => colorOf(deviceColorOf(dict, key)),
    set: (object, color) => object.update({ [key]: colorEntry(color) ?? [] }),
  });

const MARKUP = {
  ...PLACED,
  ...INPUT,
  text: TEXT.text,
  author: COMMENT.author,
  subtype: attribute('text', '', 'What PDF calls its kind, such as Ink or Stamp.', { readOnly: true }),
};

const MARKUP_BINDINGS: Bindings<typeof MARKUP> = {
  text: followedBy(textBinding('Contents'), (object) => {
    object.update({ RC: null });
    if (object.kind === FREE_TEXT || keptStyle(object.dict).boolean('ShowsText')) redraw(object);
  }),
  author: textBinding('T'),
  subtype: { get: ({ dict }) => dict.name('Subtype') ?? '' },
  backColor: colorBinding('C'),
  hyperlink: HYPERLINK,
  visible: PRINTED,
  editable: flagBinding(UNEDITABLE, true),
};

const OPEN: Binding<boolean> = {
  get: ({ dict }) => dict.dict('Popup')?.boolean('Open') ?? dict.boolean('Open') ?? false,
  set(object, Open) {
    const popup = object.dict.dict('Popup')?.ref;
    if (popup) object.document.changes.update(popup, { Open });
    object.update({ Open });
  },
};

const ICON: Binding<number> = drawn({
  get: ({ dict }) =>
    Math.max(
      0,
      NOTE_ICONS.findIndex(({ name }) => name === dict.name('Name')),
    ),
  set: (object, bitmap) => object.update({ Name: NOTE_ICONS[bitmap].name }),
});

const rightToChange = () => 'annotate' as const;

const NOTE: Kind = {
  name: 'StickyNote',
  typeId: TypeId.StickyNote,
  attributes: { ...MARKUP, open: COMMENT.open, bitmap: NOTE_ATTRIBUTES.bitmap },
  bindings: { ...MARKUP_BINDINGS, open: OPEN, bitmap: ICON },
  rightToChange,
  copy: (_, values) => ({ ...values, open: false }),
};

const HIGHLIGHT: Kind = {
  name: 'Highlight',
  typeId: TypeId.Highlight,
  attributes: { ...MARKUP, open: COMMENT.open },
  bindings: { ...MARKUP_BINDINGS, open: OPEN },
  rightToChange,
  copy: (_, values) => values,
};

const FREE_TEXT: Kind = {
  name: 'FreeText',
  typeId: TypeId.Text,
  attributes: { ...MARKUP, ...TEXT, horzAlign: ALIGN.horzAlign, borderWidth: BORDER.borderWidth },
  bindings: {
    ...MARKUP_BINDINGS,
    textColor: drawn(TEXT_COLOR),
    textFont: drawn(TEXT_FONT),
    horzAlign: drawn(HORIZONTAL_ALIGNMENT),
    borderWidth: drawn(LINE_WIDTH),
  },
  rightToChange,
  refit: redraw,
  copy: (_, values) => values,
};

/** Its copy is a frame that is not drawn. */
const LINK: Kind = {
  name: 'Link',
  typeId: TypeId.Frame,
  attributes: { ...PLACED, backColor: { ...PLACED.backColor, readOnly: true }, subtype: MARKUP.subtype },
  bindings: { ...MARKUP_BINDINGS, backColor: { get: () => TRANSPARENT } },
  rightToChange,
  copy: (_, values) => ({ ...values, annotation: false, frameType: 0 }),
};

const OTHER: Kind = {
  name: 'Annotation',
  typeId: TypeId.Unknown,
  attributes: { ...MARKUP, strokeColor: STROKE.strokeColor, strokeWidth: STROKE.strokeWidth },
  bindings: {
    ...MARKUP_BINDINGS,
    backColor: colorBinding('IC'),
    strokeColor: colorBinding('C'),
    strokeWidth: drawn(LINE_WIDTH),
  },
  rightToChange,
};

const KINDS = new Map([
  ['Text', NOTE],
  ['Highlight', HIGHLIGHT],
  ['FreeText', FREE_TEXT],
  ['Link', LINK],
]);

export const markupKindOf = (annotation: Dict): Kind => KINDS.get(annotation.name('Subtype') ?? '') ?? OTHER;
