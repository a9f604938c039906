// How an object belongs to a section of a report. It is stored where it shows on the page, like any other; only its
// attributes Top and Bottom count from the top of the section.
import { attribute } from '../attributes/attribute';
import { ModelError } from '../model-error';
import { nearestName } from '../names';
import type { DesignObject } from './design-object';
import { TypeId } from './type-id';

/** In the order that they stand on the page. */
export const SECTION_NAMES = ['PageHeader', 'Detail', 'ReportFooter', 'PageFooter'] as const;

/** What every object that is not a part has, besides the common attributes. */
export const IN_SECTION = {
  section: attribute(
    'text',
    '',
    'The section of a report that it is in. Top and Bottom then count from the top of that.',
  ),
};

/** The section of that name on an object's page. */
export function findSection(object: DesignObject, name: string | undefined): DesignObject | undefined {
  const found = name ? object.document.objects.findOwn(name) : undefined;
  return found?.typeId === TypeId.Section && found.holder === object.holder ? found : undefined;
}

/** A transaction must be running. */
export function shiftDown(object: DesignObject, distance: number): void {
  for (const key of ['top', 'bottom'] as const) object.store(key, object.values[key] + distance);
}

/** Puts an object in a section, or for an empty name in none. Its Top and Bottom read as before. */
export function joinSection(object: DesignObject<{ section: string }>, name: string): void {
  const section = name.trim() === '' ? undefined : object.document.objects.findOwn(name);
  if (name.trim() !== '' && (section?.typeId !== TypeId.Section || object.typeId === TypeId.Section)) {
    const isReport = object.document.objects.findOwn('Detail')?.typeId === TypeId.Section;
    const remedy = isReport ? `the nearest is ${nearestName(name, SECTION_NAMES)}` : 'only a report has sections';
    throw new ModelError('argument', `${object.name} cannot be in a section "${name}": ${remedy}`);
  }
  shiftDown(object, (section?.values.top ?? 0) - (object.section?.values.top ?? 0));
  if (section) object.set('page', section.get('page'));
  object.store('section', section?.name ?? '');
}

/** Whether a compiled report shows copies of the object, and so the object itself is not shown. */
export function isReplacedByReport(object: DesignObject): boolean {
  return object.section !== undefined && Boolean(findSection(object, 'Detail')?.read('filled'));
}
