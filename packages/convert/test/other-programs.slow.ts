// What LibreOffice and Chromium make of the exports, and what the import makes of LibreOffice's RTF.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { EditableDocument, readPageText } from '@platen/objects';
import { needs, runTool, scratchFolder } from '@platen/test-corpus';
import t from 'tap';
import { exportExcel } from '../src/excel';
import { exportHtml } from '../src/html';
import { importRtf } from '../src/import';
import { exportRtf } from '../src/rtf';
import { convertInOffice, report, TRICKY, worstDifference } from './samples';

t.setTimeout(300_000);
const OFFICE = needs('soffice');
const at = (name: string) => join(scratchFolder(), name);
const wordsOf = (document: EditableDocument, index: number) => readPageText(document, index).text.replace(/\s+/g, ' ');

t.test('LibreOffice shows each form of RTF with its text on its page', OFFICE, async (t) => {
  const layouts = ['frames', 'flowing', 'text'] as const;
  const folder = convertInOffice(
    'pdf',
    layouts.flatMap((layout) => exportRtf(report(), at(`${layout}.rtf`), { layout })),
  );
  for (const layout of layouts) {
    const document = EditableDocument.open(readFileSync(join(folder, `${layout}.pdf`)));
    t.equal(document.pageCount, 2, layout);
    t.match(wordsOf(document, 0), TRICKY);
    t.match(wordsOf(document, 1), 'Nails 03/04/2024 5%');
  }
});

t.test('LibreOffice shows the cells as the page does', OFFICE, async (t) => {
  const folder = convertInOffice(
    'csv',
    ['old.xls', 'new.xlsx'].flatMap((name) => exportExcel(report(), at(name))),
  );
  for (const name of ['old.csv', 'new.csv']) {
    t.match(readFileSync(join(folder, name), 'latin1'), /\n=1\+1,01\/02\/2024,"?1,?234.50?"?\r?\n007,01\/25\/2024,/);
  }
});

t.test('RTF that LibreOffice wrote is imported', OFFICE, async (t) => {
  const folder = convertInOffice('rtf', exportRtf(report(), at('a.rtf')));
  const document = EditableDocument.blank();
  t.equal(importRtf(document, readFileSync(join(folder, 'a.rtf'))), 2);
  t.match(wordsOf(document, 1), TRICKY);
  t.match(wordsOf(document, 2), 'Nails 03/04/2024 5%');
});

t.test('Chromium draws positioned HTML like the page', needs('chromium'), async (t) => {
  const [html] = exportHtml(report(), at('a.html'), { pages: [0] });
  const screenshot = at('a.png');
  runTool('chromium', [
    ...'headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync hide-scrollbars window-size=534,600'
      .split(' ')
      .map((flag) => `--${flag}`),
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    `--user-data-dir=${scratchFolder()}`,
    `--screenshot=${screenshot}`,
    pathToFileURL(html).href,
  ]);
  const difference = worstDifference(report(), 0, 96, readFileSync(screenshot));
  t.ok(difference < 110, `the fonts differ, but nothing is out of place (${difference})`);
});
