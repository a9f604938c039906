import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { composeDocument, EditableDocument, initReport, SaveOption, TypeId } from '@platen/objects';
import { saveToBytes } from '@platen/pdf-writer';
import { needs, onePage, runTool, scratchFile, scratchFolder } from '@platen/test-corpus';
import t from 'tap';
import { platen } from './platen';

function design(isReport: boolean, option: SaveOption): string {
  const document = EditableDocument.blank();
  if (isReport) initReport(document);
  const values = { text: '=T.Name & " " & T.Day', left: 50, right: 300, top: 10, bottom: 30 };
  document.objects.create(TypeId.Field, 0).setAll({ ...values, section: isReport ? 'Detail' : '' });
  return scratchFile(saveToBytes(composeDocument(document, option)));
}

const CSV = 'Name,Day\nx,01/02/2024\ny,03/04/2024\n';

t.test('a report, and a mail merge', needs('pdftotext', 'qpdf'), async (t) => {
  for (const [isReport, option, pages] of [
    [true, SaveOption.Design, 1],
    [false, SaveOption.All, 2],
  ] as const) {
    const data = scratchFile(CSV, 'in.csv');
    const { bytes, err } = platen([
      'report',
      design(isReport, option),
      '--data',
      data,
      '--date-order',
      'DMY',
      '-o',
      '-',
    ]);
    const path = scratchFile(bytes);
    const { text } = runTool('pdftotext', [path, '-']);
    t.same([err, text.split('\f').length - 1, runTool('qpdf', ['--check', path]).status], ['', pages, 0]);
    t.match(text, /^x 2024-02-01\s+y 2024-04-03\s+$/);
    t.notMatch(bytes.toString('latin1'), /Widget|PieceInfo/);
  }
});

t.test('a failure names its remedy, and writes nothing', async (t) => {
  const [data, output] = [scratchFile(CSV, 'in.csv'), join(scratchFolder(), 'out.pdf')];
  const attempt = (path: string) => platen(['report', path, '--data', data, '-o', output]);
  t.match(attempt(design(true, SaveOption.All)), { status: 2, err: /set --date-order to DMY or MDY/ });
  t.match(attempt(scratchFile(onePage(''))), { status: 2, err: /has no design data/ });
  t.notOk(existsSync(output));
});
