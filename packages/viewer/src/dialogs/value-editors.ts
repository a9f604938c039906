// A control for each type of attribute.
import {
  type Attribute,
  type AttributeValue,
  type FileValue,
  formatFont,
  parseFont,
  TRANSPARENT,
} from '@platen/objects';
import type { Stage } from '../stage/stage';
import { colorFromCss, cssColor, formatLength, unitOf } from '../units';
import { dropDown, labelled, suggestions } from '../widgets/dialog';
import { button, h } from '../widgets/dom';
import { chooseFile, readFile } from '../widgets/files';

/** Its element raises `input` when a person changes it. */
export interface ValueEditor {
  readonly element: HTMLElement;
  read(): unknown;
}

interface Request {
  readonly stage: Stage;
  readonly key: string;
  readonly label: string;
  readonly attribute: Attribute;
  readonly value: AttributeValue;
}

const STANDARD_FONTS = ['Arial', 'Times New Roman', 'Courier New'];
const WIDE_TEXTS = ['text', 'hyperlink', 'title', 'author', 'subject', 'keywords'];

const WHOLE_WORDS = new Map(
  Object.entries({
    horz: 'horizontal',
    vert: 'vertical',
    char: 'character',
    align: 'alignment',
    back: 'background',
    color: 'colour',
    singleline: 'single line',
  }),
);

const wide = (element: HTMLElement) => Object.assign(element, { className: `${element.className} wide` });
const announceInput = (element: HTMLElement) => element.dispatchEvent(new Event('input', { bubbles: true }));

/** Several controls under one name. */
function group(label: string, ...controls: (HTMLElement | false)[]): HTMLElement {
  return h(
    'div',
    { className: 'field', role: 'group', ariaLabel: label },
    h('span', {}, label),
    h('div', 'row', ...controls),
  );
}

function numberEditor({ stage, label, attribute, value }: Request): ValueEditor {
  const unit = attribute.type === 'length' ? unitOf(stage.document) : undefined;
  const symbol = unit?.symbol ?? { spacing: 'pt', angle: '°' }[attribute.type as string];
  const shown = unit ? formatLength(value as number, unit) : String(Math.round((value as number) * 100) / 100);
  const input = h('input', {
    type: 'number',
    step: attribute.type === 'integer' ? '1' : 'any',
    value: shown,
    required: true,
  });
  return {
    element: labelled(symbol ? `${label} (${symbol})` : label, input),
    read: () => input.valueAsNumber * (unit?.points ?? 1),
  };
}

function colorEditor({ label, value }: Request): ValueEditor {
  const none = h('input', { type: 'checkbox', checked: value === TRANSPARENT });
  const input = h('input', {
    type: 'color',
    ariaLabel: label,
    value: none.checked ? '#ffffff' : cssColor(value as number),
  });
  input.oninput = () => {
    none.checked = false;
  };
  return {
    element: group(label, input, labelled('None', none)),
    read: () => (none.checked ? TRANSPARENT : colorFromCss(input.value)),
  };
}

function fontEditor({ stage, key, label, value }: Request): ValueEditor {
  const font = parseFont(value as string, parseFont(stage.document.properties.values.defaultFont));
  const name = h('input', { type: 'text', ariaLabel: `${label} name`, value: font.name, className: 'grows' });
  const size = h('input', {
    type: 'number',
    ariaLabel: `${label} size`,
    value: String(Math.round(font.size * 100) / 100),
    step: 'any',
    min: '0.1',
    required: true,
  });
  const [bold, italic, underline] = [font.weight >= 600, font.italic, font.underline].map((checked) =>
    h('input', { type: 'checkbox', checked }),
  );
  const styles = h('div', 'row', labelled('Bold', bold), labelled('Italic', italic), labelled('Underline', underline));
  return {
    element: wide(
      group(label, name, suggestions(name, `fonts-${key}`, [...new Set([...STANDARD_FONTS, font.name])]), size, styles),
    ),
    read: () =>
      formatFont({
        name: name.value,
        size: size.valueAsNumber,
        weight: bold.checked ? 700 : 400,
        italic: italic.checked,
        underline: underline.checked,
      }),
  };
}

function fileEditor({ label, value }: Request): ValueEditor {
  let file = value as FileValue | null;
  const name = h('span', 'grows', file ? file.name || `${file.bytes.length} bytes` : 'None');
  const choose = async () => {
    const chosen = await chooseFile();
    if (!chosen) return;
    file = await readFile(chosen);
    name.textContent = file.name;
    announceInput(name);
  };
  return { element: wide(group(label, name, button('Choose…', choose))), read: () => file };
}

function formatEditor({ stage, label, value }: Request): ValueEditor {
  const input = h('input', { type: 'text', ariaLabel: label, value: value as string, className: 'grows' });
  const choose = async () => {
    const { askForMask } = await import('./format-dialog');
    input.value = await askForMask(stage.frame, input.value);
    announceInput(input);
  };
  return { element: wide(group(label, input, button('Choose a mask…', choose))), read: () => input.value };
}

function textEditor(request: Request): ValueEditor {
  const { key, label, attribute, value } = request;
  if (key === 'format' && 'dataType' in (request.stage.selection[0]?.attributes ?? {})) return formatEditor(request);
  const hasLines = key === 'text' || attribute.type === 'lines';
  const input = hasLines ? h('textarea', { rows: 3 }) : h('input', { type: 'text' });
  Object.assign(input, { value, dir: 'auto', readOnly: attribute.readOnly === true });
  const element = labelled(label, input);
  return { element: hasLines || WIDE_TEXTS.includes(key) ? wide(element) : element, read: () => input.value };
}

function booleanEditor({ label, value }: Request): ValueEditor {
  const input = h('input', { type: 'checkbox', checked: value === true });
  return { element: labelled(label, input), read: () => input.checked };
}

function choiceEditor({ label, attribute, value }: Request): ValueEditor {
  const select = dropDown(Object.entries(attribute.choices ?? {}), value as number);
  return { element: labelled(label, select), read: () => Number(select.value) };
}

const EDITORS: Partial<Record<Attribute['type'], (request: Request) => ValueEditor>> = {
  boolean: booleanEditor,
  integer: numberEditor,
  number: numberEditor,
  length: numberEditor,
  spacing: numberEditor,
  angle: numberEditor,
  choice: choiceEditor,
  color: colorEditor,
  font: fontEditor,
  text: textEditor,
  lines: textEditor,
  file: fileEditor,
};

/** Whether a dialog shows the attribute. Of those that cannot be set, only text is worth reading. */
export function isShown({ type, hidden, readOnly }: Attribute): boolean {
  return type in EDITORS && !hidden && (!readOnly || type === 'text');
}

/** The control for an attribute that `isShown`. Its label is made of the key: `backColor` is "Background colour". */
export function editorFor(stage: Stage, key: string, attribute: Attribute, value: AttributeValue): ValueEditor {
  const words = key
    .split(/(?=[A-Z])/)
    .map((word) => WHOLE_WORDS.get(word.toLowerCase()) ?? word.toLowerCase())
    .join(' ');
  const label = words[0].toUpperCase() + words.slice(1);
  const editor = (EDITORS[attribute.type] ?? textEditor)({ stage, key, label, attribute, value });
  editor.element.title = attribute.description;
  return editor;
}
