// The fonts that a form offers to other programs for editing (ISO 32000-2, 12.7.4.3). They are standard fonts, which
// every viewer has whole: a subset would lack the next character that is typed.
import { ContentBuilder, type DeviceColor } from '@platen/content';
import { standardTextFont } from '@platen/fonts';
import { Dict, PdfString } from '@platen/pdf-parser';
import { type ChangeSet, updateCatalogEntry } from '@platen/pdf-writer';
import { rgbOf } from '../attributes/color';
import type { FontSpec } from '../attributes/font-spec';
import { BOLD } from '../text/faces/font-chain';
import { likeliestFamily } from '../text/faces/font-resolver';

export const DINGBATS = 'ZapfDingbats';

/** The names that some viewers look for. Any other font is under its own name. */
const CUSTOMARY_NAMES = new Map([
  ['Helvetica', 'Helv'],
  [DINGBATS, 'ZaDb'],
]);

export const acroFormOf = (changes: ChangeSet): Dict => changes.catalog.dict('AcroForm') ?? Dict.EMPTY;

/** The standard font that is most like `font`. */
export function standardLike({ name, weight, italic }: FontSpec): string {
  return standardTextFont(likeliestFamily(name), weight >= BOLD, italic).name;
}

/** The name by which a /DA string means a standard font. */
export const resourceName = (baseFont: string): string => CUSTOMARY_NAMES.get(baseFont) ?? baseFont;

/** Puts standard fonts among the form's default resources, unless it has fonts of their names. */
export function offerFonts(changes: ChangeSet, baseFonts: Iterable<string>): void {
  const form = acroFormOf(changes);
  const resources = form.dict('DR') ?? Dict.EMPTY;
  const fonts = resources.dict('Font') ?? Dict.EMPTY;
  const missing = [...baseFonts].filter((baseFont) => !fonts.dict(resourceName(baseFont)));
  if (missing.length === 0) return;
  const added = missing.map((BaseFont) => {
    const Encoding = BaseFont === DINGBATS ? null : 'WinAnsiEncoding';
    return [resourceName(BaseFont), changes.add(Dict.of({ Type: 'Font', Subtype: 'Type1', BaseFont, Encoding }))];
  });
  updateCatalogEntry(changes, 'AcroForm', {
    Fields: form.raw('Fields') ?? [],
    DR: resources.with({ Font: fonts.with(Object.fromEntries(added)) }),
  });
}

/** A /DA string. The colour is an attribute's or a device's. */
export function defaultAppearance(fontName: string, size: number, color: number | DeviceColor): PdfString {
  const components = typeof color === 'number' ? rgbOf(Math.max(color, 0)) : color;
  const bytes = new ContentBuilder().font(fontName, size).fillColor(components).toBytes();
  return PdfString.fromLatin1(new PdfString(bytes).latin1.trim().replace('\n', ' '));
}
