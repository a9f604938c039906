// Turns form fields into page content that looks the same.

import { annotationsToPaint, Field, FormBuilder, type PaintedAnnotation } from '@platen/content';
import { asDict, Dict, type PdfArray, type Ref, type Stream } from '@platen/pdf-parser';
import { isSigned, updatePage } from '@platen/pdf-writer';
import { Rect } from '@platen/raster';
import { discard } from '../annotations/foreign/page-annotations';
import { shownBox } from '../annotations/placement';
import { contentEntries } from '../compose/page-content';
import type { EditableDocument } from '../document/editable-document';
import type { EditablePage } from '../pages/editable-page';
import { FLATTENED_FIELDS } from './flattened-fields';
import { acroFormOf } from './form-fonts';
import { dropXfa } from './form-upkeep';
import { handOverFields } from './hand-over';

const RESOURCE_PREFIX = 'Fields';

/** A signature that has been signed stays: without its field it could not be verified. */
function isFlattened(annotation: Dict | undefined): boolean {
  if (annotation?.name('Subtype') !== 'Widget') return false;
  const field = new Field(annotation);
  return !(field.get('FT') === 'Sig' && asDict(field.get('V')));
}

/** An appearance may leave out what a form XObject must say, and may rely on the form's default resources. */
function asXObject(form: Stream, resources: Dict | undefined): Stream | Ref {
  const { dict } = form;
  if (dict.name('Subtype') === 'Form' && dict.has('Resources')) return form.ref ?? form;
  const Resources = dict.raw('Resources') ?? resources ?? Dict.EMPTY;
  return form.withDict(dict.with({ Type: 'XObject', Subtype: 'Form', Resources }));
}

function paintWidget(content: FormBuilder, widget: PaintedAnnotation, resources: Dict | undefined): void {
  const layer = widget.annotation.raw('OC');
  if (layer) content.name('OC').name(content.resource('Properties', layer)).op('BDC');
  content.save().transform(widget.matrix);
  if (widget.blendMode !== 'Normal')
    content.name(content.resource('ExtGState', Dict.of({ BM: widget.blendMode }))).op('gs');
  content
    .name(content.resource('XObject', asXObject(widget.form, resources)))
    .op('Do')
    .restore();
  if (layer) content.op('EMC');
}

function coversDesign(page: EditablePage, widgets: readonly PaintedAnnotation[]): boolean {
  if (page.document.spans.on(page.index).length > 0) return true;
  const boxes = page.ownObjects
    .filter((object) => !object.isBehind && !object.isAnnotation)
    .map(({ bounds }) => bounds);
  const reach = (widget: Dict) => Rect.expand(shownBox(page.pdf, widget), 4);
  return widgets.some(({ annotation }) =>
    boxes.some((box) => !Rect.isEmpty(Rect.intersect(Rect.expand(box, 1), reach(annotation)))),
  );
}

function addAboveDesign(page: EditablePage, content: FormBuilder): void {
  const { document, pdf } = page;
  const xObjects = pdf.resources.dict('XObject') ?? Dict.EMPTY;
  let number = 1;
  while (xObjects.has(RESOURCE_PREFIX + number)) number++;
  const form = RESOURCE_PREFIX + number;
  const XObject = xObjects.with({ [form]: content.toForm(Rect.of(...pdf.mediaBox)) });
  updatePage(document.changes, page.index, { Resources: pdf.resources.with({ XObject }) });
  const values = { form, right: pdf.width, bottom: pdf.height, locked: true };
  document.objects.insert({ type: FLATTENED_FIELDS, values }, page.index);
}

/** Returns the widgets that it has taken off the page. */
function flattenPage(page: EditablePage): PdfArray {
  const { document } = page;
  if (!page.base.annotations().some(isFlattened)) return [];
  page.release();
  const { pdf } = page;
  const all = pdf.dict.array('Annots') ?? [];
  const taken = all.filter((item) => isFlattened(asDict(item)));
  const kept = all.filter((item) => !isFlattened(asDict(item)));
  const widgets = annotationsToPaint(document.context, Dict.of({ Annots: taken }), 'view', pdf.rotate);
  const content = new FormBuilder();
  for (const widget of widgets) paintWidget(content, widget, acroFormOf(document.changes).dict('DR'));
  updatePage(document.changes, page.index, { Annots: kept.length > 0 ? kept : null });
  if (widgets.length === 0) return taken;
  if (coversDesign(page, widgets)) addAboveDesign(page, content);
  else updatePage(document.changes, page.index, contentEntries(pdf, undefined, content));
  return taken;
}

/** Design fields first become widgets like any others, so that there is one way to flatten. */
export function flattenFields(document: EditableDocument): void {
  const { changes } = document;
  document.edit('modify', () => {
    handOverFields(document);
    const widgets = document.pages.flatMap(flattenPage);
    discard(
      document,
      widgets.flatMap((widget) => asDict(widget)?.ref ?? []),
    );
    if (widgets.length === 0) return;
    dropXfa(changes);
    if (!isSigned(changes)) changes.updateCatalog({ AcroForm: null });
    document.outdate('order');
  });
}
