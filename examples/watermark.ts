// Writes DRAFT across every page of a file: npx tsx examples/watermark.ts INPUT.pdf OUTPUT.pdf
import { acFileSaveView, acObjectTypeText, PDFCreactiveX } from '@platen/facade';

const [input, output = 'watermarked.pdf'] = process.argv.slice(2);

const pdf = new PDFCreactiveX();
if (!pdf.Open(input)) throw pdf.LastError;

for (let page = 1; page <= pdf.PageCount; page++) {
  pdf.CurrentPage = page;
  // Positions are on the page as it is displayed, so the mark is centred on turned and cropped pages too.
  const mark = pdf.CreateObject(acObjectTypeText, `Watermark${page}`);
  mark.Attribute('Right', pdf.PageWidth);
  mark.Attribute('Bottom', pdf.PageLength);
  mark.Attribute('Text', 'DRAFT');
  mark.Attribute('TextFont', 'Arial,96,700');
  mark.Attribute('TextColor', 0xc0c0ff);
  mark.Attribute('TextAngle', 450);
  mark.Attribute('HorzAlign', 2);
  mark.Attribute('VertAlign', 2);
}

pdf.Save(output, acFileSaveView);
console.log(`Wrote ${output}`);
