// A report's sections are objects on its first page, one under another. An object in a section lies within it there.
import type { Rect } from '@platen/raster';
import { attribute } from '../attributes/attribute';
import { COMMON } from '../attributes/groups';
import type { EditableDocument } from '../document/editable-document';
import type { DesignObject } from '../model/design-object';
import { inFrameOf } from '../model/frame';
import type { ObjectOf } from '../model/object-type';
import { SECTION_NAMES, shiftDown } from '../model/section';
import { TypeId } from '../model/type-id';

const READ_ONLY = { readOnly: true };

export const SECTION_ATTRIBUTES = {
  name: { ...COMMON.name, ...READ_ONLY },
  left: { ...COMMON.left, ...READ_ONLY },
  top: { ...COMMON.top, ...READ_ONLY },
  right: { ...COMMON.right, ...READ_ONLY },
  bottom: { ...COMMON.bottom, ...READ_ONLY },
  page: { ...COMMON.page, ...READ_ONLY },
  height: attribute('length', 36, 'The room that it takes each time it is printed.', { min: 0 }),
  filled: attribute('json', null, 'For Detail: the pages of the compiled report.', { hidden: true }),
};

export type Section = ObjectOf<typeof SECTION_ATTRIBUTES>;

/** A document's sections, in the order of `SECTION_NAMES`; undefined for each that it lacks. */
export function sectionsOf(document: EditableDocument): (Section | undefined)[] {
  return SECTION_NAMES.map((name) => {
    const object = document.objects.findOwn(name);
    return object?.typeId === TypeId.Section ? (object as Section) : undefined;
  });
}

/** The objects in a section, in paint order. */
export function membersOf(section: Section | undefined): DesignObject[] {
  return section?.page?.ownObjects.filter((object) => object.section === section) ?? [];
}

/** The room inside the margins of a section's page, in the section's frame. */
export function roomOf(section: Section): Rect {
  return inFrameOf(section, section.page?.innerBox ?? section.box);
}

/** Puts the sections one under another from the top margin, each with its objects. A transaction must be running. */
export function stackSections(document: EditableDocument): void {
  let top: number | undefined;
  for (const section of sectionsOf(document)) {
    if (!section) continue;
    const { x0, y0, x1 } = roomOf(section);
    top ??= y0;
    for (const member of membersOf(section)) shiftDown(member, top - section.values.top);
    section.store('left', x0);
    section.store('right', x1);
    section.store('top', top);
    top += section.values.height;
    section.store('bottom', top);
  }
}

/** Makes a blank document a report. Its ReportFooter has no height until it is given one. */
export function initReport(document: EditableDocument): void {
  document.edit('modify', () => {
    for (const name of SECTION_NAMES) {
      const section = document.objects.create(TypeId.Section, 0, name);
      if (name === 'ReportFooter') section.set('height', 0);
    }
    stackSections(document);
  });
}
