// What sticky notes and highlights share: both are comments with an author (ISO 32000-2, 12.5.6.2).

import { AnnotationFlag } from '@platen/content';
import { type DictChanges, PdfString } from '@platen/pdf-parser';
import { escapeXml } from '@platen/pdf-writer';
import { attribute, type ValuesOf } from '../attributes/attribute';
import { rgbOf } from '../attributes/color';
import { type FontSpec, parseFont } from '../attributes/font-spec';
import { BORDER, INPUT, TEXT } from '../attributes/groups';
import type { DesignObject } from '../model/design-object';
import { Typesetter } from '../text/typesetter';
import { borderEntry, colorEntry, UNEDITABLE } from './entries';

export const COMMENT = {
  ...TEXT,
  ...BORDER,
  ...INPUT,
  author: attribute('text', '', 'Who wrote it. It is the title of its window.'),
  open: attribute('boolean', true, 'Whether its window, with the title and the text, is open.'),
  titleFont: attribute('font', '', "The font of the title. Empty means the document's DefaultTitleFont."),
  titleHeight: attribute('length', 15, 'The height of the title bar.', { min: 0 }),
};

export type Comment = DesignObject<ValuesOf<typeof COMMENT>>;

export function titleFontOf({ document, values }: Comment): FontSpec {
  return parseFont(values.titleFont, parseFont(document.properties.values.defaultTitleFont));
}

function textFontOf({ document, values }: Comment): FontSpec {
  return document.service(Typesetter).font(values.textFont);
}

/** The text in its font and colour, for a viewer's own window (12.7.4.4). */
function richText(comment: Comment): PdfString {
  const { name, size, weight, italic, underline } = textFontOf(comment);
  const levels = rgbOf(Math.max(comment.values.textColor, 0)).map((level) => Math.round(level * 255));
  const style = [
    `font-family:'${name.replace(/[';\\]/g, '')}'`,
    `font-size:${size}pt`,
    `font-weight:${weight}`,
    `font-style:${italic ? 'italic' : 'normal'}`,
    `text-decoration:${underline ? 'underline' : 'none'}`,
    `color:rgb(${levels})`,
  ];
  const paragraphs = comment.values.text.split(/\r\n?|\n/).map((line) => `<p>${escapeXml(line)}</p>`);
  const body = `<body xmlns="http://www.w3.org/1999/xhtml" style="${escapeXml(style.join(';'))}">`;
  return PdfString.fromText(`<?xml version="1.0"?>${body}${paragraphs.join('')}</body>`);
}

/** The entries that a comment has whatever its kind. `flags` are added to its own. */
export function commentEntries(comment: Comment, flags = 0): DictChanges {
  const { name, text, author, backColor, borderWidth, visible, editable } = comment.values;
  return {
    NM: PdfString.fromText(name),
    F: flags | (visible ? AnnotationFlag.Print : 0) | (editable ? 0 : UNEDITABLE),
    T: author ? PdfString.fromText(author) : null,
    Contents: text ? PdfString.fromText(text) : null,
    RC: text ? richText(comment) : null,
    C: colorEntry(backColor),
    BS: borderEntry(borderWidth),
  };
}
