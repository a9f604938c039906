// One page that shows every built-in type of object, in its styles.
// Run it as `npx tsx examples/type-sheet.ts FOLDER`.
import { join } from 'node:path';
import { encodePng } from '@platen/codecs/png';
import { acFileSaveView, PDFCreactiveX, ObjectTypeConstants as Type } from '@platen/facade';

type Attributes = Record<string, unknown>;

const MARGIN = 500;
const GAP = 120;
const ROW_WIDTH = 12240 - 2 * MARGIN;
const BLUE = 0xa05010;
const RED = 0x2020c0;
const PALE = 0xf8e8d8;
const WORDS = 'The quick brown fox jumps over the lazy dog, twice.';

const pdf = new PDFCreactiveX();
let top = 300;

function set(reference: string, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) pdf.ObjectAttribute(reference, name, value);
}

/** A heading, and beneath it one object for each style. Returns their names. */
function row(heading: string, type: number, height: number, shared: Attributes, styles: Attributes[]): string[] {
  const title = { Left: MARGIN, Top: top, Right: MARGIN + ROW_WIDTH, Bottom: top + 220 };
  set(pdf.CreateObject(Type.acObjectTypeText).Name, { ...title, Text: heading, TextFont: 'Arial,8,700' });
  const step = (ROW_WIDTH + GAP) / styles.length;
  const rows = { Top: top + 220, Bottom: top + 220 + height };
  top = rows.Bottom + GAP;
  return styles.map((style, column) => {
    const { Name } = pdf.CreateObject(type);
    const Left = MARGIN + column * step;
    set(Name, { ...rows, Left, Right: Left + step - GAP, ...shared, ...style });
    return Name;
  });
}

/** Red grows to the right and green downward; the corners are clear. */
function picture(): Uint8Array {
  const data = new Uint8Array(64 * 64 * 4);
  for (let pixel = 0; pixel < 64 * 64; pixel++) {
    const [x, y] = [pixel % 64, pixel >> 6];
    data.set([4 * x, 4 * y, 160, Math.hypot(x - 31.5, y - 31.5) < 38 ? 255 : 0], 4 * pixel);
  }
  return encodePng({ width: 64, height: 64, data });
}

const each = (name: string, values: unknown[]): Attributes[] => values.map((value) => ({ [name]: value }));
const centered = { HorzAlign: 2, VertAlign: 2 };
const boxed = { BorderWidth: 1, BorderColor: 0x999999, TextGap: 2 };

set('Document', { Title: 'Every type of object', DefaultFont: 'Arial,9', DefaultTitleFont: 'Arial,7,700' });

row('Line', Type.acObjectTypeLine, 200, { StrokeColor: BLUE }, [
  ...each('StrokeStyle', [0, 1, 2]),
  ...each('StrokeWidth', [2, 4]),
  { Annotation: true, StrokeColor: RED },
]);
row('Frame', Type.acObjectTypeFrame, 600, { ...centered, Text: 'Frame', FillStyle: 1, BackColor: PALE }, [
  ...each('FrameType', [0, 1, 2, 3]),
  { StrokeStyle: 1, StrokeWidth: 2, StrokeColor: RED },
  { Vertical: true, FillStyle: 0, BackColor: -1 },
]);
row(
  'Hatches',
  Type.acObjectTypeFrame,
  400,
  { FillStyle: 2, StrokeColor: BLUE },
  each('HatchStyle', [1, 2, 3, 4, 5, 6]),
);
row('Text: alignment', Type.acObjectTypeText, 900, { ...boxed, Text: WORDS }, [
  ...each('HorzAlign', [1, 2, 3, 4]),
  ...each('VertAlign', [2, 3]),
]);
row('Text: fonts', Type.acObjectTypeText, 560, { Text: 'Office žluť Привет αβγ' }, [
  ...each('TextFont', ['Times New Roman,11', 'Courier New,10', 'Arial,10,700', 'Times New Roman,11,400,1']),
  { TextFont: 'Arial,10,400,0,1', TextColor: BLUE, Hyperlink: 'https://example.com' },
  { TextColor: 0xffffff, BackColor: BLUE, TextGap: 3 },
]);
row('Text: spacing and angles', Type.acObjectTypeText, 800, { ...boxed, Text: 'A few words' }, [
  { CharSpacing: 400 },
  { WordSpacing: 2000 },
  { Indentation: 300, Text: WORDS },
  { HorizontalScale: 60, Singleline: true },
  { ...centered, TextAngle: 200 },
  { ...centered, TextAngle: 900 },
]);
row('Picture', Type.acObjectTypePicture, 600, { FileName: picture() }, [
  ...each('Compression', [0, 1, 2, 9]),
  { BackColor: 0 },
  { BorderWidth: 3, BorderColor: RED },
]);
row('Polygon', Type.acObjectTypePolygon, 800, { ...centered, FillStyle: 1, BackColor: PALE }, [
  ...each('Points', [3, 5, 8]),
  { Points: 4, Rotation: 100, Text: 'Turned' },
  { FillStyle: 2, HatchStyle: 6, StrokeColor: BLUE },
  { StrokeStyle: 2, StrokeWidth: 2 },
]);
row('Arrow', Type.acObjectTypeArrow, 300, {}, [
  ...each('StrokeWidth', [1, 2, 3]),
  ...each('StrokeColor', [RED, BLUE, 0]),
]);
const [plain, titled] = row('Table', Type.acObjectTypeTable, 1100, { Rows: 3, BorderWidth: 1 }, [{}, { Rows: 2 }]);
for (const column of [1, 2, 3]) {
  set(`${plain}.Cells[1,${column}]`, { ...centered, Text: `Column ${column}`, Font: 'Arial,9,700', BackColor: PALE });
  set(`${plain}.Cells[2,${column}]`, { Text: 'Aligned', HorzAlign: column, VertAlign: column, TextGap: 2 });
  set(`${titled}.Cells[1,${column}]`, { Text: 'Below', TitleText: 'Title', TitlePosition: column, TitleColor: RED });
  set(`${titled}.Cells[2,${column}]`, { Text: 'Above', TitleText: 'Title', TitlePosition: 3 + column });
}
set(`${plain}.Cells[3,2]`, { BorderWidth: 2, BorderColor: RED, HorzBorders: 3, VertBorders: 0 });
row('Field', Type.acObjectTypeField, 560, { ...boxed, Text: 'Třebíč' }, [
  {},
  { ...centered, BackColor: PALE, TextColor: RED },
  { HorzAlign: 3, VertAlign: 3, TextFont: 'Courier New,10,700' },
  { Password: true },
  { MultiLine: true, Text: 'Text that wraps to a second line.' },
]);
row('CheckBox', Type.acObjectTypeCheckBox, 360, { VertAlign: 2 }, [
  { Caption: 'On', Text: 1 },
  { Caption: 'Off', TextPosition: 1, HorzAlign: 3 },
  { Text: 1, TextColor: BLUE },
  { ButtonType: 2, Caption: 'Radio', Text: 1 },
  { ButtonType: 2, Caption: 'Other' },
  { ...boxed, ButtonType: 1, Caption: 'Push', HorzAlign: 2 },
]);
row('Selection', Type.acObjectTypeSelection, 760, { ...boxed, Values: ['One', 'Two', 'Three', 'Four', 'Five'] }, [
  { Text: 'Two' },
  { Text: 'Five', HorzAlign: 2 },
  { Text: 'Three', SelectionType: 1, VertAlign: 2 },
  { Text: 'Typed', SelectionType: 1, EditBox: true, BackColor: PALE },
]);
row('StickyNote', Type.acObjectTypeStickyNote, 640, { Text: 'Check this.', Author: 'Reviewer', BackColor: 0xa0ffff }, [
  ...each('Bitmap', [0, 1, 2]),
  { Bitmap: 3, TitleBackColor: PALE, BorderWidth: 1 },
  { Bitmap: 4, TitleBackColor: RED, TitleHeight: 240 },
  { Open: false, BorderWidth: 1 },
]);
const marked = top;
row('Highlight', Type.acObjectTypeText, 240, { Text: 'Marked words' }, [{}, {}, {}]);
top = marked;
row('', Type.acObjectTypeHighlight, 240, {}, [{}, { BackColor: 0xffc0a0 }, { BorderWidth: 1, BorderColor: RED }]);

pdf.Save(join(process.argv[2] ?? '.', 'type-sheet.pdf'), acFileSaveView);
