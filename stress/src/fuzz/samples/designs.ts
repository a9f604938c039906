// Files with design data, made through the facade.
import { encodePng } from '@platen/codecs/png';
import {
  acFileSaveAll,
  acFileSaveDesign,
  type acObject,
  acObjectTypeField,
  acObjectTypeTable,
  ObjectTypeConstants,
  PDFCreactiveX,
} from '@platen/facade';
import { buildPdf } from '@platen/test-corpus';
import { refusalOf } from '../../exercise';
import { article } from './article';

/** The number of the first type that a host registers. */
const HOST_TYPE = 1000;

export const PNG = encodePng({ width: 1, height: 1, data: new Uint8Array(4) });
const SHEET = Buffer.from('Month,Sales\nMay,3\nJune,-4\n');

const ATTRIBUTES = {
  ...{ Left: 100, Top: 100, Right: 2500, Bottom: 1500, BackColor: 0xff, Hyperlink: 'Sample', BorderWidth: 2 },
  ...{ Text: 'Some words', TextFont: 'Arial,9', TextAngle: 300, HorzAlign: 4, VertAlign: 2, CharSpacing: 20 },
  ...{ Indentation: 40, HorizontalScale: 90, StrokeWidth: 2, StrokeStyle: 1, FillStyle: 2, HatchStyle: 3 },
  ...{ Points: 5, Rotation: 100, Rows: 3, Columns: 2, Format: '0.0', DataType: 1, ChartType: 0, Compression: 1 },
};

/** Sets those of the attributes that the object has. */
function set(object: acObject, attributes: object): void {
  for (const [name, value] of Object.entries(attributes)) refusalOf(() => object.Attribute(name, value));
}

const smallDocument = () => new PDFCreactiveX({ paper: { width: 3000, length: 3000 } });

function withObject(type: number): Uint8Array[] {
  const pdf = smallDocument();
  pdf.RegisterObjectType({
    name: 'Gauge',
    attributes: { Level: { default: 0.5, max: 1 } },
    draw: (canvas) => canvas.rect(0, 0, 900, 500).fill(0xff).text('gauge'),
  });
  if (refusalOf(() => pdf.CreateObject(type, 'Sample'))) return [];
  const object = pdf.GetObjectByName('Sample') as acObject;
  set(object, { ...ATTRIBUTES, FileName: type === ObjectTypeConstants.acObjectTypePicture ? PNG : SHEET });
  const onThePage = pdf.SaveToBytes(acFileSaveAll);
  set(object, { Annotation: true });
  return [onThePage, pdf.SaveToBytes(acFileSaveDesign)];
}

/** A table that continues over pages, with a merged cell and formulas. */
function longTable(): Uint8Array {
  const pdf = smallDocument();
  set(pdf.CreateObject(acObjectTypeTable, 'Sample'), { ...ATTRIBUTES, Rows: 12, TitleRows: 1 });
  const cell = (row: number, column: number) => pdf.GetObjectByName(`Sample.Cells[${row},${column}]`) as acObject;
  set(cell(1, 1), { Text: 'words', TitleText: 'Title', Width: 900, Height: 300 });
  set(cell(2, 1), { Text: '2', RowSpan: 2, ColumnSpan: 2, BorderWidth: 1 });
  set(cell(12, 2), { Text: '=Sum(Cells[1,1]:Cells[11,2])', Format: '0.00' });
  pdf.SetPageNumbering(5, 'Arial,8', 10, 10, 0, 1, 'Page %s');
  pdf.RootBookmark.InsertChild(0, 'Table', 'Sample');
  return pdf.SaveToBytes(acFileSaveAll);
}

function report(): Uint8Array {
  const pdf = new PDFCreactiveX({ paper: { width: 3000, length: 5000 } });
  pdf.InitReport();
  pdf.DataTableOrView = 'Orders';
  const formulas = {
    Detail: '=Orders.Price * 2',
    PageFooter: '=PageSum(Orders.Price)',
    ReportFooter: '=Avg(InDetail)',
  };
  for (const [Section, Text] of Object.entries(formulas))
    set(pdf.CreateObject(acObjectTypeField, `In${Section}`), { Section, Text, Right: 2000, Bottom: 300 });
  return pdf.SaveToBytes(acFileSaveAll);
}

/** Objects above another maker's page, which is turned. */
function stamped(): Uint8Array {
  const pdf = new PDFCreactiveX();
  pdf.Open(buildPdf(article()));
  set(pdf.CreateObject(ObjectTypeConstants.acObjectTypeText, 'Sample'), ATTRIBUTES);
  pdf.RotatePage(1, 90);
  pdf.EmbedFont('Arial', 0);
  pdf.TemplateMode = true;
  return pdf.SaveToBytes(acFileSaveAll);
}

/** Each type of object, as page content and as an annotation; and whole designs, which get as many turns together. */
export function designSamples(): Uint8Array[] {
  const single = [...Object.values(ObjectTypeConstants), HOST_TYPE].flatMap(withObject);
  const whole = [longTable(), report(), stamped()];
  return [...single, ...single.map((_, index) => whole[index % whole.length])];
}
