import {
  type AttributeValue,
  attribute,
  DOCUMENT_ATTRIBUTES,
  type EditableDocument,
  ModelObject,
  TypeId,
} from '@platen/objects';
import type { Control } from '../control';

const OWN = {
  currentPage: attribute('integer', 1, 'The number of the page that is shown, and that new objects go on.'),
};

const ATTRIBUTES = { ...DOCUMENT_ATTRIBUTES, ...OWN };

/** What the reference `Document` means: the document's attributes, with those that are the control's view state. */
export class ControlDocument extends ModelObject {
  constructor(
    private readonly control: Control,
    document: EditableDocument,
  ) {
    super(document);
  }

  get name(): string {
    return 'Document';
  }

  get typeId(): number {
    return TypeId.Document;
  }

  get attributes(): typeof ATTRIBUTES {
    return ATTRIBUTES;
  }

  read(key: string): AttributeValue {
    return key === 'currentPage' ? this.control.pageIndex + 1 : this.document.properties.read(key);
  }

  protected override change(key: string, value: AttributeValue): void {
    this.write(key, value);
  }

  protected write(key: string, value: AttributeValue): void {
    if (key === 'currentPage') this.control.goToPage((value as number) - 1);
    else this.document.properties.set(key, value);
  }
}
