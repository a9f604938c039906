// Writes 10,000 numbered pages from one page that is refilled, in flat memory: npx tsx examples/long-file.ts OUTPUT.pdf
import { acBottomCenter, acFileSaveView, acObjectTypeText, PDFCreactiveX } from '@platen/facade';

const PAGES = 10_000;
const [output = 'long.pdf'] = process.argv.slice(2);

const pdf = new PDFCreactiveX();
pdf.SetPageNumbering(acBottomCenter, 'Arial,9', 0, 360, 0, 1, 'Page #page');
pdf.StartSave(output, acFileSaveView);

for (let ticket = 1; ticket <= PAGES; ticket++) {
  const title = pdf.CreateObject(acObjectTypeText, 'Title');
  title.Attribute('Left', 1440);
  title.Attribute('Top', 1440);
  title.Attribute('Right', 10800);
  title.Attribute('Bottom', 2400);
  title.Attribute('TextFont', 'Arial,28,700');
  title.Attribute('Text', `Ticket ${ticket}`);
  if (ticket % 1000 === 1) pdf.RootBookmark.InsertChild(pdf.RootBookmark.Count, `From ticket ${ticket}`, 'Title');
  pdf.SavePage(1);
  pdf.ClearPage(1);
}

pdf.EndSave();
console.log(`Wrote ${output}`);
