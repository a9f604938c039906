// The background and the border of a text or a picture, painted in the frame's coordinates.

import type { ContentBuilder } from '@platen/content';
import { TRANSPARENT } from '../../attributes/color';
import { boxOf } from '../../model/page-object';
import { fillBox, strokeBorder } from '../../types/paint';
import type { ShownItem } from '../items';

export function paintBackground(builder: ContentBuilder, { edges, values }: ShownItem): void {
  fillBox(builder, boxOf(edges), Number(values.backColor ?? TRANSPARENT));
}

export function paintBorder(builder: ContentBuilder, { edges, values }: ShownItem): void {
  if (!values.borderWidth) return;
  const border = { borderColor: Number(values.borderColor ?? 0), borderWidth: Number(values.borderWidth) };
  strokeBorder(builder.dash([]), boxOf(edges), border);
}
