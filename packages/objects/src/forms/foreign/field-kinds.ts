// Other makers' fields, as objects.

import { borderOf, deviceColorOf, Field, FieldFlag } from '@platen/content';
import { asArray, Dict, type DictChanges, PdfString } from '@platen/pdf-parser';
import { colorEntry, withBits } from '../../annotations/entries';
import { followedBy, HYPERLINK, LINE_WIDTH, PRINTED } from '../../annotations/foreign/bindings';
import type { ForeignAnnotation } from '../../annotations/foreign/foreign-annotation';
import { type Binding, type Bindings, type Kind, PLACED } from '../../annotations/foreign/kind';
import { fieldOf, HORIZONTAL_ALIGNMENT, TEXT_COLOR, TEXT_FONT } from '../../annotations/foreign/text-style';
import { attribute } from '../../attributes/attribute';
import { colorOf } from '../../attributes/color';
import { TypeId } from '../../model/type-id';
import { BUTTON_ATTRIBUTES, ButtonType } from '../button-attributes';
import { FIELD_ATTRIBUTES } from '../field';
import { keptStyle, styleEntry } from '../kept-style';
import { linesOf, SELECTION_ATTRIBUTES } from '../selection';
import { rightOverField, WIDGET } from '../widget';
import { redrawField, redrawWidget, updateField } from './field-edits';
import { BUTTON_STATE, BUTTON_VALUE, CHOICE_VALUE, exportValueOf, storeText, TEXT_VALUE } from './filling';

const READ_ONLY = { readOnly: true };

/** An attribute of each widget. Set on the field's first, it is set on all. */
function styled<Value>(binding: Binding<Value>, after = redrawWidget): Binding<Value> {
  return {
    get: binding.get,
    set(object, value) {
      for (const widget of object.provider.scopeOf(object)) followedBy(binding, after).set?.(widget, value);
    },
  };
}

function fieldFlag(bits: number, isInverse = false): Binding<boolean> {
  return {
    get: (object) => fieldOf(object).has(bits) !== isInverse,
    set: (object, value) =>
      updateField(object, { Ff: withBits(fieldOf(object).number('Ff'), bits, value !== isInverse) }),
  };
}

const shownFlag = (bits: number) => followedBy(fieldFlag(bits), redrawField);

/** Sets appearance characteristics (ISO 32000-2, 12.5.6.19). */
function characterize(object: ForeignAnnotation, entries: DictChanges): void {
  object.update({ MK: (object.dict.dict('MK') ?? Dict.EMPTY).with(entries) });
}

const colorBinding = (key: string): Binding<number> =>
  styled({
    get: ({ dict }) => colorOf(deviceColorOf(dict.dict('MK'), key)),
    set: (object, color) => characterize(object, { [key]: colorEntry(color) }),
  });

const captionBinding = (key: string): Binding<string> =>
  styled({
    get: ({ dict }) => dict.dict('MK')?.text(key) ?? '',
    set: (object, text) => characterize(object, { [key]: PdfString.fromText(text) }),
  });

const keptNumber = (key: string, initial: (object: ForeignAnnotation) => number): Binding<number> =>
  styled({
    get: (object) => keptStyle(object.dict).number(key) ?? initial(object),
    set: (object, value) => object.update(styleEntry({ [key]: value }, object.dict)),
  });

/** A border with no colour is not drawn, whatever its width. */
const BORDER_WIDTH: Binding<number> = styled({
  get: ({ dict }) => (deviceColorOf(dict.dict('MK'), 'BC') ? borderOf(dict).width : 0),
  set(object, width) {
    LINE_WIDTH.set?.(object, width);
    if (width > 0 && !deviceColorOf(object.dict.dict('MK'), 'BC')) characterize(object, { BC: [0] });
  },
});

const PLACED_WIDGET = { ...PLACED, ...WIDGET };

const WIDGET_BINDINGS: Bindings<typeof WIDGET> = {
  text: TEXT_VALUE,
  textColor: styled(TEXT_COLOR),
  textFont: styled(TEXT_FONT),
  horzAlign: styled(HORIZONTAL_ALIGNMENT),
  vertAlign: keptNumber('VertAlign', (object) => (fieldOf(object).has(FieldFlag.Multiline) ? 1 : 2)),
  textGap: keptNumber('TextGap', () => 0),
  backColor: colorBinding('BG'),
  borderColor: colorBinding('BC'),
  borderWidth: BORDER_WIDTH,
  hyperlink: HYPERLINK,
  visible: styled(PRINTED, () => undefined),
  editable: fieldFlag(FieldFlag.ReadOnly, true),
};

const TEXT_FIELD: Kind = {
  name: 'Field',
  typeId: TypeId.Field,
  attributes: {
    ...PLACED_WIDGET,
    value: attribute('text', '', 'The same as its Text.'),
    password: FIELD_ATTRIBUTES.password,
    multiLine: FIELD_ATTRIBUTES.multiLine,
    maxLength: attribute('integer', 0, 'The most characters that it takes; 0 for no limit.', { min: 0 }),
    comb: attribute('boolean', false, 'Whether it has a cell for each of MaxLength characters.'),
  },
  bindings: {
    ...WIDGET_BINDINGS,
    value: TEXT_VALUE,
    password: followedBy(fieldFlag(FieldFlag.Password), (object) => storeText(object, TEXT_VALUE.get(object))),
    multiLine: shownFlag(FieldFlag.Multiline),
    comb: shownFlag(FieldFlag.Comb),
    maxLength: followedBy<number>(
      {
        get: (object) => fieldOf(object).number('MaxLen'),
        set: (object, most) => updateField(object, { MaxLen: most || null }),
      },
      redrawField,
    ),
  },
  rightToChange: rightOverField,
  refit: redrawWidget,
  copy: (_, values) => ({ ...values, value: '', annotation: false }),
};

/** A label that stays keeps its export value. */
const LABELS: Binding<string> = {
  get: (object) =>
    fieldOf(object)
      .options.map(({ label }) => label)
      .join('\n'),
  set(object, text) {
    const field = fieldOf(object);
    const present = new Map(field.options.map(({ label }, index) => [label, asArray(field.get('Opt'))?.[index]]));
    const Opt = linesOf(text).map((label) => present.get(label) ?? PdfString.fromText(label));
    updateField(object, { Opt, I: null, TI: null });
  },
};

const COMBO = shownFlag(FieldFlag.Combo);

const CHOICE_FIELD: Kind = {
  name: 'Selection',
  typeId: TypeId.Selection,
  attributes: {
    ...PLACED,
    ...SELECTION_ATTRIBUTES,
    value: attribute('text', '', 'The same as its Text.'),
    exportValues: attribute('lines', '', 'What each of its Values exports.', READ_ONLY),
  },
  bindings: {
    ...WIDGET_BINDINGS,
    text: CHOICE_VALUE,
    value: CHOICE_VALUE,
    values: followedBy(LABELS, redrawField),
    exportValues: {
      get: (object) =>
        fieldOf(object)
          .options.map(({ value }) => value)
          .join('\n'),
    },
    selectionType: {
      get: (object) => Number(COMBO.get(object)),
      set: (object, type) => COMBO.set?.(object, type === 1),
    },
    editBox: fieldFlag(FieldFlag.Edit),
  },
  rightToChange: rightOverField,
  refit: redrawWidget,
  copy(object, values) {
    const label = fieldOf(object).options.find(({ value }) => value === values.text)?.label;
    return { ...values, text: label ?? values.text, annotation: false };
  },
};

const BUTTON = { ...PLACED_WIDGET, buttonType: { ...BUTTON_ATTRIBUTES.buttonType, ...READ_ONLY } };

const TOGGLE: Kind = {
  name: 'CheckBox',
  typeId: TypeId.CheckBox,
  attributes: {
    ...BUTTON,
    text: attribute('text', '', "Its field's export value, or Off. It also takes 1/0, true/false, on/off and yes/no."),
    value: BUTTON_ATTRIBUTES.value,
    exportValue: attribute('text', '', 'What its field exports while it is on.', READ_ONLY),
    group: attribute('text', '', 'The full name of its field.', READ_ONLY),
  },
  bindings: {
    ...WIDGET_BINDINGS,
    text: BUTTON_VALUE,
    value: BUTTON_STATE,
    exportValue: { get: exportValueOf },
    group: { get: (object) => fieldOf(object).name },
    buttonType: { get: (object) => (fieldOf(object).has(FieldFlag.Radio) ? ButtonType.Radio : ButtonType.Check) },
  },
  rightToChange: rightOverField,
  copy: (_, values) => ({ ...values, text: values.value ? '1' : '0', value: false, group: '', annotation: false }),
};

const NO_TEXT = attribute('text', '', 'Nothing, since it has no value to fill in.', READ_ONLY);

const PUSH_BUTTON: Kind = {
  name: 'CheckBox',
  typeId: TypeId.CheckBox,
  attributes: {
    ...BUTTON,
    text: NO_TEXT,
    caption: BUTTON_ATTRIBUTES.caption,
    textDown: BUTTON_ATTRIBUTES.textDown,
    textOver: BUTTON_ATTRIBUTES.textOver,
  },
  bindings: {
    ...WIDGET_BINDINGS,
    buttonType: { get: () => ButtonType.Push },
    caption: captionBinding('CA'),
    textDown: captionBinding('AC'),
    textOver: captionBinding('RC'),
  },
  rightToChange: rightOverField,
  copy: (_, values) => ({ ...values, annotation: false }),
};

/** A signature, or a widget of no known type. */
const OTHER_FIELD: Kind = {
  name: 'Field',
  typeId: TypeId.Field,
  attributes: { ...PLACED, visible: WIDGET.visible, editable: WIDGET.editable, text: NO_TEXT },
  bindings: { ...WIDGET_BINDINGS, text: { get: () => '' } },
  rightToChange: () => 'modify',
};

export function fieldKindOf(widget: Dict): Kind {
  const field = new Field(widget);
  const type = field.get('FT');
  if (type === 'Btn') return field.has(FieldFlag.Pushbutton) ? PUSH_BUTTON : TOGGLE;
  return type === 'Tx' ? TEXT_FIELD : type === 'Ch' ? CHOICE_FIELD : OTHER_FIELD;
}
