import { formatFont, Mode, ModelObject, parseFont } from '@platen/objects';
import { cssFamily, fontKeyOf, fontOf, isPicking, mayDesign, valueOr } from '../editing/objects';
import { titleOf } from '../object-title';
import type { Stage } from '../stage/stage';
import { cssColor, formatLength, unitOf } from '../units';
import { labelled, showDialog } from '../widgets/dialog';
import { type Child, h } from '../widgets/dom';
import { AttributeForm, type Section } from './attribute-form';
import { editorFor } from './value-editors';

const oneOf = (keys: string) => new RegExp(`^(${keys.replaceAll(' ', '|')})$`);

const OBJECT_SECTIONS: readonly Section[] = [
  ['Content', oneOf('name text caption values fileName author hyperlink rows columns')],
  ['Text', /^(font|text[A-Z]|\w+Align|\w+Spacing|indentation|singleline|allowWordBreaks|horizontalScale|vertical$)/],
  ['Appearance', /^(back|border|stroke|fill|hatch|frameType|\w+Borders|rotation|points)/],
  ['Title', /^title/],
  ['Data', oneOf('dataType format')],
  ['Position', oneOf('left top right bottom page width height')],
  ['Behaviour', /^(?!value$)/],
];

const PAGE_SECTIONS: readonly Section[] = [
  ['Paper', oneOf('paperSize width length landscape')],
  ['Margins', /Margin$/],
];

const DOCUMENT_SECTIONS: readonly Section[] = [
  ['Description', oneOf('title author subject keywords creator producer')],
  ['Fonts', /^default/],
  [
    'On the screen',
    oneOf(
      'measurementUnit editBackColor showObjectsBorders activateObjects lockLastSelectedTool clipToBoundaries ignoreTransparencies',
    ),
  ],
];

function showForms(
  stage: Stage,
  title: string,
  forms: readonly AttributeForm[],
  isReadOnly: boolean,
  ...more: Child[]
) {
  const accept = () => isReadOnly || stage.change(() => forms.map((form) => form.apply()));
  const body = [...more, ...forms.flatMap((form) => form.elements)];
  return showDialog(stage.frame, { title, body, accept, ...(isReadOnly && { action: 'Close', isNotice: true }) });
}

const mayModify = ({ control, document }: Stage) => !control.ReadOnly && document.allows('modify');

export function showObjectDialog(stage: Stage): void {
  const objects = stage.selection;
  if (objects.length === 0) return;
  const isReadOnly =
    !isPicking(stage) ||
    !objects.every((object) => mayDesign(stage, object) || (object.isLocked && stage.document.mode === Mode.Design));
  const [content, ...others] = OBJECT_SECTIONS;
  // Several objects cannot be given one name.
  const sections: Section[] =
    objects.length > 1 ? [[content[0], oneOf('hyperlink author')], ...others.slice(0, -1)] : [content, ...others];
  const title = objects.length > 1 ? `Properties of ${objects.length} objects` : `Properties of ${titleOf(objects[0])}`;
  void showForms(stage, title, [new AttributeForm(stage, objects, sections, isReadOnly)], isReadOnly);
}

export function showPageDialog(stage: Stage): void {
  const { document, control } = stage;
  const isReadOnly = !mayModify(stage) || document.mode !== Mode.Design;
  const form = new AttributeForm(stage, [document.page(control.CurrentPage - 1)], PAGE_SECTIONS, isReadOnly);
  const hint = isReadOnly && mayModify(stage) && h('p', 'faint', 'These can be changed in Design mode.');
  void showForms(stage, `Setup of page ${control.CurrentPage}`, [form], isReadOnly, hint);
}

export function showDocumentDialog(stage: Stage): void {
  const { properties, changes, pageCount } = stage.document;
  const isReadOnly = !mayModify(stage);
  const numbers = properties.get('pageNumbers');
  const forms = [new AttributeForm(stage, [properties], DOCUMENT_SECTIONS, isReadOnly)];
  if (numbers instanceof ModelObject)
    forms.push(new AttributeForm(stage, [numbers], [['Page numbers', /^/]], isReadOnly));
  const facts = [
    `PDF ${changes.version}`,
    pageCount === 1 ? '1 page' : `${pageCount} pages`,
    stage.control.Protected && 'encrypted',
    stage.control.Linearized && 'linearized',
  ];
  void showForms(stage, 'Document properties', forms, isReadOnly, h('p', 'faint', facts.filter(Boolean).join(' · ')));
}

export function showFontDialog(stage: Stage): void {
  const objects = stage.selection.filter((object) => fontKeyOf(object) && mayDesign(stage, object));
  const [first] = objects;
  if (!first) return;
  const [oldFont, oldColor] = [formatFont(fontOf(first)), valueOr(first, 'textColor', 0)];
  const font = editorFor(stage, 'font', first.attributes[fontKeyOf(first) ?? ''], oldFont);
  const color = editorFor(stage, 'color', first.attributes.textColor, oldColor);
  const sample = h('div', { className: 'sample', ariaHidden: 'true' }, 'The quick brown fox');
  const fields = h('fieldset', {}, font.element, color.element);
  const showSample = () => {
    if (fields.querySelector(':invalid')) return;
    const { name, size, weight, italic, underline } = parseFont(String(font.read()));
    sample.style.font = `${italic ? 'italic' : ''} ${weight} ${Math.min(size, 40)}pt ${cssFamily(name)}`;
    Object.assign(sample.style, {
      textDecoration: underline ? 'underline' : '',
      color: cssColor(Number(color.read())),
    });
  };
  fields.oninput = showSample;
  showSample();
  const apply = () => {
    for (const object of objects)
      object.setAll({
        [fontKeyOf(object) ?? '']: font.read(),
        ...(color.read() !== oldColor && { textColor: color.read() }),
      });
  };
  void showDialog(stage.frame, { title: 'Font', body: [fields, sample], accept: () => stage.change(apply) });
}

export function showGridDialog(stage: Stage): void {
  const unit = unitOf(stage.document);
  const input = h('input', {
    type: 'number',
    min: '0',
    step: 'any',
    required: true,
    value: formatLength(stage.gridStep, unit),
  });
  void showDialog(stage.frame, {
    title: 'Snap to a grid',
    body: [
      h('p', 'faint', 'What you draw, move and resize keeps to this grid. 0 turns it off.'),
      labelled(`Spacing (${unit.symbol})`, input),
    ],
    accept() {
      stage.gridStep = input.valueAsNumber * unit.points;
      stage.update({ kind: 'view' });
    },
  });
}
