// What a saved file must not tell.
import { dirname } from 'node:path';
import { encodePng } from '@platen/codecs/png';
import { needs, scratchFile } from '@platen/test-corpus';
import { buildForm, widget } from '@platen/test-corpus/forms';
import t from 'tap';
import * as X from '../src';
import { add, expanded, opened, popplerPages, SMALL } from './controls';

const SECRET = /hunter|68756e746572|h.u.n.t.e.r/i;

t.test('no file holds what is typed into a field for a password', needs('qpdf', 'pdftotext'), async (t) => {
  const own = new X.PDFCreactiveX(SMALL);
  add(own, X.acObjectTypeField, 'pin', { Password: true });
  const foreign = opened(buildForm([widget('10 10 190 30', '/FT /Tx /T (pin) /Ff 8192')]));
  for (const pdf of [own, foreign]) {
    pdf.ObjectAttribute('pin', 'Text', 'hunter');
    pdf.ObjectAttribute('pin', 'TextColor', 0xff);
    for (const option of [0, 1, 2]) t.notMatch(expanded(pdf.SaveToBytes(option)), SECRET);
    t.same([pdf.ObjectAttribute('pin', 'Text'), popplerPages(pdf.SaveToBytes())], ['hunter', ['******']]);
    t.equal(opened(pdf.SaveToBytes()).ObjectAttribute('pin', 'Text'), '');
    pdf.ObjectAttribute('pin', 'Password', false);
    t.equal(opened(pdf.SaveToBytes()).ObjectAttribute('pin', 'Text'), 'hunter');
    pdf.Undo();
    t.notMatch(expanded(pdf.SaveToBytes()), SECRET);
  }
});

t.test('nor does a compiled report', needs('qpdf'), async (t) => {
  const pdf = new X.PDFCreactiveX(SMALL);
  pdf.InitReport();
  add(pdf, X.acObjectTypeField, 'pin', { Section: 'Detail', Text: '=T.pin', Password: true });
  pdf.DataSourceEx = [{ pin: 'hunter' }];
  pdf.ReportState = X.acReportStateRun;
  t.notMatch(expanded(pdf.SaveToBytes()), SECRET);
});

t.test('a picture and an embedded file keep their names, and lose their folders', needs('qpdf'), async (t) => {
  const path = scratchFile(encodePng({ width: 1, height: 1, data: Uint8Array.of(9, 9, 9, 255) }));
  const pdf = new X.PDFCreactiveX(SMALL);
  add(pdf, X.acObjectTypePicture, 'picture', { FileName: path });
  add(pdf, X.acObjectTypeOLE, 'file', { FileName: path });
  t.equal(pdf.ObjectAttribute('picture', 'FileName'), path);
  t.notMatch(expanded(pdf.SaveToBytes()), dirname(path));
  t.equal(opened(pdf.SaveToBytes()).ObjectAttribute('picture', 'FileName'), path.slice(dirname(path).length + 1));
});
