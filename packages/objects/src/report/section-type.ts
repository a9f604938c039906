import { Rect } from '@platen/raster';
import type { Json } from '../attributes/attribute';
import { addLink } from '../compose/links';
import type { PageCanvas } from '../compose/page-canvas';
import { isPrinted } from '../compose/paint-objects';
import { Mode } from '../document/mode';
import { DesignObject } from '../model/design-object';
import { defineType } from '../model/object-type';
import { TypeId } from '../model/type-id';
import { addBox, fillBox } from '../types/paint';
import { resultKeyOf } from './calculation';
import { membersOf, SECTION_ATTRIBUTES, type Section, sectionsOf, stackSections } from './sections';
import { dataObjectsIn } from './shown-text';

const GUIDE = { gray: [0.6], width: 0.5, dashes: [3, 3] };

/** What `filled` holds is a `FilledReport`, unless it came from a damaged file. */
const listIn = (json: Json | undefined): readonly Json[] => (Array.isArray(json) ? json : []);
const filledPart = ({ values }: Section, key: 'names' | 'pages') =>
  listIn((values.filled as Record<string, Json> | null)?.[key]);

/** Copies of a section's objects, which are moved and given values for each time that it is printed. */
class Stencil {
  private readonly copies: (readonly [copy: DesignObject, original: DesignObject])[];
  private readonly slots: (DesignObject | undefined)[];

  constructor(
    private readonly section: Section,
    names: readonly Json[],
  ) {
    const members = membersOf(section).filter(isPrinted);
    this.copies = members.map((member) => [DesignObject.fromRecord(section.document, member.toRecord()), member]);
    const byName = new Map(dataObjectsIn(this.copies.map(([copy]) => copy)).map((object) => [object.name, object]));
    this.slots = names.map((name) => byName.get(String(name)));
  }

  print(canvas: PageCanvas, [, given, ...values]: readonly Json[]): void {
    const { box, values: own } = this.section;
    const top = Number(given) || 0;
    for (const [at, slot] of this.slots.entries()) slot?.swap(resultKeyOf(slot), String(values[at] ?? ''));
    fillBox(canvas, Rect.of(box.x0, top, box.x1, top + own.height), own.backColor);
    for (const [copy, { values: design, type }] of this.copies) {
      copy.swap('top', design.top + top - own.top);
      copy.swap('bottom', design.bottom + top - own.top);
      if (type.drawFlat) type.drawFlat(copy, canvas.save());
      else type.draw(copy, canvas.save(), 0);
      canvas.restore();
      if (design.hyperlink) addLink(canvas, copy.box, design.hyperlink);
    }
  }
}

function drawReportPage(detail: Section, canvas: PageCanvas, sheet: number): void {
  const names = filledPart(detail, 'names');
  const stencils = sectionsOf(detail.document).map((section, at) => section && new Stencil(section, listIn(names[at])));
  for (const band of listIn(filledPart(detail, 'pages')[sheet]).map(listIn))
    stencils[Number(band[0])]?.print(canvas, band);
}

function drawDesign({ box, values, document }: Section, canvas: PageCanvas): void {
  fillBox(canvas, box, values.backColor);
  if (canvas.output.purpose !== 'view' || document.mode !== Mode.Design || values.height === 0) return;
  addBox(canvas.strokeColor(GUIDE.gray).lineWidth(GUIDE.width).dash(GUIDE.dashes), box).op('S');
}

/** A section of a report. Once that is compiled, Detail draws all of it, and continues over its pages. */
export const SECTION = defineType({
  id: TypeId.Section,
  name: 'Section',
  description: 'A section of a report: PageHeader, Detail, ReportFooter or PageFooter.',
  attributes: SECTION_ATTRIBUTES,
  belongsToPage: true,

  accessors: {
    height: {
      set(section, height) {
        section.store('height', height);
        stackSections(section.document);
      },
    },
  },

  draw(section, canvas, sheet) {
    if (section.values.filled) drawReportPage(section, canvas, sheet);
    else if (!sectionsOf(section.document).some((each) => each?.values.filled)) drawDesign(section, canvas);
  },

  span: (section) => filledPart(section, 'pages').length || 1,
  hitTest: () => undefined,
});
