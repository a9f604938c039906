// The font and colour of a field's or a free text annotation's text (ISO 32000-2, 12.7.4.3).

import { type AppearanceFont, DocumentFonts, Field } from '@platen/content';
import { parseFontName, standardFont } from '@platen/fonts';
import { needsShaping } from '@platen/fonts/shaping';
import { asDict, type Dict, nameToText, PdfString } from '@platen/pdf-parser';
import { colorOf } from '../../attributes/color';
import { type FontSpec, formatFont, parseFont } from '../../attributes/font-spec';
import type { EditableDocument } from '../../document/editable-document';
import { acroFormOf, defaultAppearance, offerFonts, resourceName, standardLike } from '../../forms/form-fonts';
import { settleAppearances } from '../../forms/form-upkeep';
import { keptStyle, styleEntry } from '../../forms/kept-style';
import { quaddingOf } from '../../forms/widget';
import { TrackedMap } from '../../history/tracked-map';
import { ModelError } from '../../model-error';
import { SUBSET_TAG } from '../../text/faces/font-inventory';
import { FontLibrary } from '../../text/faces/font-library';
import { Typesetter } from '../../text/typesetter';
import type { ForeignAnnotation } from './foreign-annotation';
import type { Binding } from './kind';

/** What every viewer's own copy of a font is sure to have. */
const WESTERN = /^[\t\n\r -~\u00a1-\u00ac\u00ae-\u00ff€–—‘’“”•…]*$/;
const FAMILIES = new Map([
  ['Helv', 'Arial'],
  ['HeBo', 'Arial'],
  ['Cour', 'Courier New'],
  ['CoBo', 'Courier New'],
  ['Time', 'Times New Roman'],
  ['TiRo', 'Times New Roman'],
  ['TiBo', 'Times New Roman'],
]);

export const fieldOf = ({ dict, document }: ForeignAnnotation): Field => new Field(dict, acroFormOf(document.changes));

function resourcesOf(object: ForeignAnnotation): (Dict | undefined)[] {
  const stored = object.dict.dict('AP')?.dict('N')?.dict('Resources');
  return [asDict(fieldOf(object).get('DR')), acroFormOf(object.document.changes).dict('DR'), stored];
}

/** The name that /DA gives its font, and that font if the form has it. */
function namedFont(object: ForeignAnnotation): { name: string; dict: Dict | undefined; baseFont: string } {
  const name = fieldOf(object).defaultAppearance.fontName ?? 'Helv';
  const dict = resourcesOf(object).reduce<Dict | undefined>(
    (found, from) => found ?? from?.dict('Font')?.dict(name),
    undefined,
  );
  return { name, dict, baseFont: nameToText(dict?.name('BaseFont') ?? name) };
}

/** The font that we were asked for, where /DA names only one like it. */
function keptFont({ dict }: ForeignAnnotation): FontSpec | undefined {
  const text = keptStyle(dict).text('Font');
  try {
    return text ? parseFont(text) : undefined;
  } catch (error) {
    if (error instanceof ModelError) return undefined;
    throw error;
  }
}

/** Its size is 0 where the text is sized to fit. */
function fontOf(object: ForeignAnnotation): FontSpec {
  const { size } = fieldOf(object).defaultAppearance;
  const kept = keptFont(object);
  if (kept) return { ...kept, size };
  const { dict, baseFont } = namedFont(object);
  const { bold, italic } = parseFontName(baseFont);
  const standard = standardFont(baseFont)?.name ?? (dict ? '' : baseFont);
  const name =
    FAMILIES.get(standard.slice(0, 4)) ?? (dict ? baseFont.replace(SUBSET_TAG, '').replace(/[-,].*/, '') : 'Arial');
  return { name, size, weight: bold || /^..Bo$/.test(baseFont) ? 700 : 400, italic, underline: false };
}

/** Whether the font that the form names will do: nothing is then added to the file but the appearance. */
function formFontSuffices(object: ForeignAnnotation, text: string): boolean {
  const { dict, baseFont } = namedFont(object);
  const kept = keptFont(object);
  if (SUBSET_TAG.test(baseFont) || (kept && (kept.underline || !standardFont(kept.name)))) return false;
  if (WESTERN.test(text) && dict?.name('Subtype') !== 'Type0') return true;
  const descriptor = dict?.dict('FontDescriptor');
  const isEmbedded = ['FontFile', 'FontFile2', 'FontFile3'].some((key) => descriptor?.has(key));
  if (!dict || needsShaping(text) || !(isEmbedded || dict.name('Subtype') === 'Type0')) return false;
  return object.document.context.service(DocumentFonts).covers(dict, text);
}

/** The form's font if we have all of it, or else one like it: the page's subsets of that family would make a patchwork. */
function wholeFontFor(object: ForeignAnnotation): FontSpec {
  const font = fontOf(object);
  const library = object.document.environment.service(FontLibrary);
  if (keptFont(object) || standardFont(font.name)) return font;
  const [whole = library.system.findByName(font.name)] = library.registered(font, font.name);
  return whole ? font : { ...font, name: standardLike(font) };
}

/** The annotations whose appearances have fonts that we chose: `document.service(TypesetAppearances)`. */
export class TypesetAppearances {
  readonly objects: TrackedMap<ForeignAnnotation, true>;

  constructor(private readonly document: EditableDocument) {
    this.objects = new TrackedMap(document.history);
  }

  /** Builds them again, since a font that has just been registered may have the characters or the name that they lacked. */
  refresh(): void {
    const present = Array.from(this.objects, ([object]) => object).filter(({ exists }) => exists);
    if (present.length === 0) return;
    this.document.asOwner(() => {
      for (const object of present) object.kind.refit?.(object);
    });
  }
}

/** Calls `draw` with a font for `text`: the form's own where that has the characters, or else one that is embedded. */
export function withFont(object: ForeignAnnotation, text: string, draw: (font: AppearanceFont) => void): void {
  const { document } = object;
  if (formFontSuffices(object, text)) {
    draw(document.context.service(DocumentFonts).get(namedFont(object).name, resourcesOf(object)));
    return;
  }
  settleAppearances(document, document.changes);
  document.service(TypesetAppearances).objects.set(object, true);
  const typesetter = document.service(Typesetter);
  typesetter.embedding((fonts) => draw(typesetter.appearanceFont(wholeFontFor(object), fonts)));
}

export const TEXT_FONT: Binding<string> = {
  get: (object) => formatFont(fontOf(object)),
  set(object, text) {
    const font = parseFont(text, text ? fontOf(object) : object.document.service(Typesetter).font());
    offerFonts(object.document.changes, [standardLike(font)]);
    object.update({
      DA: defaultAppearance(resourceName(standardLike(font)), font.size, fieldOf(object).defaultAppearance.color),
      DS: null,
      ...styleEntry({ Font: PdfString.fromText(formatFont(font)) }, object.dict),
    });
  },
};

export const TEXT_COLOR: Binding<number> = {
  get: (object) => colorOf(fieldOf(object).defaultAppearance.color),
  set(object, color) {
    const { fontName = 'Helv', size } = fieldOf(object).defaultAppearance;
    object.update({ DA: defaultAppearance(fontName, size, color), DS: null });
  },
};

export const HORIZONTAL_ALIGNMENT: Binding<number> = {
  get: (object) => [1, 2, 3][fieldOf(object).number('Q')] ?? 1,
  set: (object, horzAlign) => object.update({ Q: quaddingOf(horzAlign) }),
};
