import {
  type AttributeValue,
  attribute,
  DOCUMENT_ATTRIBUTES,
  type EditableDocument,
  ModelObject,
  TypeId,
} from '@platen/objects';
import type { Control } from '../control';
import { VIEW_PROPERTIES } from '../view/view-state';

const { minimumGap, printToFileName, scaleToPrinter, scaleToWindow, zoomFactor } = VIEW_PROPERTIES;
/** The control's properties that are attributes of the document too. */
const VIEW = { minimumGap, destinationFile: printToFileName, scaleToPrinter, scaleToWindow, zoomFactor };

/** The attributes of the reference `Document`. */
export const CONTROL_DOCUMENT_ATTRIBUTES = {
  ...DOCUMENT_ATTRIBUTES,
  currentPage: attribute('integer', 1, 'The number of the page that is shown, and that new objects go on.'),
  ...VIEW,
};

const isView = (key: string): key is keyof typeof VIEW => Object.hasOwn(VIEW, key);
const propertyOf = (key: keyof typeof VIEW) => (key === 'destinationFile' ? 'printToFileName' : key);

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

  get attributes(): typeof CONTROL_DOCUMENT_ATTRIBUTES {
    return CONTROL_DOCUMENT_ATTRIBUTES;
  }

  read(key: string): AttributeValue {
    if (isView(key)) return this.control.view.values[propertyOf(key)];
    return key === 'currentPage' ? this.control.pageIndex + 1 : this.document.properties.read(key);
  }

  protected override change(key: string, value: AttributeValue): void {
    this.write(key, value);
  }

  protected write(key: string, value: AttributeValue): void {
    if (isView(key)) this.control.view.set(propertyOf(key), value);
    else if (key === 'currentPage') this.control.goToPage((value as number) - 1);
    else this.document.properties.set(key, value);
  }
}
