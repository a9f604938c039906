import { sameBytes } from '@platen/codecs';
import { asStream, type Dict, isRecoverable, type Page, PdfDocument, type Ref, type Stream } from '@platen/pdf-parser';
import { serialize } from '@platen/pdf-writer';
import type { EditableDocument } from '../document/editable-document';
import { FORM_PREFIX } from './page-digest';
import { designEntryOf } from './piece-info';

const isImage = (stream: Stream) => stream.dict.name('Subtype') === 'Image';

function xObjectsIn(resources: Dict | undefined, prefix = ''): Stream[] {
  const xObjects = resources?.dict('XObject');
  return xObjects?.keys().flatMap((name) => (name.startsWith(prefix) && xObjects.stream(name)) || []) ?? [];
}

/** The images of a page, and of the forms that hold its design objects. */
function imagesOf({ resources }: Page): Stream[] {
  const inForms = xObjectsIn(resources, FORM_PREFIX).flatMap((form) => xObjectsIn(form.dict.dict('Resources')));
  return [...xObjectsIn(resources), ...inForms].filter(isImage);
}

const filesOf = ({ dict }: Page) =>
  designEntryOf(dict)
    ?.array('Files')
    ?.flatMap((file) => asStream(file) ?? []) ?? [];

function areSameImage(a: Stream | undefined, b: Stream | undefined): boolean {
  if (!a || !b) return a === b;
  const entries = ({ dict }: Stream) => serialize(dict.with({ Length: null, SMask: null }).at(undefined));
  return (
    sameBytes(entries(a), entries(b)) &&
    sameBytes(a.encoded(), b.encoded()) &&
    areSameImage(a.dict.stream('SMask'), b.dict.stream('SMask'))
  );
}

/** One kind of stream on the pages that the opened file has with design data, by the length of `dataOf`. */
function indexOf(document: EditableDocument, list: (page: Page) => Stream[], dataOf: (stream: Stream) => Uint8Array) {
  const index = new Map<number, Stream[]>();
  try {
    const pages = [...new PdfDocument(document.changes.file).pages].filter(({ dict }) => designEntryOf(dict));
    for (const stream of new Map(pages.flatMap(list).map((each) => [each.ref?.num, each])).values()) {
      const { length } = dataOf(stream);
      index.set(length, [...(index.get(length) ?? []), stream]);
    }
  } catch (error) {
    // What is damaged is stored anew.
    if (!isRecoverable(error)) throw error;
  }
  return index;
}

const contentOf = (file: Stream) => file.decodeToImage().data;

/** Finds the pictures and files that the opened file has already, so that composing a page again does not repeat them. */
export class StoredStreams {
  private images: Map<number, Stream[]> | undefined = undefined;
  private files: Map<number, Stream[]> | undefined = undefined;

  constructor(private readonly document: EditableDocument) {}

  /** The object that can stand for an image, or for a file of the design data, whose dictionary is empty. */
  find(made: Stream): Ref | undefined {
    const data = made.encoded();
    if (isImage(made)) {
      this.images ??= indexOf(this.document, imagesOf, (image) => image.encoded());
      return this.images.get(data.length)?.find((image) => areSameImage(made, image))?.ref;
    }
    if (made.dict.keys().length > 0) return undefined;
    this.files ??= indexOf(this.document, filesOf, contentOf);
    return this.files.get(data.length)?.find((file) => sameBytes(data, contentOf(file)))?.ref;
  }
}
