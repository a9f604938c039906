import { asDict, Dict, isWidget, type Stream } from '@platen/pdf-parser';
import { BLEND_MODES, type BlendMode, Matrix } from '@platen/raster';
import type { ContentContext } from '../context';
import { type Intent, OptionalContent } from '../optional-content/optional-content';
import { AnnotationFlag } from './flags';
import { buildMarkupAppearance } from './markup/markup-appearance';
import { appearanceMatrix, storedAppearance, uprightMatrix } from './placement';
import type { DeviceColor } from './style';
import { DocumentFonts } from './text/document-fonts';
import { drawBackdrop } from './widget/backdrop';
import { Field } from './widget/field';
import { buildWidgetAppearance } from './widget/widget-appearance';

/** Table 171. The Invisible flag hides only annotations of other types. */
const STANDARD_TYPES =
  /^(Text|Link|FreeText|Line|Square|Circle|Polygon|PolyLine|Highlight|Underline|Squiggly|StrikeOut|Caret|Stamp|Ink|FileAttachment|Sound|Movie|Screen|Widget|PrinterMark|TrapNet|Watermark|3D|Redact|Projection|RichMedia)$/;

/** An appearance that has to be built costs its length as well. */
const WORK_PER_ANNOTATION = 1000;

/** An annotation, ready to draw: concatenate `matrix`, then run `form` as the `Do` operator does. */
export interface PaintedAnnotation {
  readonly annotation: Dict;
  readonly form: Stream;
  /** Into the page's own space. It does not include the form's /Matrix. */
  readonly matrix: Matrix;
  readonly blendMode: BlendMode;
}

/** What is drawn for annotations beyond their appearances. */
export interface AnnotationOptions {
  /** Whether links get the borders that they ask for. Most renderers leave them to the viewer, and so by default do we. */
  readonly linkBorders?: boolean;
  /** A grey, RGB or CMYK colour to show, at a screen, behind the fields that a person can fill. */
  readonly fieldColor?: DeviceColor;
}

function isShown(context: ContentContext, annotation: Dict, intent: Intent): boolean {
  const flags = annotation.number('F') ?? 0;
  const subtype = annotation.name('Subtype') ?? '';
  if (flags & AnnotationFlag.Hidden || subtype === 'Popup') return false;
  if (flags & AnnotationFlag.Invisible && !STANDARD_TYPES.test(subtype)) return false;
  if (intent === 'print' ? !(flags & AnnotationFlag.Print) : flags & AnnotationFlag.NoView) return false;
  return context.service(OptionalContent).isVisible(annotation.raw('OC'), intent);
}

/** Whether a widget's appearance is built from its value rather than taken from the file (12.7.4.3). */
export function needsAppearance(field: Field, acroForm: Dict): boolean {
  const hasValue = field.get('V') !== null;
  if (!field.widget.dict('AP')?.get('N')) return hasValue || field.widget.has('MK') || field.get('Opt') !== null;
  const type = field.get('FT');
  return acroForm.boolean('NeedAppearances') === true && (type === 'Tx' || type === 'Ch');
}

/** The form to draw and, unless it is to be fitted to the annotation's rectangle, its matrix. */
function appearanceOf(
  context: ContentContext,
  annotation: Dict,
  options: AnnotationOptions,
): { form?: Stream; matrix?: Matrix } {
  const subtype = annotation.name('Subtype');
  const form = storedAppearance(annotation);
  if (subtype !== 'Widget' && (form || annotation.dict('AP')?.get('N') || (subtype === 'Link' && !options.linkBorders)))
    return { form };
  const acroForm = context.document.catalog.dict('AcroForm') ?? Dict.EMPTY;
  const field = new Field(annotation, acroForm);
  if (subtype === 'Widget' && !needsAppearance(field, acroForm)) return { form };
  const fonts = context.service(DocumentFonts);
  if (subtype === 'Stamp') return { form: buildMarkupAppearance(annotation, fonts.get('HeBo')) };
  const resources = [asDict(field.get('DR')), acroForm.dict('DR'), form?.dict.dict('Resources')];
  const font = fonts.get(field.defaultAppearance.fontName, resources);
  if (subtype === 'Widget') return { form: buildWidgetAppearance(annotation, { font, acroForm }) };
  return { form: buildMarkupAppearance(annotation, font), matrix: Matrix.IDENTITY };
}

function prepare(
  context: ContentContext,
  annotation: Dict,
  rotation: number,
  options: AnnotationOptions,
): PaintedAnnotation | undefined {
  const { form, matrix = form && appearanceMatrix(annotation, form) } = appearanceOf(context, annotation, options);
  if (!form || !matrix) return undefined;
  const staysUpright = (annotation.number('F') ?? 0) & AnnotationFlag.NoRotate || annotation.name('Subtype') === 'Text';
  return {
    annotation,
    form,
    matrix: staysUpright ? matrix.andThen(uprightMatrix(annotation, rotation)) : matrix,
    blendMode: BLEND_MODES.find((mode) => mode === annotation.name('BM')) ?? 'Normal',
  };
}

/**
 * What a page's annotations show, in paint order: as listed, but with form fields above the rest. Those that lack an
 * appearance get one. `rotation` is the page's /Rotate.
 */
export function annotationsToPaint(
  context: ContentContext,
  page: Dict,
  intent: Intent,
  rotation = 0,
  options: AnnotationOptions = {},
): PaintedAnnotation[] {
  const below: PaintedAnnotation[] = [];
  const fields: PaintedAnnotation[] = [];
  for (const item of page.array('Annots') ?? []) {
    const annotation = asDict(item);
    context.diagnostics.work.spend(WORK_PER_ANNOTATION);
    if (!annotation || !isShown(context, annotation, intent)) continue;
    try {
      const form = intent === 'view' && options.fieldColor && drawBackdrop(annotation, options.fieldColor);
      if (form) fields.push({ annotation, form, matrix: Matrix.IDENTITY, blendMode: 'Normal' });
      const painted = prepare(context, annotation, rotation, options);
      context.diagnostics.work.spend(painted?.form.storage ? 0 : (painted?.form.encoded().length ?? 0));
      if (painted) (isWidget(annotation) ? fields : below).push(painted);
    } catch (error) {
      context.diagnostics.recover(error, 'annotation-invalid', annotation.ref?.num);
    }
  }
  return below.concat(fields);
}
