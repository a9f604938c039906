import { onePage } from '@platen/test-corpus';
import t from 'tap';
import {
  acCommandToolCopy,
  acCommandToolPaste,
  acObjectTypeText,
  acReachTextOptionCurrent,
  acReachTextOptionCurrentNoCase,
  acReachTextOptionStart,
  PDFCreactiveX,
} from '../src';

const CONTENT = 'BT /F 20 Tf 20 160 Td (Total) Tj /F 10 Tf 0 -40 Td (The total is at www.example.com) Tj ET';
const resources = '/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >>';

function opened(): PDFCreactiveX {
  const pdf = new PDFCreactiveX();
  pdf.Open(onePage(CONTENT, { size: [300, 200], resources }));
  return pdf;
}

t.test('ReachText goes on from the selection, into design objects and other pages', async (t) => {
  const pdf = opened();
  pdf.AddPage(1);
  pdf.CreateObject(acObjectTypeText, 'Mine').Attribute('Text', 'TOTAL');
  t.equal(pdf.ReachTextEx(acReachTextOptionStart, 'Total'), 'acText1');
  t.notOk(pdf.ReachText(acReachTextOptionCurrent, 'Total'));
  t.same(
    [1, 2, 3].map(() => pdf.ReachTextEx(acReachTextOptionCurrentNoCase, 'Total')),
    ['acText2', 'Mine', ''],
  );
  t.same([pdf.CurrentPage, pdf.SelectedObject?.Name], [2, 'Mine']);
  t.equal(pdf.ReachTextEx(acReachTextOptionStart, 'otal', 'Arial', 10), 'acText2');
  t.throws(() => pdf.ReachText(7, 'Total'), { code: 'E_INVALIDARG' });
});

t.test('replacing, regrouping, copying, bookmarks and links', async (t) => {
  const pdf = opened();
  t.equal(pdf.ReplaceText('total', 'Sum'), 2);
  pdf.OptimizeDocument(2);
  pdf.AutoBookmarks(1, '', 1);
  t.equal(pdf.RootBookmark.Child(0).Title, 'Sum');
  pdf.AutoHyperlinks();
  t.match(Buffer.from(pdf.SaveToBytes(1)).toString('latin1'), 'http://www.example.com');
  pdf.ReachText(acReachTextOptionStart, 'Sum');
  pdf.DoCommandTool(acCommandToolCopy);
  pdf.AddPage(1);
  pdf.DoCommandTool(acCommandToolPaste);
  t.equal(pdf.GetPageText(2), 'Sum\n');
  t.throws(() => pdf.AutoBookmarks(1, '', 9), { code: 'E_INVALIDARG' });
});
