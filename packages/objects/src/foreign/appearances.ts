// Text that only an annotation's appearance holds (ISO 32000-2, 12.5.5).
import { type SearchOptions, storedAppearance } from '@platen/content';
import { Dict, type Page, type Stream } from '@platen/pdf-parser';
import { releaseXObjects } from '@platen/pdf-writer';
import { Matrix } from '@platen/raster';
import type { ForeignAnnotation } from '../annotations/foreign/foreign-annotation';
import { fieldOf } from '../annotations/foreign/text-style';
import { acroFormOf } from '../forms/form-fonts';
import type { EditablePage } from '../pages/editable-page';
import { LiftedPage } from './lifted-page';
import { formWith, type Spliced } from './splice/splicer';
import { type Chooser, replaceOnPage } from './text/replace-on-page';

/** A form as a page of its own, so that it is edited as pages are. It serves for one edit. */
class LiftedAppearance extends LiftedPage {
  private current: Page | undefined = undefined;

  constructor(
    page: EditablePage,
    private readonly annotation: ForeignAnnotation,
    private readonly form: Stream,
  ) {
    const box = form.dict.raw('BBox');
    const Resources = form.dict.dict('Resources') ?? acroFormOf(page.document.changes).dict('DR') ?? Dict.EMPTY;
    super(page, page.pdf.withDict(Dict.of({ MediaBox: box, CropBox: box, Rotate: 0, Contents: form, Resources })));
  }

  override get sheet(): Page {
    return this.current ?? this.origin;
  }

  override get toDisplay(): Matrix {
    return Matrix.IDENTITY;
  }

  protected override write({ entries, released }: Spliced): void {
    const { annotation, form, origin } = this;
    const edited = origin.withDict(origin.dict.with(entries));
    this.current = edited;
    const parts = edited.contents().map((stream) => stream.decode());
    const { changes } = annotation.document;
    const resources = released.length > 0 ? releaseXObjects(changes, edited, released) : edited.resources;
    const N = changes.add(formWith(form, parts, resources));
    annotation.update({ AP: annotation.dict.dict('AP')?.with({ N }) });
  }
}

/** Whether its appearance shows a field's value, state or signature, from which it must not part. */
function showsValue(annotation: ForeignAnnotation): boolean {
  const { dict } = annotation;
  if (!dict.dict('AP')?.stream('N')) return true;
  const field = fieldOf(annotation);
  return dict.name('Subtype') === 'Widget' && (field.get('FT') === 'Sig' || field.values.some((value) => value !== ''));
}

/** Replaces a text in an annotation's normal appearance, and returns how often. An edit must be running. */
export function replaceInAppearance(
  annotation: ForeignAnnotation,
  query: string,
  replacement: string,
  options: SearchOptions,
  choose?: Chooser,
): number {
  const { page, dict } = annotation;
  const form = storedAppearance(dict);
  if (!page || !form?.dict.box('BBox') || annotation.isLocked || showsValue(annotation)) return 0;
  return replaceOnPage(new LiftedAppearance(page, annotation, form), query, replacement, options, choose);
}
