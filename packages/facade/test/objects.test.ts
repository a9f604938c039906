import { needs, onePage, passesQpdf } from '@platen/test-corpus';
import t from 'tap';
import * as X from '../src';
import { add, colorAt, expanded, failure, opened, pixelsOf, SMALL, withPages } from './controls';

const namesOn = (pdf: X.PDFCreactiveX) => pdf.ObjectAttribute('Pages[1]', 'Objects').map(({ Name }) => Name);

t.test('names, values and their errors', async (t) => {
  const pdf = new X.PDFCreactiveX(SMALL);
  for (const name of ['Rule', 'rule', '', 'Document']) pdf.CreateObject(X.acObjectTypeLine, name);
  t.same(namesOn(pdf), ['Rule', 'acLine1', 'acLine2', 'acLine3']);
  pdf.ObjectAttributeStr(' RULE ', 'stroke color', '7FFFFF');
  t.same(
    [pdf.ObjectAttribute('Rule', 'StrokeColor'), pdf.ObjectAttributeStr('Rule', 'StrokeColor')],
    [0x7fffff, '7FFFFF'],
  );
  const levels = pdf.UndoLevels();
  t.throws(() => pdf.ObjectAttribute('Rul', 'Left'), failure('E_INVALIDARG', /"Rul".*Rule/));
  t.throws(() => pdf.ObjectAttribute('Rule', 'StrokeWdith', 2), failure('E_INVALIDARG', /StrokeWdith.*StrokeWidth/));
  t.throws(
    () => pdf.ObjectAttribute('Rule', 'StrokeWidth', 9),
    failure('E_INVALIDARG', /StrokeWidth cannot be 9.*value is 4/),
  );
  t.throws(() => pdf.ObjectAttribute('Rule', 'ObjectType', 2), failure('E_INVALIDARG', /read-only/));
  t.throws(() => pdf.ObjectAttribute('Rule', 'Name', 'acLine1'), failure('E_INVALIDARG', /taken/));
  t.equal(pdf.UndoLevels(), levels);
  pdf.LockAllObjects(true);
  t.throws(() => pdf.DeleteObject('Rule'), failure('E_ACCESSDENIED', /locked/));
  t.throws(() => new X.PDFCreactiveX({ readOnly: true }).AddPage(1), failure('E_NOTIMPL'));
});

t.test('each attribute of a shape changes what is drawn', async (t) => {
  const shared = {
    StrokeColor: 0xff,
    StrokeWidth: 3,
    StrokeStyle: 2,
    FillStyle: 1,
    BackColor: 0xff00,
    HatchStyle: 6,
    Text: 'b',
    TextColor: 0xff,
    HorzAlign: 3,
  };
  const own = [
    [X.acObjectTypeFrame, { FrameType: 2, Vertical: true }],
    [X.acObjectTypePolygon, { Points: 3, Rotation: 300, FillMode: 2, TextAngle: 450 }],
  ] as const;
  for (const [type, changes] of own) {
    const pdf = new X.PDFCreactiveX(SMALL);
    const shape = add(pdf, type, '', { FillStyle: 2, HatchStyle: 1, Text: 'a' });
    if (type === X.acObjectTypePolygon)
      shape.Attribute('Vertices', [
        [1400, 400],
        [2000, 2400],
        [400, 1100],
        [2400, 1100],
        [800, 2400],
      ]);
    const before = pixelsOf(pdf);
    for (const [name, value] of Object.entries({ ...shared, ...changes })) {
      shape.Attribute(name, value);
      t.notOk(pixelsOf(pdf).equals(before), name);
      pdf.Undo();
    }
    t.ok(pixelsOf(pdf).equals(before));
  }
});

t.test('annotations and hyperlinks', needs('qpdf'), async (t) => {
  const pdf = new X.PDFCreactiveX(SMALL);
  const frame = add(pdf, X.acObjectTypeEllipse, '', {
    FillStyle: 1,
    BackColor: 0xff,
    Hyperlink: 'https://example.com/é',
  });
  pdf.RotatePage(1, 90);
  frame.Attribute('Annotation', true);
  t.equal(colorAt(pdf, 2100, 1400), 0xff);
  const file = pdf.SaveToBytes(1);
  t.ok(passesQpdf(file));
  t.match(expanded(file), /\/Subtype \/Stamp/);
  t.match(expanded(file), '(https://example.com/%C3%A9)');
  pdf.ObjectAttribute('Document', 'HideAnnotations', 2);
  t.equal(colorAt(pdf, 2100, 1400), 0xffffff);
});

t.test("a host's type keeps its look and data where it is not registered", async (t) => {
  const definition: X.ObjectTypeDefinition = {
    name: 'Gauge',
    attributes: { Level: { default: 0.25, min: 0, max: 1 } },
    draw: (canvas, object) =>
      canvas
        .rect(0, 0, canvas.width * Number(object.Attribute('Level')), canvas.height)
        .fill(0xff)
        .text('gauge'),
  };
  const pdf = new X.PDFCreactiveX(SMALL);
  const id = pdf.RegisterObjectType(definition);
  add(pdf, id, '', { Level: 0.75 });
  t.throws(() => pdf.ObjectAttribute('acGauge1', 'Level', 2), failure('E_INVALIDARG'));
  const stranger = opened(pdf.SaveToBytes());
  stranger.ObjectAttribute('acGauge1', 'Name', 'Fuel');
  t.ok(pixelsOf(stranger).equals(pixelsOf(pdf)));
  pdf.Open(stranger.SaveToBytes());
  t.same(
    ['Level', 'ObjectType'].map((name) => pdf.ObjectAttribute('Fuel', name)),
    [0.75, id],
  );
  pdf.ObjectAttribute('Fuel', 'Level', 0.25);
  t.equal(colorAt(pdf, 1500, 1200), 0xffffff);
});

t.test('selection, clipboard, arranging and text commands', async (t) => {
  const pdf = new X.PDFCreactiveX(SMALL);
  const [a, b] = [add(pdf, X.acObjectTypeText, 'a'), add(pdf, X.acObjectTypeText, 'b', { Left: 1000, Right: 1500 })];
  t.same(
    [pdf.UpdateCommandTool(X.acCommandToolBold), pdf.GetObjectXY(1500, 400) === b, pdf.GetObjectXY(0, 0)],
    [0, true, null],
  );
  pdf.SelectAllObjects(true);
  for (const id of [X.acCommandToolAlignLeftEdges, X.acCommandToolMakeSameWidths, X.acCommandToolBold])
    pdf.DoCommandTool(id);
  t.same([b.Coordinates(), b.Attribute('TextFont')], [a.Coordinates(), 'Times New Roman,12,700,0,0']);
  t.equal(pdf.UpdateCommandTool(X.acCommandToolBold), 3);
  a.Selected = false;
  for (const id of [X.acCommandToolBringBackward, X.acCommandToolCopy, X.acCommandToolPaste]) pdf.DoCommandTool(id);
  t.same([namesOn(pdf), pdf.SelectedObject?.Name], [['b', 'acText1', 'a'], 'acText1']);
  pdf.SelectAllObjects(true);
  pdf.on('BeforeDelete', () => {
    a.Selected = false;
  });
  pdf.DoCommandTool(X.acCommandToolCut);
  t.same([namesOn(pdf), pdf.SelectedObjectCount], [['a'], 0]);
  pdf.DoCommandTool(X.acCommandToolUndo);
  t.equal(namesOn(pdf).length, 3);
});

t.test('events and view state need no viewer', async (t) => {
  const [pdf, heard] = [withPages('a', 'b'), [] as string[]];
  for (const name of ['Refresh', 'SelectedObjectChange', 'ObjectTextChange'] as const)
    pdf.on(name, () => heard.push(name));
  pdf.ObjectAttribute('a', 'Text', 'x');
  pdf.RenderPage(1);
  pdf.SaveToBytes();
  pdf.SelectedObject = 'a';
  t.same(heard, ['Refresh', 'ObjectTextChange', 'SelectedObjectChange']);
  pdf.on('NewObject', (event) => {
    event.Continue = false;
  });
  t.throws(() => pdf.CreateObject(X.acObjectTypeLine, 'no'), failure('E_FAIL', /NewObject/));
  t.equal(pdf.GetObjectByName('no'), null);
  for (const id of [X.acCommandToolZoomIn, X.acCommandToolPageHome, X.acCommandToolRunDocument]) pdf.DoCommandTool(id);
  t.same([pdf.ObjectAttribute('Document', 'ZoomFactor'), pdf.CurrentPage, pdf.ReportState], [150, 1, 0]);
  t.throws(() => Object.assign(pdf, { ZoomFactor: 5 }), failure('E_INVALIDARG', /10/));
  t.throws(() => pdf.InsertObject(X.acObjectTypeLine), failure('E_FAIL', /viewer/));
});

t.test('a viewer hears of changes, and the mode binds its person', async (t) => {
  const [pdf, heard] = [withPages('a', 'b'), [] as unknown[]];
  const link = X.attachViewer(pdf, { update: (change) => heard.push(change), showDialog: (name) => heard.push(name) });
  pdf.ObjectAttribute('b', 'Left', 0);
  pdf.DoCommandTool(X.acCommandToolPageProperties);
  t.same(heard, [{ kind: 'content', pages: [2] }, 'PageProperties']);
  pdf.ReportState = X.acReportStateAnnotate;
  t.same(
    [X.acCommandToolLine, X.acCommandToolFrame].map((id) => pdf.UpdateCommandTool(id)),
    [1, 0],
  );
  pdf.DoCommandTool(X.acCommandToolLine);
  const line = link.draw(1, { Right: 500, Bottom: 500 });
  t.same([line?.Attribute('Annotation'), line?.Selected, pdf.ActiveTool()], [true, true, X.acObjectTypeLine]);
  t.same(
    pdf.ObjectAttribute('Pages[1]', 'Objects').map((object) => link.mayChange(object, 'design')),
    [false, true],
  );
});

t.test('an annotation that cannot be copied is left out, and is not cut', async (t) => {
  const pdf = opened(onePage('', { page: '/Annots [<< /Subtype /Stamp /Rect [10 10 40 40] >>]' }));
  add(pdf, X.acObjectTypeText, 'note');
  pdf.SelectAllObjects(true);
  pdf.DoCommandTool(X.acCommandToolCopy);
  pdf.DoCommandTool(X.acCommandToolCut);
  t.match(pdf.Warnings, [{ code: 'not-copied', message: /acAnnotation1/ }]);
  t.same([pdf.SelectedObject?.Name, pdf.UpdateCommandTool(X.acCommandToolCopy)], ['acAnnotation1', 0]);
  pdf.DoCommandTool(X.acCommandToolPaste);
  t.equal(pdf.SelectedObject?.Name, 'note');
});

t.test('a read-only property, and an object of a document that has been closed, are refused', async (t) => {
  const pdf = new X.PDFCreactiveX(SMALL);
  const old = add(pdf, X.acObjectTypeText, 'old');
  t.throws(() => Object.assign(pdf, { PageCount: 2 }), failure('E_INVALIDARG', /PageCount is read-only/));
  pdf.InitBlank();
  t.throws(() => Object.assign(old, { Selected: true }), failure('E_INVALIDARG'));
  t.throws(() => old.ScrollIntoView(), failure('E_INVALIDARG'));
});

t.test('a title that stays the same is no edit, and fontDirs must be a list', async (t) => {
  const pdf = new X.PDFCreactiveX();
  pdf.ObjectAttribute('Document', 'Title', '');
  t.equal(pdf.Modified, false);
  t.throws(() => new X.PDFCreactiveX({ fontDirs: 'fonts' as never }), failure('E_INVALIDARG', /fontDirs/));
});
