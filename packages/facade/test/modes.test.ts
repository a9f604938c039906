// A change of mode is no edit, and what it computes follows undoing and redoing.
import t from 'tap';
import * as X from '../src';
import { add, opened, pixelsOf, SMALL, wordsOf } from './controls';

function withFormula(): X.PDFCreactiveX {
  const pdf = new X.PDFCreactiveX(SMALL);
  add(pdf, X.acObjectTypeField, 'a', { Text: '2' });
  add(pdf, X.acObjectTypeField, 'double', { Text: '=a*2' });
  return pdf;
}

const resultOf = (pdf: X.PDFCreactiveX) => pdf.ObjectAttribute('double', 'Value');

t.test('a change of mode adds no step, drops none, and is no modification', async (t) => {
  const pdf = withFormula();
  pdf.ObjectAttribute('a', 'Text', '5');
  pdf.Undo();
  pdf.Modified = false;
  const levels = pdf.UndoLevels();
  for (const mode of [0, 0, 1, 4, 3, 1, 0]) {
    pdf.ReportState = mode;
    t.same(
      [pdf.UndoLevels(), pdf.RedoLevels(), pdf.Modified, resultOf(pdf)],
      [levels, 1, false, mode === 1 ? '' : '4'],
    );
  }
  pdf.Redo();
  t.equal(resultOf(pdf), '10');
  pdf.Undo();
  t.equal(resultOf(pdf), '4');
});

t.test('edits on both sides of a change of mode are undone one by one', async (t) => {
  const pdf = withFormula();
  pdf.ObjectAttribute('a', 'Text', '3');
  pdf.ReportState = X.acReportStateRun;
  const compiled = pdf.SaveToBytes();
  pdf.ObjectAttribute('a', 'Text', '7');
  pdf.Undo();
  t.same(pdf.SaveToBytes(), compiled);
  pdf.Undo();
  t.same([pdf.ObjectAttribute('a', 'Text'), resultOf(pdf)], ['2', '4']);
  pdf.Redo();
  t.same(pdf.SaveToBytes(), compiled);
});

t.test('undoing uses up no record, and a report keeps its pages', async (t) => {
  const pdf = new X.PDFCreactiveX(SMALL);
  add(pdf, X.acObjectTypeField, 'name', { Text: '=T.n', TextColor: 255 });
  pdf.DataSourceEx = [{ n: 'one' }, { n: 'two' }];
  pdf.ReportState = X.acReportStateRun;
  pdf.Undo();
  t.same([pdf.ObjectAttribute('name', 'Value'), pdf.EOF], ['one', false]);

  pdf.InitReport();
  add(pdf, X.acObjectTypeField, 'name', { Section: 'Detail', Top: 0, Bottom: 300, Text: '=T.n', TextColor: 255 });
  pdf.DataSourceEx = [{ n: 'one' }, { n: 'two' }];
  pdf.ReportState = X.acReportStateRun;
  pdf.Undo();
  t.same([wordsOf(pdf), pdf.ObjectAttribute('name', 'TextColor')], [['one', 'two'], 0]);
  pdf.ReportState = X.acReportStateDesign;
  pdf.Redo();
  t.same([pdf.PageCount, pdf.ObjectAttribute('name', 'TextColor')], [1, 255]);
});

t.test('a bad formula keeps nobody from annotating', async (t) => {
  const pdf = withFormula();
  pdf.ObjectAttribute('double', 'Text', '=a*');
  pdf.ReportState = X.acReportStateAnnotate;
  t.match(pdf.Warnings, [{ code: 'formula' }]);
});

t.test('fields that are flattened in Design show their results', async (t) => {
  const pdf = withFormula();
  pdf.ObjectAttribute('double', 'Top', 900);
  pdf.FlattenFields();
  t.same(wordsOf(opened(pdf.SaveToBytes(X.acFileSaveView))), ['2 4']);
});

t.test("compiling leaves a host's own Text and Value alone", async (t) => {
  const pdf = new X.PDFCreactiveX(SMALL);
  const type = pdf.RegisterObjectType({ name: 'Dial', attributes: { Text: '', Value: 0 }, draw() {} });
  const dial = add(pdf, type, 'dial', { Text: '=', Value: 7 });
  pdf.ReportState = X.acReportStateRun;
  t.equal(dial.Attribute('Value'), 7);
});

t.test('a report that is reopened in Design shows its sections', async (t) => {
  const pdf = new X.PDFCreactiveX(SMALL);
  pdf.InitReport();
  t.ok(pixelsOf(opened(pdf.SaveToBytes())).equals(pixelsOf(pdf)));
});
