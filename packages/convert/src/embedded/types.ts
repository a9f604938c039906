import { DataError } from '@platen/data';
import {
  attribute,
  BORDER,
  choice,
  dataConventionsOf,
  defineType,
  explainDataError,
  type FileValue,
  fillBox,
  INPUT,
  ModelError,
  type ObjectOf,
  type ObjectType,
  type PageCanvas,
  strokeBorder,
  TypeId,
} from '@platen/objects';
import { isRecoverable } from '@platen/pdf-parser';
import { Rect } from '@platen/raster';
import { baseName } from '../file-names';
import { attach } from './attachment';
import { drawChart } from './chart';
import { chartDataOf } from './chart-data';
import { drawDocumentText, drawIcon, drawSheet } from './previews';
import { isCompoundFile, isZip, readDocumentText, readSheet } from './read-files';

const EMBEDDED = {
  ...BORDER,
  editable: { ...INPUT.editable, description: 'Whether a person can open the file from its box.' },
  progId: attribute('text', '', "The program that the file is for. It is saved as the attachment's description."),
  fileName: attribute('file', null, 'The file to attach and show: a path, or its bytes.'),
  fileData: attribute('bytes', null, 'The bytes of the attached file.', { readOnly: true }),
};

const GRAPH_ATTRIBUTES = {
  ...EMBEDDED,
  chartType: choice(0, 'The kind of chart.', { 0: 'bar', 1: 'line', 2: 'pie' }),
};

/** The attributes of the embedded types, of which a Graph has all. */
export type EmbeddedTable = typeof GRAPH_ATTRIBUTES;

type Embedded = ObjectOf<EmbeddedTable>;
type Preview = (canvas: PageCanvas, object: Embedded) => void;

interface Kind {
  readonly id: number;
  readonly name: string;
  readonly description: string;
  /** For a file that is given as bytes, and so has no name. */
  extensionOf(bytes: Uint8Array): string;
  /** Reads a file; undefined for one that shows as an icon. */
  previewOf(bytes: Uint8Array, object: Embedded): Preview | undefined;
}

/** Each file is read once for each kind, for as long as its document holds it. */
class Previews {
  private readonly known = new WeakMap<Uint8Array, Map<Kind, Preview | undefined>>();

  /** @throws ModelError `argument`, naming the file */
  of(kind: Kind, file: FileValue, object: Embedded): Preview | undefined {
    const previews = this.known.get(file.bytes) ?? new Map<Kind, Preview | undefined>();
    this.known.set(file.bytes, previews);
    try {
      if (!previews.has(kind)) previews.set(kind, kind.previewOf(file.bytes, object));
      return previews.get(kind);
    } catch (cause) {
      if (!(cause instanceof ModelError || cause instanceof DataError)) throw cause;
      const reason = cause instanceof DataError ? explainDataError(cause) : cause.message;
      throw new ModelError('argument', `${object.name} cannot show ${file.name || 'the file'}: ${reason}`, { cause });
    }
  }
}

/** A file that came with design data has not been checked, and must not keep the page from showing. */
function previewOrWarn(kind: Kind, file: FileValue, object: Embedded): Preview | undefined {
  try {
    return object.document.service(Previews).of(kind, file, object);
  } catch (error) {
    if (!(error instanceof ModelError || isRecoverable(error))) throw error;
    object.document.warn('embedded-unreadable', error.message);
    return undefined;
  }
}

function drawEmbedded(kind: Kind, object: Embedded, canvas: PageCanvas): void {
  const { box, values } = object;
  const file = values.fileName;
  fillBox(canvas, box, values.backColor);
  if (file) {
    const name = baseName(file.name) || `${object.name}.${kind.extensionOf(file.bytes)}`;
    const preview = previewOrWarn(kind, file, object);
    canvas.save().rect(box.x0, box.y0, Rect.width(box), Rect.height(box)).clip();
    if (preview) preview(canvas, object);
    else drawIcon(canvas, box, name);
    attach(
      canvas.restore(),
      box,
      { name, bytes: file.bytes },
      { description: values.progId, isEditable: values.editable },
    );
  }
  strokeBorder(canvas, box, values);
}

function embeddedType(kind: Kind) {
  const { id, name, description } = kind;
  return defineType({
    id,
    name,
    description,
    attributes: (id === TypeId.Graph ? GRAPH_ATTRIBUTES : EMBEDDED) as EmbeddedTable,
    accessors: {
      fileData: { get: ({ values }) => values.fileName?.bytes ?? null },
      fileName: {
        set(object, file) {
          if (file) object.document.service(Previews).of(kind, file, object);
          object.store('fileName', file);
        },
      },
    },
    draw: (object, canvas) => drawEmbedded(kind, object, canvas),
  });
}

const sheetIn = (bytes: Uint8Array, { document }: Embedded) =>
  readSheet(bytes, { ...dataConventionsOf(document), limits: document.environment.limits });

const sheetExtension = (bytes: Uint8Array) => (isZip(bytes) ? 'xlsx' : isCompoundFile(bytes) ? 'xls' : 'csv');

const KINDS: readonly Kind[] = [
  {
    id: TypeId.Excel,
    name: 'Excel',
    description: 'An attached workbook or CSV file. The box shows its first sheet.',
    extensionOf: sheetExtension,
    previewOf(bytes, object) {
      const sheet = sheetIn(bytes, object);
      return (canvas, { box }) => drawSheet(canvas, box, sheet);
    },
  },
  {
    id: TypeId.Word,
    name: 'Word',
    description: 'An attached DOCX, RTF or text file. The box shows its text, or for any other file an icon.',
    extensionOf: (bytes) => (isZip(bytes) ? 'docx' : isCompoundFile(bytes) ? 'doc' : bytes[0] === 0x7b ? 'rtf' : 'txt'),
    previewOf(bytes, { document }) {
      const text = readDocumentText(bytes, document.environment.limits);
      return text === undefined ? undefined : (canvas, { box }) => drawDocumentText(canvas, box, text);
    },
  },
  {
    id: TypeId.Graph,
    name: 'Graph',
    description:
      'An attached CSV file or workbook, shown as a chart: labels in the first column, a series in each other.',
    extensionOf: sheetExtension,
    previewOf(bytes, object) {
      const data = chartDataOf(sheetIn(bytes, object));
      return (canvas, { box, values }) => drawChart(canvas, box, data, values.chartType);
    },
  },
  {
    id: TypeId.OLE,
    name: 'OLE',
    description: 'Any attached file. The box shows an icon and its name.',
    extensionOf: () => 'bin',
    previewOf: () => undefined,
  },
];

/**
 * The types Excel, Word, Graph and OLE.
 * @example for (const type of EMBEDDED_TYPES) environment.types.register(type);
 */
export const EMBEDDED_TYPES: readonly ObjectType[] = KINDS.map(embeddedType);
