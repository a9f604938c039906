import { type AttributeValue, attribute, choice } from '../attributes/attribute';
import { Settings } from '../model/settings';
import { TypeId } from '../model/type-id';

export const PAGE_NUMBER_ATTRIBUTES = {
  position: choice(0, 'Where on the page the number goes.', {
    0: 'nowhere',
    1: 'top left',
    2: 'top centre',
    3: 'top right',
    4: 'bottom left',
    5: 'bottom centre',
    6: 'bottom right',
  }),
  font: attribute('font', 'Courier New,10,400,0,0', 'The font of the number.'),
  extraMarginHorz: attribute('length', 0, "Room added to the page's left and right margins."),
  extraMarginVert: attribute('length', 0, "Room added to the page's top and bottom margins."),
  color: attribute('color', 0, 'The colour of the number.'),
  startWithPage: attribute(
    'integer',
    1,
    'The first page with a number. Positive, it is numbered 1; negative, it keeps its true number.',
  ),
  format: attribute(
    'text',
    '',
    'The text, in which #page is the number and #pages the number of pages. Empty means #page.',
  ),
};

/** The numbers that a document puts on its pages. They follow as pages come, go and move. */
export class PageNumbers extends Settings<typeof PAGE_NUMBER_ATTRIBUTES> {
  get name(): string {
    return 'PageNumbers';
  }

  get typeId(): number {
    return TypeId.Unknown;
  }

  get attributes(): typeof PAGE_NUMBER_ATTRIBUTES {
    return PAGE_NUMBER_ATTRIBUTES;
  }

  get isOn(): boolean {
    return this.values.position !== 0;
  }

  /** @internal The number of the page at `index`; undefined if it has none. */
  numberAt(index: number): number | undefined {
    const start = this.values.startWithPage || 1;
    if (!this.isOn || index + 1 < Math.abs(start)) return undefined;
    return start > 0 ? index + 2 - start : index + 1;
  }

  protected override write(key: string, value: AttributeValue): void {
    if (value !== this.read(key)) this.document.outdate('style');
    super.write(key, value);
  }
}
