// Edits of a field as a whole, which keep all its widgets in step (ISO 32000-2, 12.7.4).

import { buildWidgetAppearance, FieldFlag } from '@platen/content';
import { Dict, type DictChanges, PdfString } from '@platen/pdf-parser';
import type { ForeignAnnotation } from '../../annotations/foreign/foreign-annotation';
import { fieldOf, withFont } from '../../annotations/foreign/text-style';
import { ModelError } from '../../model-error';
import { masked } from '../../report/shown-text';
import { OFF, YES } from '../button-state';
import { acroFormOf } from '../form-fonts';
import { keptStyle } from '../kept-style';

/** The nodes from a widget up to the field that it belongs to, which is the first to have a name. */
function pathToField(widget: ForeignAnnotation): Dict[] {
  const { lineage } = fieldOf(widget);
  return lineage.slice(
    0,
    Math.max(
      0,
      lineage.findIndex((node) => node.has('T')),
    ) + 1,
  );
}

/** Sets entries of a field. Some files have several fields of one name, or repeat the entries in each widget. */
export function updateField(object: ForeignAnnotation, entries: DictChanges): void {
  const done = new Set<number>();
  for (const widget of object.provider.widgetsOf(object)) {
    const [own, ...above] = pathToField(widget);
    const field = above.at(-1)?.ref;
    if (!field || Object.keys(entries).some((key) => own.has(key))) widget.update(entries);
    if (!field || done.has(field.num)) continue;
    done.add(field.num);
    object.document.changes.update(field, entries);
    object.document.noteChange();
  }
}

/** @throws ModelError `argument` unless only the last part of the name differs */
export function renameField(object: ForeignAnnotation, name: string): void {
  const prefix = fieldOf(object).name.replace(/[^.]*$/, '');
  const last = name.slice(prefix.length);
  if (!name.startsWith(prefix) || last === '' || last.includes('.')) {
    throw new ModelError(
      'argument',
      `${object.name} cannot be named "${name}": only the part after "${prefix}" can change`,
    );
  }
  const { changes } = object.document;
  const fields = object.provider.widgetsOf(object).map((widget) => pathToField(widget).at(-1)?.ref ?? widget.ref);
  for (const field of fields) changes.update(field, { T: PdfString.fromText(last) });
}

/** The state in which a check box or a radio button is on. */
export function onStateOf(widget: Dict): string {
  const states = ['N', 'D'].flatMap((key) => {
    const look = widget.dict('AP')?.get(key);
    return look instanceof Dict ? look.keys() : [];
  });
  return [...states, widget.name('AS') ?? OFF].find((state) => state !== OFF) ?? YES;
}

/** Builds a widget's appearance from its entries and its field's value. A signature keeps the one that it has. */
export function redrawWidget(object: ForeignAnnotation): void {
  const field = fieldOf(object);
  const type = field.get('FT');
  if (type === 'Sig') return;
  const isToggle = type === 'Btn' && !field.has(FieldFlag.Pushbutton);
  const labels = type === 'Ch' ? field.options.map(({ label }) => label) : [];
  const password = object.provider.passwords.get(object);
  const values = password === undefined ? field.values : [masked(password)];
  const text = type === 'Btn' ? (object.dict.dict('MK')?.text('CA') ?? '') : [...values, ...labels].join(' ');
  withFont(object, isToggle ? '' : text, (font) => {
    const style = keptStyle(object.dict);
    const drop = [undefined, 0, 0.5, 1][style.number('VertAlign') ?? 0];
    const options = { font, values, acroForm: acroFormOf(object.document.changes), drop, gap: style.number('TextGap') };
    const look = (checked?: boolean) => buildWidgetAppearance(object.dict, { ...options, checked });
    const N = isToggle
      ? Dict.fromEntries([
          [onStateOf(object.dict), look(true)],
          [OFF, look(false)],
        ])
      : look();
    object.update({ AP: Dict.of({ N }) });
  });
}

export function redrawField(object: ForeignAnnotation): void {
  for (const widget of object.provider.widgetsOf(object)) redrawWidget(widget);
}
