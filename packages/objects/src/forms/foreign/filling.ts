// The values of other makers' fields (ISO 32000-2, 12.7.5).
import { FieldFlag } from '@platen/content';
import {
  asArray,
  asDict,
  asName,
  asString,
  type DictChanges,
  nameToText,
  PdfString,
  type PdfValue,
} from '@platen/pdf-parser';
import type { ForeignAnnotation } from '../../annotations/foreign/foreign-annotation';
import type { Binding } from '../../annotations/foreign/kind';
import { fieldOf } from '../../annotations/foreign/text-style';
import { ModelError } from '../../model-error';
import { nearestName } from '../../names';
import { OFF, switchOf } from '../button-state';
import { dropXfa } from '../form-upkeep';
import { linesOf } from '../selection';
import { onStateOf, redrawField, redrawWidget, updateField } from './field-edits';

const MOST_LISTED = 12;

function setValue(object: ForeignAnnotation, entries: DictChanges): void {
  updateField(object, entries);
  dropXfa(object.document.changes);
}

function refuse(object: ForeignAnnotation, text: string, valid: readonly string[]): never {
  const list = valid.slice(0, MOST_LISTED).map((item) => `"${item}"`);
  const more = valid.length > MOST_LISTED ? ` and ${valid.length - MOST_LISTED} more` : '';
  const remedy =
    valid.length > 0 ? `${list.join(', ')}${more}, and the nearest is "${nearestName(text, valid)}"` : 'none';
  throw new ModelError('argument', `${object.name} cannot be "${text}": its values are ${remedy}`);
}

/** The first item whose text is `text`, or failing that the first that differs from it only in case. */
function matching<Item>(items: readonly Item[], text: string, textOf: (item: Item) => string): Item | undefined {
  const wanted = text.trim().toLowerCase();
  return (
    items.find((item) => textOf(item) === text) ?? items.find((item) => textOf(item).trim().toLowerCase() === wanted)
  );
}

export const TEXT_VALUE: Binding<string> = {
  get: (object) => (object.provider.passwords.get(object) ?? fieldOf(object).values[0] ?? '').replace(/\r\n?/g, '\n'),
  set(object, text) {
    const most = fieldOf(object).number('MaxLen');
    const { length } = [...text];
    if (most > 0 && length > most) {
      throw new ModelError('argument', `${object.name} takes at most ${most} characters, and the text has ${length}`);
    }
    storeText(object, text);
  },
};

/** Gives a text field its value, which for a password stays out of the document. */
export function storeText(object: ForeignAnnotation, text: string): void {
  const { provider } = object;
  const isPassword = fieldOf(object).has(FieldFlag.Password);
  for (const widget of provider.widgetsOf(object)) provider.passwords.set(widget, isPassword ? text : undefined);
  setValue(object, { V: isPassword ? null : PdfString.fromText(text), RV: null });
  redrawField(object);
}

/** It reads as the export value, and is set by that or by the label. Several choices are one on each line. */
export const CHOICE_VALUE: Binding<string> = {
  get: (object) => fieldOf(object).values.join('\n'),
  set(object, text) {
    const field = fieldOf(object);
    const { options } = field;
    const wanted = field.has(FieldFlag.MultiSelect) ? linesOf(text) : text === '' ? [] : [text];
    const chosen = wanted.map((item) => {
      const exact = options.find(({ value }) => value === item) ?? options.find(({ label }) => label === item);
      if (exact || field.has(FieldFlag.Edit)) return exact ?? { value: item, label: item };
      const alike = matching(options, item, ({ value }) => value) ?? matching(options, item, ({ label }) => label);
      return (
        alike ??
        refuse(
          object,
          item,
          options.map(({ label }) => label),
        )
      );
    });
    const values = chosen.map(({ value }) => PdfString.fromText(value));
    const indices = options.flatMap((option, index) => (chosen.includes(option) ? index : []));
    const isList = !field.has(FieldFlag.Combo) && indices.length > 0;
    setValue(object, {
      V: values.length > 1 ? values : (values[0] ?? PdfString.fromText('')),
      I: indices.length > 0 ? indices : null,
      TI: isList ? topIndexFor(object, indices[0]) || null : null,
    });
    redrawField(object);
  },
};

/** Rewrites what a choice field shows: its labels, and a value that is its own label. Export values stay. */
export function rewordChoices(object: ForeignAnnotation, reword: (label: string) => string): void {
  const field = fieldOf(object);
  const items = asArray(field.get('Opt')) ?? [];
  const exported = new Set(items.map((item) => asString(asArray(item)?.[0] ?? null)?.text));
  let isChanged = false;
  const reworded = (value: PdfValue, stays?: ReadonlySet<string | undefined>): PdfValue => {
    const text = asString(value)?.text;
    if (text === undefined || stays?.has(text) || reword(text) === text) return value;
    isChanged = true;
    return PdfString.fromText(reword(text));
  };
  const chosen = (value: PdfValue) =>
    asArray(value)?.map((item) => reworded(item, exported)) ?? reworded(value, exported);
  const Opt = items.map((item) => asArray(item)?.map((part, at) => (at > 0 ? reworded(part) : part)) ?? reworded(item));
  const entries = { Opt: Opt.length > 0 ? Opt : null, V: chosen(field.get('V')), DV: chosen(field.get('DV')) };
  if (!isChanged) return;
  setValue(object, entries);
  redrawField(object);
}

/** The first row of a list that is scrolled as little as shows `row`. */
function topIndexFor(object: ForeignAnnotation, row: number): number {
  const field = fieldOf(object);
  const { y0, y1 } = object.bounds;
  const fitting = Math.max(1, Math.floor((y1 - y0 - 2) / (1.15 * (field.defaultAppearance.size || 12))));
  return Math.max(0, Math.min(row, field.number('TI')), row + 1 - fitting);
}

/** What a button exports: its item of the field's /Opt, or else the name of its state (12.7.5.2.3). */
export function exportValueOf(object: ForeignAnnotation): string {
  const { dict } = object;
  const kids = asArray(dict.has('T') ? [dict] : dict.dict('Parent')?.raw('Kids')) ?? [dict];
  const { options } = fieldOf(object);
  const index = options.length > 0 ? kids.findIndex((kid) => asDict(kid)?.ref?.num === dict.ref?.num) : -1;
  return options[index]?.value ?? nameToText(onStateOf(dict));
}

function isOn(object: ForeignAnnotation): boolean {
  return (object.dict.name('AS') ?? asName(fieldOf(object).get('V'))) === onStateOf(object.dict);
}

/** Turns on `chosen` and the buttons that go with it, and turns off the rest of the field. */
function choose(object: ForeignAnnotation, chosen: ForeignAnnotation | undefined): void {
  const field = fieldOf(object);
  const goesByExport = !field.has(FieldFlag.Radio) || field.has(FieldFlag.RadiosInUnison);
  const identify = (widget: ForeignAnnotation) => (goesByExport ? exportValueOf(widget) : onStateOf(widget.dict));
  const wanted = chosen && identify(chosen);
  for (const widget of object.provider.widgetsOf(object)) {
    const AS = identify(widget) === wanted ? onStateOf(widget.dict) : OFF;
    if (AS !== OFF && !widget.dict.dict('AP')?.dict('N')?.stream(AS)) redrawWidget(widget);
    if (widget.dict.name('AS') !== AS) widget.update({ AS });
  }
  setValue(object, { V: chosen ? onStateOf(chosen.dict) : OFF });
}

/** Whether this one button is on. */
export const BUTTON_STATE: Binding<boolean> = {
  get: isOn,
  set(object, value) {
    if (value || isOn(object)) choose(object, value ? object : undefined);
  },
};

/** The field's export value, or Off. An export value comes before a word for on or off that is spelled the same. */
export const BUTTON_VALUE: Binding<string> = {
  get(object) {
    const on = object.provider.widgetsOf(object).find(isOn);
    return on ? exportValueOf(on) : OFF;
  },
  set(object, text) {
    const widgets = object.provider.widgetsOf(object);
    const named = matching([object, ...widgets], text, exportValueOf);
    const state = switchOf(text);
    if (!named && state === undefined) refuse(object, text, [...new Set(widgets.map(exportValueOf)), OFF]);
    if (named || state) choose(object, named ?? object);
    else if (widgets[0] === object || isOn(object)) choose(object, undefined);
  },
};
