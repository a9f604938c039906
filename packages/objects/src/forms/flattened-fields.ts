import { Matrix } from '@platen/raster';
import { attribute } from '../attributes/attribute';
import { defineType } from '../model/object-type';
import { TypeId } from '../model/type-id';
import { ModelError } from '../model-error';

/** A page's own content lies beneath its design objects, so flattened fields that covered any must be one themselves. */
export const FLATTENED_FIELDS = defineType({
  id: TypeId.Unknown,
  name: 'FlattenedFields',
  description: 'What FlattenFields leaves of fields that lay over other objects. It cannot be made otherwise.',
  attributes: { form: attribute('text', '', "Its name among the page's resources.", { hidden: true }) },
  belongsToPage: true,
  hitTest: () => undefined,

  initialize() {
    throw new ModelError('argument', 'No object of type 0 (Unknown) can be made: name another type');
  },

  draw({ values }, canvas) {
    const form = canvas.page.base.resources.dict('XObject')?.raw(values.form);
    if (!form) return;
    canvas.transform(canvas.toPage.invert() ?? Matrix.IDENTITY);
    canvas.name(canvas.resource('XObject', form)).op('Do');
  },
});
