import { readMetadata, setMetadata } from '@platen/pdf-writer';
import type { AttributeValue } from '../attributes/attribute';
import { editing } from '../editing.platform';
import { Settings } from '../model/settings';
import { TypeId } from '../model/type-id';
import { recordFeedOf } from '../report/services';
import { Protection } from '../security/protection';
import { Signature } from '../security/signature';
import { DATA_SOURCE, DOCUMENT_ATTRIBUTES, METADATA, STYLE } from './document-attributes';
import type { EditableDocument } from './editable-document';

type Key = keyof typeof DOCUMENT_ATTRIBUTES;

/** The attributes that are worked out. All others but the metadata are stored. */
const GETTERS: Partial<Record<Key, (document: EditableDocument) => AttributeValue>> = {
  fonts: (document) => editing().fontNames(document),
  dataSource: (document) => recordFeedOf(document).connection ?? document.properties.values.dataSource,
  pageCount: (document) => document.pageCount,
  pageNumbers: (document) => document.pageNumbers,
  permissions: (document) => document.service(Protection).permissions,
  security: (document) => document.service(Protection).keyBits,
  signature: (document) => document.service(Signature),
  pages: (document) => document.pages,
  reportState: (document) => document.mode,
};

const isMetadata = (key: string): key is keyof typeof METADATA => Object.hasOwn(METADATA, key);

/** The document's own attributes: what the reference `Document` means. */
export class DocumentProperties extends Settings<typeof DOCUMENT_ATTRIBUTES> {
  get name(): string {
    return 'Document';
  }

  get typeId(): number {
    return TypeId.Document;
  }

  get attributes(): typeof DOCUMENT_ATTRIBUTES {
    return DOCUMENT_ATTRIBUTES;
  }

  override read(key: string): AttributeValue {
    if (isMetadata(key)) return readMetadata(this.document.changes)[key] ?? '';
    const getter = GETTERS[key as Key];
    return getter ? getter(this.document) : super.read(key);
  }

  protected override write(key: string, value: AttributeValue): void {
    if (isMetadata(key)) {
      if (value !== this.read(key)) setMetadata(this.document.changes, { [key]: value === '' ? undefined : value });
      return;
    }
    if (key === 'rotate' && value !== 0) this.document.requireEdit('assemble');
    if (Object.hasOwn(STYLE, key) && value !== this.read(key)) this.document.outdate('style');
    const isForData = Object.hasOwn(DATA_SOURCE, key);
    super.write(key, isForData ? recordFeedOf(this.document).configure(key, value as string) : value);
  }
}
